"""Prints, as JSON, random model matrices in NumPy's own words, each with the numbers that made it."""
import json

import numpy as np

random = np.random.default_rng(17)
WAYS = [(str, 1e-6), (repr, 1e-6), (lambda m: repr(m.astype(np.float32)), 1e-5), (lambda m: str(m.tolist()), 1e-9),
        (lambda m: np.array2string(m, precision=3, suppress_small=True), 5e-3),
        (lambda m: np.array2string(m, max_line_width=40, formatter={"float": "{:.8e}".format}), 1e-6)]

cases = []
for number in range(120):
    translation = random.uniform(-9, 9, 3)
    scale = random.uniform(0.5, 3, 3) * (random.choice([-1, 1]), 1, 1)
    shear = random.choice([0, 0.5])
    q = random.normal(size=4)
    w, x, y, z = q = q / np.linalg.norm(q) * np.sign(q[0])
    cross = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])
    m = np.eye(4)
    m[:3, :3] = (np.eye(3) + 2 * w * cross + 2 * cross @ cross) @ [[1, shear, 0], [0, 1, 0], [0, 0, 1]] @ np.diag(scale)
    m[:3, 3] = translation
    way, tolerance = WAYS[number % len(WAYS)]
    is_transposed = number % 5 == 0
    cases.append({"text": f"step {number}, loss 0.25\nmodel =\n{way(m.T if is_transposed else m)}\ndone in 3 ms",
                  "is_transposed": is_transposed, "tolerance": tolerance, "values": [*translation, *q, shear, *scale]})
print(json.dumps(cases))
