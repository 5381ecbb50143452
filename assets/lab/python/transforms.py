"""Your transforms. handout.html explains each one, under the same name.

Check them with `clipspace lab check .`, and see them with `clipspace lab open .`.
Matrices are NumPy arrays, indexed m[row, column], that act on @VECTORS@. Angles are @ANGLES@.
Use NumPy and math, but no library of ready-made transforms: lab.json lists the names that are forbidden.
"""
from __future__ import annotations

import numpy as np
# @task translate


def translate(x: float, y: float, z: float) -> np.ndarray:
    """The 4x4 matrix that moves a point by (x, y, z)."""
    # @solution
    m = np.eye(4)
    m[:3, 3] = x, y, z
    return m
    # @end
# @task scale


def scale(x: float, y: float, z: float) -> np.ndarray:
    """The 4x4 matrix that stretches each axis by its factor."""
    # @solution
    return np.diag([x, y, z, 1.0])
    # @end
# @task rotate_x


def rotate_x(angle: float) -> np.ndarray:
    """The 4x4 matrix that turns y towards z."""
    # @solution
    c, s = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    m = np.array([[1, 0, 0, 0], [0, c, -s, 0], [0, s, c, 0], [0, 0, 0, 1]])
    return m
    # @end
# @task rotate_y


def rotate_y(angle: float) -> np.ndarray:
    """The 4x4 matrix that turns z towards x."""
    # @solution
    c, s = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    m = np.array([[c, 0, s, 0], [0, 1, 0, 0], [-s, 0, c, 0], [0, 0, 0, 1]])
    return m
    # @end
# @task rotate_z


def rotate_z(angle: float) -> np.ndarray:
    """The 4x4 matrix that turns x towards y."""
    # @solution
    c, s = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    m = np.array([[c, -s, 0, 0], [s, c, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]])
    return m
    # @end
# @task rotate_axis


def rotate_axis(angle: float, axis: np.ndarray) -> np.ndarray:
    """The 4x4 matrix that turns about an axis of any length, @TURN@ from its tip."""
    # @solution
    x, y, z = axis / np.linalg.norm(axis)
    cross = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])
    m = np.eye(4)
    m[:3, :3] += np.sin(np.radians(angle)) * cross + (1 - np.cos(np.radians(angle))) * cross @ cross
    return m
    # @end
# @task model


def model(translation: np.ndarray, angle: float, factors: np.ndarray) -> np.ndarray:
    """The 4x4 matrix that scales by the factors, then turns about y, then moves by the translation."""
    # @solution
    c, s = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    m = np.eye(4)
    m[:3, :3] = np.array([[c, 0, s], [0, 1, 0], [-s, 0, c]]) @ np.diag(factors)
    m[:3, 3] = translation
    return m
    # @end
# @task look_at


def look_at(eye: np.ndarray, center: np.ndarray, up: np.ndarray) -> np.ndarray:
    """The 4x4 view matrix: the eye goes to the origin, and the center onto the @AHEAD@ axis."""
    # @solution
    w = (eye - center) / np.linalg.norm(eye - center)
    w = -w  # @if direct3d
    u = np.cross(up, w) / np.linalg.norm(np.cross(up, w))
    m = np.eye(4)
    m[:3, :3] = u, np.cross(w, u), w
    m[:3, 3] = -m[:3, :3] @ eye
    return m
    # @end
# @task ortho


def ortho(left: float, right: float, bottom: float, top: float, near: float, far: float) -> np.ndarray:
    """The 4x4 matrix that takes a box to NDC, z from @NEAR_Z@ to @FAR_Z@. near and far are distances down @AHEAD@."""
    # @solution
    m = np.array([[2 / (right - left), 0, 0, -(right + left) / (right - left)],
                  [0, 2 / (top - bottom), 0, -(top + bottom) / (top - bottom)],
                  [0, 0, -2 / (far - near), -(far + near) / (far - near)],
                  [0, 0, 0, 1]])
    m[2, 2:] = -1 / (far - near), -near / (far - near)  # @if direct3d vulkan webgpu
    m[:, 2] *= -1  # @if direct3d
    m[1] *= -1  # @if vulkan
    m[2] *= -1  # @if shirley
    return m
    # @end
# @task frustum


def frustum(left: float, right: float, bottom: float, top: float, near: float, far: float) -> np.ndarray:
    """The 4x4 perspective matrix for this rectangle on the near plane."""
    # @solution
    m = np.array([[2 * near / (right - left), 0, (right + left) / (right - left), 0],
                  [0, 2 * near / (top - bottom), (top + bottom) / (top - bottom), 0],
                  [0, 0, -(far + near) / (far - near), -2 * far * near / (far - near)],
                  [0, 0, -1, 0]])
    m[2, 2:] = -far / (far - near), -far * near / (far - near)  # @if direct3d vulkan webgpu
    m[:, 2] *= -1  # @if direct3d
    m[1] *= -1  # @if vulkan
    m[[0, 1, 3]] *= -1  # @if shirley
    return m
    # @end
# @task perspective


def perspective(fovy: float, aspect: float, near: float, far: float) -> np.ndarray:
    """The 4x4 perspective matrix for a field of view from bottom to top. aspect is width over height."""
    # @solution
    zoom = 1 / np.tan(np.radians(fovy) / 2)
    m = np.array([[zoom / aspect, 0, 0, 0],
                  [0, zoom, 0, 0],
                  [0, 0, -(far + near) / (far - near), -2 * far * near / (far - near)],
                  [0, 0, -1, 0]])
    m[2, 2:] = -far / (far - near), -far * near / (far - near)  # @if direct3d vulkan webgpu
    m[:, 2] *= -1  # @if direct3d
    m[1] *= -1  # @if vulkan
    m[[0, 1, 3]] *= -1  # @if shirley
    return m
    # @end
# @task mvp


def mvp(m: np.ndarray, v: np.ndarray, p: np.ndarray) -> np.ndarray:
    """The one 4x4 matrix that does what the model, view and projection matrices do in turn."""
    # @solution
    return p @ v @ m
    # @end
# @task normal_matrix


def normal_matrix(m: np.ndarray) -> np.ndarray:
    """The 3x3 matrix that keeps normals at right angles to a surface that the 4x4 m transforms."""
    # @solution
    return np.linalg.inv(m[:3, :3]).T
    # @end
# @task divide


def divide(clip: np.ndarray) -> np.ndarray:
    """The 3 normalised device coordinates of a point, from its 4 clip coordinates."""
    # @solution
    return clip[:3] / clip[3]
    # @end
# @task viewport


def viewport(x: float, y: float, width: float, height: float) -> np.ndarray:
    """The 4x4 matrix that takes NDC to this rectangle of pixels, and to depths from @DEPTHS@."""
    # @solution
    m = np.array([[width / 2, 0, 0, x + width / 2],
                  [0, height / 2, 0, y + height / 2],
                  [0, 0, 0.5, 0.5],  # @if opengl
                  [0, 0, 1, 0],  # @if direct3d vulkan webgpu shirley
                  [0, 0, 0, 1]])
    m[1, 1] *= -1  # @if direct3d webgpu
    m[:2, 3] -= 0.5  # @if shirley
    return m
    # @end
# @task clip_segment


def clip_segment(a: np.ndarray, b: np.ndarray) -> tuple[np.ndarray, np.ndarray] | None:
    """The ends of the part from a to b where @INSIDE@, still in clip coordinates. None if there is none."""
    # @solution
    enter, leave = 0.0, 1.0
    for axis in range(3):
        for side in (1, -1):
            at_a, at_b = a[3] + side * a[axis], b[3] + side * b[axis]  # @if opengl direct3d vulkan webgpu
            at_a, at_b = -a[3] + side * a[axis], -b[3] + side * b[axis]  # @if shirley
            if (axis, side) == (2, 1):  # @if direct3d vulkan webgpu
                at_a, at_b = a[2], b[2]  # @if direct3d vulkan webgpu
            if at_a < 0 and at_b < 0:
                return None
            if at_a < 0:
                enter = max(enter, at_a / (at_a - at_b))
            if at_b < 0:
                leave = min(leave, at_a / (at_a - at_b))
    return (a + enter * (b - a), a + leave * (b - a)) if enter <= leave else None
    # @end
