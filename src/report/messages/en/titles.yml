# The names that checks get by default, as the source of their translations. The English names themselves are
# made in manifest/kinds/, because marks and comments refer to them and so they must never be reworded.
title/run: "run {program, verbatim}{typed, select, undefined {} other {, typing {typed, verbatim}}}"
title/own-tests: "the tests in {target, verbatim} {hasWrong, select, true {catch the wrong versions} other {pass on right code}}"
title/source: source of {scope, verbatim}
title/lint: "{tool, select, ruff {style} other {types}} of {paths, list, and}"
title/examples: the examples in {scope, verbatim}
title/statements: "{first, verbatim} (and {count} more)"
title/repeated: "{title} ({use})"
