"""The requests that prepare trials. Each answers with edits, which the checker applies."""

from ..protocol import FollowRequest, ListedEdit, ListEditsRequest, Reply, SliceRequest
from ..runtime import student_code
from . import slicing, trial
from .candidates import candidates, has_slow_trials
from .conditions import forced_conditions
from .edits import Edit
from .lineage import lineages


def slice_sources(request: SliceRequest) -> Reply:
    trial.prepare()
    trial.forget_sources()
    return {"slices": slicing.sliced(request.get("uses"), request["sources"])}


def follow(request: FollowRequest) -> Reply:
    return {"lineages": lineages(request)}


def _listed(filename: str, edit: Edit) -> ListedEdit:
    return {
        "kind": edit.kind,
        "rank": edit.rank,
        "place": student_code.place(filename, edit.line),
        "part": edit.part[:200],
        "linesAbove": edit.line - 1 - edit.original.count("\n", 0, edit.start),
        "oldLines": edit.old_lines,
        "newLines": edit.new_lines,
    }


def list_edits(request: ListEditsRequest) -> Reply:
    edits, forced = (
        candidates(trial.recorder, request)[: request["most"]],
        [*forced_conditions(trial.recorder)],
    )
    trial.edits[:] = [*edits, *((filename, edit) for filename, edit, _ in forced)]
    return {
        "edits": [_listed(*each) for each in edits],
        "forced": [
            {"edit": _listed(filename, edit), "condition": condition} for filename, edit, condition in forced
        ],
        "isSlow": has_slow_trials() or trial.recorder.runs_pytest,
        "mostItems": max(trial.recorder.array_sizes.values(), default=0),
    }
