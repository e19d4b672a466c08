/** The packages that are installed under another name than they are imported by. */
export const DISTRIBUTIONS = new Map(
  Object.entries({
    sklearn: "scikit-learn",
    skimage: "scikit-image",
    cv2: "opencv-python",
    PIL: "pillow",
    yaml: "pyyaml",
    bs4: "beautifulsoup4",
    dateutil: "python-dateutil",
  }),
);
