"""Spoils the lab's solutions at random, and holds every statement of each report to NumPy.

Usage: mutants.py CLIPSPACE, in an empty folder. It prints how many statements of each kind it has checked.
"""
import collections
import inspect
import json
import random
import re
import subprocess
import sys
from pathlib import Path

import numpy as np

SIZES = {"axis": 3, "translation": 3, "factors": 3, "eye": 3, "center": 3, "up": 3, "m": 16, "v": 16, "p": 16,
         "clip": 4, "a": 4, "b": 4}
NUMBER = r"-?(?:inf|NaN|\d+(?:\.\d+)?(?:e[-+]?\d+)?)"
VALUES = rf"(\((?:{NUMBER}(?:, )?)+\)|{NUMBER})"
LENGTHS = {"negated": -1, "doubled": 2, "halved": 0.5}


def lab(*arguments):
    return subprocess.run([sys.argv[1], "lab", *arguments], capture_output=True, text=True).stdout


def mutation(dice, task, function):
    """Source that redefines the task: with a sign, a cell or an argument changed."""
    names = list(inspect.signature(function).parameters)
    name, other = dice.choice(names), dice.choice(names)
    cell, second = dice.randrange(144), dice.randrange(144)
    before = [f"{name} = -{name}", f"{name} = 2 * {name}", f"{name} = {name} / 2"]
    if other != name and SIZES.get(name) == SIZES.get(other):
        before += [f"{name}, {other} = {other}, {name}", f"{name} = {other} + 0.25"]
    after = ["c[i] = -c[i]", "c[i] = -c[i]; c[j] = -c[j]", "c[i] += 0.5", "c[i] *= 2", "c[i] = 0",
             "c[i], c[j] = c[j], c[i]", "c = np.trunc(c)"]
    first, last = (dice.choice(before), "pass") if dice.random() < 0.4 else ("pass", dice.choice(after))
    return f"""
right_{task} = {task}
def {task}({", ".join(names)}):
    {first}
    answer = right_{task}({", ".join(names)})
    if answer is None: return None
    c = np.array(answer, dtype=float).ravel(); i, j = {cell} % c.size, {second} % c.size
    {last}
    return c.reshape(np.shape(answer))
"""


def near(a, b, tolerance=2e-3):
    return np.allclose(a, b, rtol=tolerance, atol=tolerance, equal_nan=True)


def values(text):
    return np.array([float(number) for number in re.findall(NUMBER, text)])


def degrees_between(a, b):
    return np.degrees(np.arctan2(np.linalg.norm(np.cross(a, b)), a @ b))


class Mutant:
    def __init__(self, module, report, uses_rows):
        self.wrong, self.right = module[report["task"]], module["right_" + report["task"]]
        self.uses_rows = uses_rows
        self.arguments, numbers = {}, report["input"]
        for name in inspect.signature(self.right).parameters:
            size = SIZES.get(name, 1)
            taken, numbers = np.array(numbers[:size], dtype=float), numbers[size:]
            self.arguments[name] = taken[0] if size == 1 else taken.reshape((4, 4) if size == 16 else size)
        # Inputs near the reported one, which the check has never seen.
        noise = np.random.default_rng(1)
        self.others = [{name: value + noise.uniform(0.05, 0.3, np.shape(value))
                        for name, value in self.arguments.items()} for _ in range(6)]

    def answers(self):
        for arguments in self.others:
            wrong, right = self.wrong(**arguments), self.right(**arguments)
            if wrong is not None and right is not None:
                yield arguments, np.atleast_2d(wrong), np.atleast_2d(right)

    def matrices(self):
        wrong, right = self.wrong(**self.arguments), self.right(**self.arguments)
        return (wrong.T, right.T) if self.uses_rows else (wrong, right)

    def changed(self, arguments, part, change):
        name, _, axis = part.partition(".")
        name = name.lower()
        copy = {key: np.copy(value) for key, value in arguments.items()}
        if axis:
            copy[name]["xyzw".index(axis)] = change(copy[name]["xyzw".index(axis)])
        else:
            copy[name] = change(copy[name])
        return copy

    def part(self, arguments, part):
        name, _, axis = part.partition(".")
        return arguments[name.lower()]["xyzw".index(axis)] if axis else arguments[name.lower()]

    def agrees(self, changed, arguments):
        wrong, right = self.wrong(**changed), self.right(**arguments)
        return (wrong is None) == (right is None) and (wrong is None or near(wrong, right))


def promise_is_true(mutant, words):
    def found(pattern):
        match = re.search(pattern.replace("#", VALUES), words)
        return match and [values(part) if re.match(r"[-(\d]|inf|NaN", part) else part for part in match.groups()]

    if "the segment" in words or "end comes back" in words:
        wrong, right = mutant.wrong(**mutant.arguments), mutant.right(**mutant.arguments)
        if parts := found(r"the (first|second) end comes back as #, and belongs at #"):
            end = ["first", "second"].index(parts[0])
            return near(wrong[end], parts[1]) and near(right[end], parts[2])
        return (wrong is None) == ("nothing comes back" in words) and (wrong is None) != (right is None)
    wrong, right = mutant.matrices()
    if parts := found(r"its ([xyzw]) comes out as #, and should be #"):
        axis = "xyzw".index(parts[0])
        return near(wrong[axis], parts[1]) and near(right[axis], parts[2])
    if parts := found(r"# comes out with w = #, and w should be #"):
        point = np.append(parts[0], 1)
        return near(wrong[3] @ point, parts[1], 5e-3) and near(right[3] @ point, parts[2], 5e-3)
    if parts := found(r"# lands at ([xyz]) = # in NDC, and belongs at #"):
        got, due = wrong @ np.append(parts[0], 1), right @ np.append(parts[0], 1)
        axis = "xyz".index(parts[1])
        return near(got[axis] / got[3], parts[2], 5e-3) and near(due[axis] / due[3], parts[3], 5e-3)
    for phrase, rows in (("the pixel ", slice(0, 2)), ("depth ", 2), ("", slice(0, 3))):
        if parts := found(rf"# lands at {phrase}#, and belongs at #"):
            point = np.append(parts[0], 1)
            return near((wrong @ point)[rows], parts[1], 5e-3) and near((right @ point)[rows], parts[2], 5e-3)
    if parts := found(r"# goes to #, and belongs at #"):
        return near(wrong @ parts[0], parts[1]) and near(right @ parts[0], parts[2])
    axes = dict(zip("xyz", wrong[:3, :3] if "camera's" in words else wrong[:3, :3].T))
    if parts := found(r"stretches ([xyz]) by #") or found(r"([xyz]) axis has length #"):
        return near(np.linalg.norm(axes[parts[0]]), parts[1])
    if parts := found(r"([xyz]) and ([xyz]) axes (?:come out|are) #°"):
        return near(degrees_between(axes[parts[0]], axes[parts[1]]), parts[2])
    model = (mutant.arguments["m"].T if mutant.uses_rows else mutant.arguments["m"])[:3, :3]
    if parts := found(r"the tangent # and its normal # come out #°"):
        return near(degrees_between(model @ parts[0], wrong @ parts[1]), parts[2])
    if parts := found(r"the normal # comes out with length 0"):
        return near(wrong @ parts[0], 0)
    parts = found(r"the normal # comes out along #, into its surface")
    return (wrong @ parts[0]) @ (right @ parts[0]) < 0


def cells_are_true(mutant, finding):
    message, cells = finding["message"], [(row - 1, column - 1) for row, column in finding["cells"]]
    for arguments, wrong, right in mutant.answers():
        differing = {tuple(cell) for cell in np.argwhere(~np.isclose(wrong, right, 1e-3, 1e-3))}
        if "the rest is right" in message and not differing <= set(cells):
            return False
        given, due = np.array([wrong[cell] for cell in cells]), np.array([right[cell] for cell in cells])
        factor = -1 if finding["id"] == "sign" else 1
        for how, what in re.findall(r"(times|divided by) (-?[\w.]*\w)", message):
            value = float(what) if re.match(NUMBER, what) else mutant.part(arguments, what)
            factor *= value if how == "times" else 1 / value
        if not {"sign": lambda: near(given, factor * due),
                "factor": lambda: near(given, factor * due),
                "cell": lambda: True,
                "truncated": lambda: near(given, np.round(given), 1e-9),
                "cells_moved": lambda: all(np.isclose([*due, 0, 1], value, 1e-3, 1e-3).any() for value in given),
                }[finding["id"]]():
            return False
    return True


def arguments_are_true(mutant, finding):
    message = finding["message"]
    named = re.match(r"(?:It exchanges|It takes|Changing) (.*?)(?::| negated| doubled| halved| makes)", message)[1]
    parts = re.split(", | and ", named)
    for arguments in mutant.others:
        changed = arguments
        for part, other in zip(parts, reversed(parts)):
            changed = mutant.changed(changed, part, {
                "arguments_swapped": lambda value: np.copy(mutant.part(arguments, other)),
                "argument_scaled": lambda value: value / next(LENGTHS[word] for word in LENGTHS if word in message),
                "argument_ignored": lambda value: value + 0.375}[finding["id"]])
        if finding["id"] == "argument_ignored":
            before, after = mutant.wrong(**arguments), mutant.wrong(**changed)
            if before is not None and not near(before, after, 1e-5):
                return False
        elif not mutant.agrees(changed, arguments):
            return False
    return True


def convention_is_true(mutant, message, solutions):
    titles = re.match(r"It is right (?:in the convention of (.*?))?(?: ?for (\w+) vectors)?, and this", message)
    for title in re.split(", | and ", titles[1]) if titles[1] else [None]:
        right = solutions[title.lower()][mutant.right.__name__] if title else mutant.right
        is_transposed = titles[2] == "row" if title else True
        for arguments, wrong, _ in mutant.answers():
            if is_transposed:
                arguments = {name: np.transpose(value) for name, value in arguments.items()}
            answer = np.atleast_2d(right(**arguments))
            if not near(wrong, answer.T if is_transposed and len(answer) > 2 else answer):
                return False
    return True


def module_of(source):
    module = {}
    exec(source, module)
    return module


def main():
    np.seterr(all="ignore")
    dice = random.Random(16)
    solutions, checked = {}, collections.Counter()
    for convention in ("opengl", "direct3d", "vulkan", "webgpu", "shirley"):
        lab("new", convention, "--language", "python", "--solution", "--convention", convention, "--vectors", "columns")
        solutions[convention] = module_of(Path(convention, "transforms.py").read_text())
    lab("new", "rows", "--language", "python", "--solution", "--convention", "direct3d")

    for folder in ["opengl"] * 8 + ["rows", "vulkan", "shirley"] * 2:
        settings = json.loads(Path(folder, "lab.json").read_text())
        settings["tasks"].pop("vertex_shader", None)
        Path(folder, "lab.json").write_text(json.dumps(settings))
        file = Path(folder, "transforms.py")
        source = file.read_text().split("\nright_")[0]
        source += "".join(mutation(dice, task, solutions["opengl"][task]) for task in settings["tasks"])
        file.write_text(source)
        module = module_of(source)
        for report in json.loads(lab("check", folder, "--json", "--seed", str(dice.randrange(1000))))["tasks"]:
            if report["status"] != "fail":
                continue
            mutant = Mutant(module, report, folder == "rows")
            assert report["findings"][-1]["id"] == "promise", report
            for finding in report["findings"]:
                if finding["id"] == "promise":
                    is_true = promise_is_true(mutant, finding["message"].split("), ", 1)[1])
                elif finding["id"] == "convention":
                    is_true = convention_is_true(mutant, finding["message"], solutions)
                elif "cells" in finding:
                    is_true = cells_are_true(mutant, finding)
                else:
                    is_true = arguments_are_true(mutant, finding)
                assert is_true, (folder, finding, source[source.index("right_" + report["task"]):][:400])
                checked[finding["id"]] += 1
    print(json.dumps(checked))


main()
