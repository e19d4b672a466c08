"""Takes `MODULE.FUNCTION FILE`. Calls that function with the JSON in the file, and prints its result."""

import json
import sys
import warnings
from importlib import import_module
from pathlib import Path

module, _, name = sys.argv[1].rpartition(".")
function = getattr(import_module(f"authoring.{module}"), name)
warnings.simplefilter("ignore")
result = function(json.loads(Path(sys.argv[2]).read_bytes()))
print(f"\n{json.dumps(result, default=repr)}")
