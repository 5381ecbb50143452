"""Carries clipspace's questions to transforms.py, and the answers back. You need not read or change it."""
from __future__ import annotations

import importlib
import os
import sys
import traceback
from typing import Any

sys.dont_write_bytecode = True  # A cached copy could outlive a quick edit.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Starting threads takes longer than all the work.
import numpy as np  # noqa: E402

# How many numbers each argument takes. Any other task takes its numbers one by one.
SIZES = {"rotate_axis": [1, 3], "model": [3, 1, 3], "look_at": [3, 3, 3], "mvp": [16, 16, 16], "normal_matrix": [16],
         "divide": [4], "clip_segment": [4, 4]}
if os.path.exists(os.path.join(os.path.dirname(os.path.abspath(__file__)), "own_tasks.py")):
    SIZES.update(importlib.import_module("own_tasks").SIZES)


def arguments(task: str, numbers: list[float]) -> list[Any]:
    values: list[Any] = []
    for size in SIZES.get(task, [1] * len(numbers)):
        taken, numbers = numbers[:size], numbers[size:]
        values.append(taken[0] if size == 1 else np.array(taken).reshape((4, 4) if size == 16 else size))
    return values


def describe(error: BaseException) -> str:
    """Prints the traceback without the harness's own frames, and returns the reply."""
    frames = [frame for frame in traceback.extract_tb(error.__traceback__)
              if frame.filename != __file__ and not frame.filename.startswith("<")
              and os.path.basename(os.path.dirname(frame.filename)) != "importlib"]
    text = "".join(traceback.format_list(frames) + traceback.format_exception_only(type(error), error))
    print(text.replace(os.path.dirname(os.path.abspath(__file__)) + os.sep, ""), end="", file=sys.stderr, flush=True)
    places = [f"transforms.py:{frame.lineno}: " for frame in frames if frame.filename.endswith("transforms.py")]
    return " ".join(f"error {places[-1] if places else ''}{type(error).__name__}: {error}".split())


def answer(module: Any, task: str, numbers: list[float]) -> str:
    if not hasattr(module, task):
        return "todo"
    try:
        result = getattr(module, task)(*arguments(task, numbers))
        if result is None:
            return "none"
        return " ".join(repr(float(cell)) for cell in np.asarray(result, dtype=float).ravel())
    except NotImplementedError:
        return "todo"
    except Exception as error:
        return describe(error)


def main() -> None:
    requests, replies = sys.stdin, sys.stdout
    sys.stdin = open(os.devnull)  # input() in a task must not swallow a request.
    module, failure = None, ""
    try:
        module = importlib.import_module("transforms")
    except (Exception, SystemExit) as error:
        failure = describe(error)
    print("@ready", file=sys.stderr, flush=True)
    for line in requests:
        task, *numbers = line.split()
        reply = failure or answer(module, task, [float(number) for number in numbers])
        print("@result", reply, file=replies, flush=True)


if __name__ == "__main__":
    main()
