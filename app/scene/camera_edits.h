// Edits to the camera, the projection and the viewport. Each keeps the picture as near as it can.
#pragma once

#include "scene/pipeline.h"

namespace clipspace {

/// The camera stays where it is, less any stretch that its matrix had.
void setCameraKind(Scene& scene, const Pipeline& pipeline, CameraKind kind);

/// Null stands for free steps. Between perspective and ortho, what is at the camera's center keeps its size.
void setProjectionKind(Scene& scene, const Pipeline& pipeline, const StepKind* kind);

/// Keeps the camera's kind.
void placeCamera(Scene& scene, const Vec3& eye, const Vec3& center, const Vec3& up);

/// Turns and moves the camera, and widens near and far, until the object is in the picture.
void aimCameraAt(Scene& scene, const Pipeline& pipeline, const PlacedObject& object);

/// Moves a literal far plane out to this distance, if it is nearer.
void keepInDepthRange(Scene& scene, double distance);

/// Makes the viewport cover the whole window.
void fillWindow(Scene& scene);

/// A viewport that covered the window goes on covering it.
void setWindowSize(Scene& scene, glm::ivec2 size);

/// The Euler angles about y, x and z for which Ry·Rx·Rz is this rotation.
Vec3 eulerAnglesYxz(const Mat3& rotation);

} // namespace clipspace
