# Written by `npm run generate` from src/run/protocol. Do not edit.

Calls = dict
Pattern = dict
TracedLine = dict
TracedFunction = dict
MeasuredBytecode = dict
TracedAllocation = dict
Measured = dict
Place = dict
BadValue = dict
Grid = dict
Variable = dict
Working = dict
ConditionFact = dict
FixedText = dict
LineageStatements = dict
Lineage = dict
ListedEdit = dict
LoopFact = dict
FrameVariables = dict
Frame = dict
RaisedOwner = dict
Meant = dict
BindingOwner = dict
Binding = dict
RaisedSyntax = dict
RaisedShadowed = dict
Operand = dict
FailedExpression = dict
Change = dict
Loop = dict
EmptyTest = dict
Scope = dict
Raised = dict
Swallowed = dict
SwappedEdit = dict
Unnoticed = dict
TraceStep = dict
TraceOrigin = dict
TraceIdleCall = dict
TraceReachedEnd = dict
TraceElementWriter = dict
TraceStub = dict
TraceStoredNone = dict
TraceFirstPassExit = dict
TraceChangedInLoop = dict
TraceWriters = dict
TracePrintsParts = dict
TracePrints = dict
Trace = dict
Traced = dict
Allocation = dict
Confinement = dict
FunctionCost = dict
HotLine = dict
LineCost = dict
SketchMark = dict
Sketch = dict
Picture = dict
ProfileBytecode = dict
ProfileSpeedup = dict
ProfileGrowthPoints = dict
ProfileGrowth = dict
Profile = dict
Usage = dict
NoneSource = dict
CalleeGlobalRead = dict
Callee = dict
GivenInput = dict
RemarkArguments = dict
ReturnedUnviewable = dict
Returned = dict
InputResult = dict
LintFinding = dict
LintSettingsConfig = dict
LintSettings = dict
LintedFileCells = dict
LintedFile = dict
TracerRecordsRaisedAt = dict
TracerRecordsExamples = dict
TracerRecords = dict
TracerSwaps = dict
Tracer = dict
ProbeNote = dict
AssertedOperand = dict
AssertedTolerance = dict
Assertion = dict
TestResultExample = dict
TestResult = dict
Asserted = dict
ExampleResult = dict
Docstring = dict
ReplyForced = dict
ReplyLinted = dict
ReplyLintFailure = dict
SourceFindings = dict
Reply = dict
CellSource = dict
ValueNotes = dict
ImportRequest = dict
OpenNotebookRequest = dict
CellRequest = dict
EvalRequest = dict
MeasureRequest = dict
ScriptRequest = dict
CommandRequest = dict
SourceRequest = dict
ChangedNamesRequest = dict
SwapCellsRequest = dict
SwapAnswersRequest = dict
LookRequest = dict
LintRequest = dict
AssertsRequest = dict
DoctestRequest = dict
DocstringsRequest = dict
SingleTestRequest = dict
PytestRequestProgress = dict
PytestRequest = dict
GivenRequest = dict
SliceRequest = dict
FollowRequestSources = dict
FollowRequestChecks = dict
FollowRequest = dict
ListEditsRequestSources = dict
ListEditsRequestOthers = dict
ListEditsRequest = dict
Request = dict

HANDLERS = {
    "import": ("operations.programs", "import_file"),
    "open-notebook": ("notebook.cells", "open_notebook"),
    "cell": ("notebook.cells", "run_cell"),
    "eval": ("operations.evaluation", "evaluate"),
    "measure": ("measure.operation", "measure"),
    "script": ("operations.programs", "run_script"),
    "command": ("operations.command", "run_command"),
    "source": ("source.search", "find_constructs"),
    "changed-names": ("source.answers", "changed_names"),
    "swap-cells": ("source.answer_cells", "swap_cells"),
    "swap-answers": ("source.answers", "swap_answers"),
    "look": ("operations.programs", "do_nothing"),
    "lint": ("lint.operation", "lint"),
    "asserts": ("testing.asserts", "run_asserts"),
    "doctest": ("testing.examples", "run_examples"),
    "docstrings": ("testing.docstrings", "find_docstrings"),
    "single-test": ("diagnosis.pytest_trial", "run_single_test"),
    "pytest": ("testing.launch", "run_tests"),
    "given": ("operations.given", "evaluate_inputs"),
    "slice": ("diagnosis.operations", "slice_sources"),
    "follow": ("diagnosis.operations", "follow"),
    "list-edits": ("diagnosis.operations", "list_edits"),
}

PlainConstructs = str
PLAIN_CONSTRUCTS = ("loop", "comprehension", "lambda", "generator", "decorator", "recursion", "with", "try", "global", "docstring",)

NamedConstructs = str
NAMED_CONSTRUCTS = ("import", "call", "inherits",)

PlotFields = str
PLOT_FIELDS = ("title", "xlabel", "ylabel", "xscale", "yscale", "legend", "series", "kind", "label", "x", "y", "z", "levels", "base",)

PatternKinds = str
PATTERN_KINDS = ("membership", "list-search", "list-remove", "list-front", "list-slice", "list-copy", "array-copy", "array-delete", "listed-keys", "repeated-calls", "array-loop", "row-loop", "item-call", "rescan", "same-result", "table-filter", "throwaway-list", "whole-file", "huge-integers",)

EditKinds = str
EDIT_KINDS = ("compared-not-set", "text-and-number", "ordered-as-text", "chained-assignment", "column-as-attribute", "copy-dropped", "defined-again", "swallowed-error", "none-stored", "result-dropped", "print-for-return", "missing-self", "shared-value", "empty-test", "empty-case", "return-value", "missing-return", "missing-call", "mask-not-applied", "item-for-list", "overwritten", "copy", "comparison", "dedent", "indent", "missing-else", "move-before-loop", "move-into-loop", "exception-class", "argument", "print-space", "function", "brackets", "off-by-one", "old-value-lost", "operator", "logic", "variable", "constant", "keyword", "conversion", "operand-order", "statement-order", "surplus-part", "missing-update", "missing-break", "surplus-statement",)

UnnoticedKinds = str
UNNOTICED_KINDS = ("compared-not-set", "text-and-number", "ordered-as-text", "chained-assignment", "column-as-attribute", "copy-dropped", "defined-again", "no-number",)

Claims = str
CLAIMS = ("equal", "unequal", "identical", "less", "atMost", "more", "atLeast", "subset", "superset", "within", "notWithin", "contains", "lacks", "true", "false", "instance",)
