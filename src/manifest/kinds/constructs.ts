// The constructs that a `source` rule can name. The probe's lists are generated from these.

export const PLAIN_CONSTRUCTS = [
  "loop",
  "comprehension",
  "lambda",
  "generator",
  "decorator",
  "recursion",
  "with",
  "try",
  "global",
  "docstring",
];
/** Written with a name, as in `call:sum`. */
export const NAMED_CONSTRUCTS = ["import", "call", "inherits"];
