/** The fields of a plot's axes and of its series. The probe's list is generated from this one. */
export const PLOT_FIELDS = [
  "title",
  "xlabel",
  "ylabel",
  "xscale",
  "yscale",
  "legend",
  "series",
  "kind",
  "label",
  "x",
  "y",
];
