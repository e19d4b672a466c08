const MODULES = "math os sys json csv re random numpy pandas statistics functools itertools heapq".split(" ");

/** The line that most code gets a name from. */
export const USUAL_IMPORTS = new Map([
  ["np", "import numpy as np"],
  ["pd", "import pandas as pd"],
  ["plt", "import matplotlib.pyplot as plt"],
  ["sns", "import seaborn as sns"],
  ["Path", "from pathlib import Path"],
  ...MODULES.map((name) => [name, `import ${name}`] as const),
  ...["sqrt", "pi", "exp", "sin", "cos"].map((name) => [name, `from math import ${name}`] as const),
  ...["Counter", "OrderedDict", "defaultdict", "deque"].map(
    (name) => [name, `from collections import ${name}`] as const,
  ),
]);
