"""Makes one call of a learner's function."""

import builtins
import functools
import io
import json
import sys
import warnings
from types import CodeType, ModuleType

from instrument import instrument
from recorder import Json, Recorder, describe

FILE = "<your program>"
BUILTINS = dict(vars(builtins))

# Deeper than this, runaway recursion would overflow the browser's stack and name no line.
sys.setrecursionlimit(500)
sys.setrecursionlimit = lambda limit: None


@functools.lru_cache(maxsize=4)
def compiled(source: str, is_traced: bool) -> CodeType:
    with warnings.catch_warnings(action="ignore"):
        return compile(instrument(source, FILE, is_traced), FILE, "exec")


def line_of(error: BaseException) -> int | None:
    """The program's own line that was running, however deep in a library the error arose."""
    line, trace = None, error.__traceback__
    while trace:
        if trace.tb_frame.f_code.co_filename == FILE:
            line = trace.tb_lineno
        trace = trace.tb_next
    return line


def run(call: Json, recorder: Recorder) -> Json:
    try:
        code = compiled(call["source"], call["mode"] == "trace")
    except SyntaxError as error:
        text = f"{type(error).__name__}: {error.msg}"
        return {"kind": "syntax", "text": text, "line": error.lineno}
    # A data class looks its module up by name.
    program = sys.modules["program"] = ModuleType("program")
    vars(program).update(recorder.hooks)
    function = None
    try:
        exec(code, vars(program))
        function = vars(program).get(call["name"])
        if not callable(function):
            return {"kind": "missing"}
        rest = [{*value} if type(value) is list else value for value in call["rest"]]
        recorder.is_on = True
        value = function(recorder.matrix, *rest)
        recorder.is_on = False
        return {"kind": "returned", "value": describe(value, recorder.limits)}
    except RecursionError as error:
        return {"kind": "stopped", "cause": "depth", "line": line_of(error)}
    except BaseException as error:
        # A call with the wrong number of arguments fails before any line has run.
        line = line_of(error) or (hasattr(function, "__code__") and function.__code__.co_firstlineno)
        text = f"{type(error).__name__}: {error}".removesuffix(": ")
        return {"kind": "error", "text": text, "line": line}


def answer(call_json: str, limits_json: str) -> str:
    call = json.loads(call_json)
    recorder = Recorder(call, json.loads(limits_json))
    sys.stdout = sys.stderr = recorder
    sys.stdin = io.StringIO()
    ending = run(call, recorder)
    vars(builtins).update(BUILTINS)
    if recorder.stop:
        ending = {"kind": "stopped", "cause": recorder.stop, "line": ending.get("line")}
    return json.dumps(
        {
            "ending": ending,
            "printed": recorder.printed,
            "reads": len(recorder.reads),
            "steps": recorder.steps,
        }
    )
