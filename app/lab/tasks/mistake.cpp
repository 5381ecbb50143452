#include "lab/tasks/mistake.h"

namespace clipspace {

namespace {

struct Words {
    std::string_view id;
    std::string_view hint;
};

/// The compiler warns of a mistake that has no words.
Words wordsFor(Mistake mistake) {
    switch (mistake) {
    case Mistake::Transposed:
        return {"transposed", "Rows and columns are swapped. GLM indexes m[column][row] and its constructor takes "
                              "columns; NumPy takes rows."};
    case Mistake::TranslationInBottomRow:
        return {
            "translation_in_bottom_row",
            "The 3×3 part is right, but the translation is under it. Which cells does a column vector's w multiply?"};
    case Mistake::ZeroStart:
        return {"zero_start", "Cells of the diagonal that you did not set are 0. Which matrix should you start from, "
                              "to change nothing else?"};
    case Mistake::DegreesAsRadians:
        return {"degrees_as_radians", "The angle arrives in degrees. What do your library's sin, cos and tan expect?"};
    case Mistake::OppositeRotation:
        return {"opposite_rotation",
                "It turns the wrong way. Seen from the axis's tip, a positive angle is counter-clockwise: "
                "check the sines' signs."};
    case Mistake::AxisNotNormalized:
        return {"axis_not_normalized", "The axis may have any length. What length does the formula assume?"};
    case Mistake::WrongOrder:
        return {"wrong_order",
                "The factors are right, and their order is not. With column vectors, the one on the right acts first."};
    case Mistake::RightNotNormalized:
        return {"right_not_normalized",
                "The camera's right axis is not of unit length. How long is a cross product of vectors "
                "that are not at right angles?"};
    case Mistake::UpNotRecomputed:
        return {"up_not_recomputed",
                "The given up need not be at right angles to the view. The camera's own up has to be."};
    case Mistake::TranslationNotRotated:
        return {"translation_not_rotated",
                "The eye's position went into the translation without being turned. Which comes first: "
                "moving the eye to the origin, or turning?"};
    case Mistake::TranslationSign:
        return {"translation_sign", "The last column has the wrong sign. This matrix has to bring a point to the "
                                    "origin, not take the origin there."};
    case Mistake::RotationTransposed:
        return {"rotation_transposed",
                "The camera's axes are in the columns. Each view coordinate should be a dot product with one of them."};
    case Mistake::CameraNotInverted:
        return {"camera_not_inverted",
                "This matrix places the camera in the world. The view matrix has to go the other way."};
    case Mistake::CrossSwapped:
        return {"cross_swapped",
                "An axis points the wrong way, and a × b = −(b × a). Check each cross product with your right hand."};
    case Mistake::ForwardNotNegated:
        return {
            "forward_not_negated",
            "The third row points where the camera looks. Down which half of the z axis does OpenGL's camera look?"};
    case Mistake::LeftHanded:
        return {"left_handed", "This is the matrix for a camera that looks down +z. OpenGL's looks down −z."};
    case Mistake::FullFov:
        return {
            "full_fov",
            "The field of view runs from the bottom of the picture to the top. What angle is in the right triangle?"};
    case Mistake::AspectInverted:
        return {"aspect_inverted",
                "A wider picture should fit more in. Should a larger aspect make the x scale larger, or smaller?"};
    case Mistake::CornerLeftOne:
        return {"corner_left_one", "The bottom-right cell is still the identity's. After this matrix, w should be the "
                                   "distance and nothing more."};
    case Mistake::WSign: return {"w_sign", "w comes out negative in front of the camera. What sign has z there?"};
    case Mistake::DepthZeroToOne:
        return {"depth_zero_to_one",
                "The near plane lands on z = 0, as in Direct3D and Vulkan. Where does OpenGL put it?"};
    case Mistake::SignedNearFar:
        return {"signed_near_far",
                "This is a textbook's matrix for near and far as negative z values. Here they are positive distances."};
    case Mistake::OffAxisIgnored:
        return {
            "off_axis_ignored",
            "This works only for a rectangle that is centred on the axis. left need not be −right, nor bottom −top."};
    case Mistake::NormalUsesModel:
        return {"normal_uses_model",
                "This is the matrix's own 3×3. Under an uneven scale, it leaves a normal no longer at right "
                "angles to its surface."};
    case Mistake::InverseNotTransposed:
        return {"inverse_not_transposed",
                "This is the inverse alone, which turns normals the wrong way. One more operation is needed."};
    case Mistake::TransposedNotInverted:
        return {"transposed_not_inverted",
                "This is the transpose alone, which does not undo a scale. One more operation is needed."};
    case Mistake::NoDivide: return {"no_divide", "w was dropped. It is 1 only until the projection."};
    case Mistake::DividedByZ:
        return {"divided_by_z", "You divided by z. Which coordinate holds the distance after the projection?"};
    case Mistake::OriginIgnored:
        return {"origin_ignored", "The rectangle always starts at (0, 0). It has a corner of its own."};
    case Mistake::YFlipped: return {"y_flipped", "y is upside down. OpenGL's window coordinates start at the bottom."};
    case Mistake::SizeNotHalved:
        return {"size_not_halved",
                "The picture is twice the size, or twice as far over. How wide is the square from −1 to 1?"};
    case Mistake::DepthNotMapped:
        return {"depth_not_mapped", "z passes through unchanged. It has to go from −1..1 to 0..1."};
    case Mistake::DividedBeforeClipping:
        return {
            "divided_before_clipping",
            "You divided by w and then clipped. What does that do to an end behind the eye? Clip against −w and w."};
    }
    return {};
}

} // namespace

std::string_view idOf(Mistake mistake) {
    return wordsFor(mistake).id;
}

std::string_view hintFor(Mistake mistake) {
    return wordsFor(mistake).hint;
}

} // namespace clipspace
