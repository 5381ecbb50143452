"""Measures the figures of docs/performance.md, each beside its yardstick, in one run.

Usage: bench.py BUILD_FOLDER [render] [frames] [objects] [idle] [scaling] [lab] [web]
"""
import contextlib
import json
import os
import shutil
import statistics
import struct
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

BUILD = Path(sys.argv[1]).resolve()
CLIPSPACE = str(BUILD / "clipspace")
# The window rewrites this after each frame, which on a disk would add a millisecond to the frame.
REPORT = Path(f"/dev/shm/clipspace-bench-{os.getpid()}")


def write_obj(path, positions, normals, faces):
    with path.open("w") as out:
        for rows, line in ((positions, "v %.6f %.6f %.6f\n"), (normals, "vn %.6f %.6f %.6f\n"),
                           (np.repeat(faces + 1, 2, axis=1), "f %d//%d %d//%d %d//%d\n")):
            for part in np.array_split(rows, len(rows) // 100000 + 1):
                out.write(line * len(part) % tuple(part.ravel().tolist()))


def write_ply(path, positions, normals, faces):
    header = ["ply", "format binary_little_endian 1.0", f"element vertex {len(positions)}",
              *(f"property float {name}" for name in "x y z nx ny nz".split()),
              f"element face {len(faces)}", "property list uchar int vertex_indices", "end_header", ""]
    rows = np.empty(len(faces), [("count", "u1"), ("corners", "<i4", 3)])
    rows["count"], rows["corners"] = 3, faces
    vertices = np.hstack([positions, normals]).astype("<f4")
    path.write_bytes("\n".join(header).encode() + vertices.tobytes() + rows.tobytes())


def write_glb(path, positions, normals, faces):
    arrays = [positions.astype("<f4"), normals.astype("<f4"), faces.astype("<u4").ravel()]
    data = b"".join(array.tobytes() for array in arrays)
    vectors = {"componentType": 5126, "count": len(positions), "type": "VEC3"}
    text = json.dumps({
        "asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "NORMAL": 1}, "indices": 2}]}],
        "accessors": [{"bufferView": 0, **vectors, "min": positions.min(0).tolist(), "max": positions.max(0).tolist()},
                      {"bufferView": 1, **vectors},
                      {"bufferView": 2, "componentType": 5125, "count": faces.size, "type": "SCALAR"}],
        "bufferViews": [{"buffer": 0, "byteOffset": n * arrays[0].nbytes, "byteLength": array.nbytes}
                        for n, array in enumerate(arrays)],
        "buffers": [{"byteLength": len(data)}]}).encode()
    text += b" " * (-len(text) % 4)
    chunks = struct.pack("<I4s", len(text), b"JSON") + text + struct.pack("<I4s", len(data), b"BIN") + data
    path.write_bytes(struct.pack("<4sII", b"glTF", 2, 12 + len(chunks)) + chunks)


def torus(triangles, kind="obj"):
    """A model with normals, of exactly that many triangles."""
    path = Path(f"torus-{triangles}.{kind}")
    if path.exists():
        return str(path)
    around, across = {1000: (25, 20), 10**5: (250, 200), 10**6: (1000, 500), 10**7: (2500, 2000)}[triangles]
    i, j = (index.ravel() for index in np.meshgrid(np.arange(around), np.arange(across), indexing="ij"))
    u, v = 2 * np.pi * i / around, 2 * np.pi * j / across
    normals = np.stack([np.cos(u) * np.cos(v), np.sin(u) * np.cos(v), np.sin(v)], axis=1)
    positions = np.stack([np.cos(u), np.sin(u), 0 * u], axis=1) + 0.4 * normals
    a, b, c, d = ((i + di) % around * across + (j + dj) % across for di, dj in ((0, 0), (1, 0), (1, 1), (0, 1)))
    faces = np.stack([a, b, c, a, c, d], axis=1).reshape(-1, 3)
    {"obj": write_obj, "ply": write_ply, "glb": write_glb}[kind](path, positions, normals, faces)
    return str(path)


def cubes(count):
    """A scene of that many separate objects, under one that turns."""
    side = round(count ** (1 / 3) + 0.49)
    children = [{"mesh": "cube", "transform": [
        {"translate": [2 * (n // side**k % side + 0.5) / side - 1 for k in range(3)]}, {"scale": 1 / side}]}
        for n in range(count)]
    path = Path(f"cubes-{count}.json")
    path.write_text(json.dumps({"objects": [{"transform": [{"rotate_y": "30 * time"}], "children": children}]}))
    return str(path)


def timed(*command):
    """Seconds, and the peak memory in MiB."""
    start = time.perf_counter()
    subprocess.run(["/usr/bin/time", "-f", "%M", "-o", "peak", *command], check=True, capture_output=True)
    return time.perf_counter() - start, int(Path("peak").read_text()) / 1024


def medians(*commands, runs=7):
    """The commands take turns, so that a slow moment of the machine falls on them alike."""
    rounds = [[timed(*command) for command in commands] for _ in range(runs + 1)][1:]
    return [[statistics.median(values) for values in zip(*results)] for results in zip(*rounds)]


def report(work, ours, theirs, unit, most):
    verdict = "" if most is None else f"(at most {most}x) {'ok' if ours <= most * theirs else 'MISSED'}"
    print(f"{work:52} {ours:8.2f} beside {theirs:8.2f} {unit:4} {ours / theirs:5.2f}x {verdict}", flush=True)


def frames_drawn():
    return int(REPORT.read_text().split()[1]) if REPORT.exists() else 0


@contextlib.contextmanager
def window(*arguments):
    REPORT.unlink(missing_ok=True)
    process = subprocess.Popen([CLIPSPACE, *arguments, "--size", "1920x1080", "--report", REPORT])
    try:
        while frames_drawn() == 0 and process.poll() is None:
            time.sleep(0.1)
        time.sleep(5)  # A large model is still loading, and being simplified.
        yield process
    finally:
        process.kill()
        process.wait()
        shutil.rmtree("clipspace", ignore_errors=True)


def frame_time(file):
    with window(file, "--play"):
        before, start = frames_drawn(), time.perf_counter()
        time.sleep(5)
        return 1000 * (time.perf_counter() - start) / (frames_drawn() - before)


def bare_frame_time():
    return float(subprocess.check_output([BUILD / "tests/bare_loop", torus(1000)]))


def render_command(file):
    return [CLIPSPACE, "render", file, "-o", "o.png", "--size", "1280x720", "--samples", "1"]


def render():
    for kind, triangles, most_time in (("obj", 1000, 0.45), ("obj", 10**6, 0.45), ("ply", 10**6, 0.5),
                                       ("glb", 10**6, 0.5)):
        file = torus(triangles, kind)
        ours, f3d = medians(render_command(file),
                            ["f3d", "--dry-run", file, "--output", "f.png", "--resolution", "1280,720"])
        report(f"{kind.upper()} to PNG, {triangles:,} triangles, beside F3D", ours[0], f3d[0], "s", most_time)
        report("  its peak memory", ours[1], f3d[1], "MiB", 0.5)


def frames():
    for triangles, most in ((1000, 2), (10**5, 2.5), (10**6, 2.5)):
        turns = [(frame_time(torus(triangles)), bare_frame_time()) for _ in range(3)]
        ours, bare = map(statistics.median, zip(*turns))
        report(f"A frame, {triangles:,} triangles, beside a bare 1,000", ours, bare, "ms", most)


def objects():
    report("A frame, 10,000 objects beside 1,000", frame_time(cubes(10000)), frame_time(cubes(1000)), "ms", 10)


def idle():
    with window() as process:
        def busy_seconds():
            fields = Path(f"/proc/{process.pid}/stat").read_text().split()
            return (int(fields[13]) + int(fields[14])) / os.sysconf("SC_CLK_TCK")
        before = frames_drawn(), busy_seconds()
        time.sleep(10)
        print(f"Idle for 10 s: {frames_drawn() - before[0]} frames, {10 * (busy_seconds() - before[1]):.1f}% of a core")


def scaling():
    for work, large, small in (("10 million triangles beside 1", torus(10**7), torus(10**6)),
                               ("10,000 objects beside 1,000", cubes(10000), cubes(1000))):
        more, fewer = medians(render_command(large), render_command(small), runs=3)
        report(f"To PNG, {work}", more[0], fewer[0], "s", None)
        report("  its peak memory", more[1], fewer[1], "MiB", None)


def lab():
    timed(CLIPSPACE, "lab", "new", "lab", "--language", "python", "--solution")
    report("Checking a Python lab, beside its limit", medians([CLIPSPACE, "lab", "check", "lab"])[0][0], 1, "s", 1)
    slips = [("", ""), ("-m[:3, :3] @ eye", "-eye"), ("np.radians(fovy)", "fovy"), ("/ clip[3]", "/ clip[4]")]
    for n in range(200):
        folder = Path("class", str(n))
        folder.mkdir(parents=True)
        shutil.copy("lab/vertex.glsl", folder)
        (folder / "transforms.py").write_text(Path("lab/transforms.py").read_text().replace(*slips[n % len(slips)]))
    seconds = timed(CLIPSPACE, "lab", "grade", "lab", *Path("class").iterdir(), "--csv", "grades.csv")[0]
    report("Grading 200 Python submissions, beside its limit", seconds, 120, "s", 1)


def first_picture_on_desktop():
    REPORT.unlink(missing_ok=True)
    start = time.perf_counter()
    with subprocess.Popen([CLIPSPACE, "--size", "1920x1080", "--report", REPORT]) as process:
        while frames_drawn() == 0 and process.poll() is None:
            time.sleep(0.01)
        process.kill()
        return time.perf_counter() - start


def web():
    sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "web"))
    os.environ["CLIPSPACE_BUILD"] = str(BUILD)
    from page import LAPTOP, PAGE, Page, wait_for

    @contextlib.contextmanager
    def browser():
        with contextlib.closing(Page(".")) as page:
            page.become({**LAPTOP, "width": 1920, "height": 1080})
            yield page

    def first_picture_in_page():
        with browser() as page:
            start = time.perf_counter()
            page.driver.get(PAGE.as_uri())
            wait_for(lambda: page.value("frames"), "the first frame")
            return time.perf_counter() - start

    def frame_time_in_page(file):
        with browser() as page:
            page.open()
            page.drop(Path(file).resolve())
            page.send("Input.dispatchKeyEvent", type="keyDown", key=" ")
            time.sleep(2)
            before, start = int(page.value("frames")), time.perf_counter()
            time.sleep(5)
            return 1000 * (time.perf_counter() - start) / (int(page.value("frames")) - before)

    report("The page's size, beside its limit", PAGE.stat().st_size / 1e6, 2.5, "MB", 1)
    starts = [(first_picture_in_page(), first_picture_on_desktop()) for _ in range(5)]
    in_page, on_desktop = map(statistics.median, zip(*starts))
    report("The page's first picture, beside its limit", in_page, 3, "s", 1)
    report("  beside the desktop's", in_page, on_desktop, "s", None)
    for triangles in (1000, 10**6):
        file = torus(triangles)
        report(f"A frame, {triangles:,} triangles, beside the desktop's", frame_time_in_page(file), frame_time(file),
               "ms", None)


def main():
    usual = {part.__name__: part for part in (render, frames, objects, idle, scaling, lab)}
    parts = {**usual, "web": web}
    server = subprocess.Popen("Xvfb -displayfd 1 -screen 0 1920x1080x24 -noreset -nolisten tcp".split(),
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    try:
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            os.environ.update(DISPLAY=":" + server.stdout.readline().strip(), XDG_CONFIG_HOME=folder,
                              XDG_STATE_HOME=folder)
            for name in sys.argv[2:] or usual:
                parts[name]()
    finally:
        server.terminate()
        REPORT.unlink(missing_ok=True)


if __name__ == "__main__":
    main()
