#include "lab/tasks/mistake.h"

#include "lab/tasks/rules.h"
#include "math/convention.h"

namespace clipspace {
namespace {

struct Words {
    std::string_view id;
    std::string_view cause;
    std::string_view hint;
};

/// The compiler warns of a mistake that has no words.
Words wordsFor(Mistake mistake) {
    switch (mistake) {
    case Mistake::Transposed:
        return {"transposed", "rows and columns are swapped",
                "GLM indexes m[column][row] and its constructor takes columns; NumPy takes rows."};
    case Mistake::TranslationInBottomRow:
        return {"translation_in_bottom_row", "the translation is on the wrong side of the 3×3 part",
                "Which cells does a vector's w multiply?"};
    case Mistake::ZeroStart:
        return {"zero_start", "cells of the diagonal are left at 0",
                "Which matrix should you start from, to change nothing else?"};
    case Mistake::DegreesAsRadians:
        return {"degrees_as_radians", "the angle is used as if it were in radians",
                "It arrives in degrees. What do your library's sin, cos and tan expect?"};
    case Mistake::OppositeRotation:
        return {"opposite_rotation", "the turn goes the wrong way",
                "About z, a positive angle turns x towards y; about x, y towards z; about y, z towards x. Check the "
                "sines' signs."};
    case Mistake::AxisNotNormalized:
        return {"axis_not_normalized", "the axis is used at the length that it arrives with",
                "What length does the formula assume?"};
    case Mistake::WrongOrder:
        return {"wrong_order", "the factors are multiplied in another order",
                "The one that stands next to the vector acts first."};
    case Mistake::RightNotNormalized:
        return {"right_not_normalized", "the camera's right axis is not brought to unit length",
                "How long is a cross product of vectors that are not at right angles?"};
    case Mistake::UpNotRecomputed:
        return {"up_not_recomputed", "the given up serves as the camera's own",
                "It need not be at right angles to the view, and the camera's has to be."};
    case Mistake::TranslationNotRotated:
        return {"translation_not_rotated", "the eye's position goes into the translation without being turned",
                "Which comes first: moving the eye to the origin, or turning?"};
    case Mistake::TranslationSign:
        return {"translation_sign", "the translation is negated",
                "This matrix has to bring a point to the origin, not take the origin there."};
    case Mistake::RotationTransposed:
        return {"rotation_transposed", "the camera's axes are written into the 3×3 part transposed",
                "Each view coordinate should be a dot product with one of them."};
    case Mistake::CameraNotInverted:
        return {"camera_not_inverted", "the matrix places the camera in the world",
                "The view matrix has to go the other way."};
    case Mistake::CrossSwapped:
        return {"cross_swapped", "a cross product has its operands swapped",
                "Since a × b = −(b × a), check that each gives the axis that you mean."};
    case Mistake::ForwardNotNegated:
        return {"forward_not_negated", "the direction of view serves as the camera's z axis",
                "Down which half of the z axis does the camera look?"};
    case Mistake::LeftHanded:
        return {"left_handed", "the camera is taken to look down +z", "In this lab it looks down −z."};
    case Mistake::FullFov:
        return {"full_fov", "the tangent is taken of the whole field of view",
                "That runs from the bottom of the picture to the top. What angle is in the right triangle?"};
    case Mistake::AspectInverted:
        return {"aspect_inverted", "the aspect is used upside down",
                "A wider picture should fit more in. Should a larger aspect make the x scale larger, or smaller?"};
    case Mistake::CornerLeftOne:
        return {"corner_left_one", "the bottom-right cell is left at the identity's 1",
                "After this matrix, w should depend on z and nothing more."};
    case Mistake::WSign:
        return {"w_sign", "z goes into w with the wrong sign",
                "What sign has z in front of the camera, and what sign should w have?"};
    case Mistake::DepthZeroToOne:
        return {"depth_zero_to_one", "depth is mapped to 0..1, as in Direct3D and Vulkan",
                "Where does OpenGL put the near plane?"};
    case Mistake::SignedNearFar:
        return {"signed_near_far", "near and far go into a textbook's matrix that expects negative z values",
                "Here they arrive as distances."};
    case Mistake::OffAxisIgnored:
        return {"off_axis_ignored", "the rectangle is taken to be centred on the axis",
                "left need not be −right, nor bottom −top."};
    case Mistake::NormalUsesModel:
        return {"normal_uses_model", "the matrix's own 3×3 part is returned",
                "Under an uneven scale, that leaves a normal no longer at right angles to its surface."};
    case Mistake::InverseNotTransposed:
        return {"inverse_not_transposed", "the inverse alone is returned",
                "That turns normals the wrong way. One more operation is needed."};
    case Mistake::TransposedNotInverted:
        return {"transposed_not_inverted", "the transpose alone is returned",
                "That does not undo a scale. One more operation is needed."};
    case Mistake::NoDivide: return {"no_divide", "w is dropped", "It is 1 only until the projection."};
    case Mistake::DividedByZ:
        return {"divided_by_z", "z is what you divide by", "Which coordinate holds the distance after the projection?"};
    case Mistake::OriginIgnored:
        return {"origin_ignored", "the rectangle is taken to start at (0, 0)", "It has a corner of its own."};
    case Mistake::YFlipped:
        return {"y_flipped", "y is upside down",
                "The handout says which way y runs in the window, and which way in NDC."};
    case Mistake::SizeNotHalved:
        return {"size_not_halved", "the whole width and height are used where half is due",
                "How wide is the square from −1 to 1?"};
    case Mistake::DepthNotMapped:
        return {"depth_not_mapped", "z passes through unchanged", "It has to go from −1..1 to 0..1."};
    case Mistake::DividedBeforeClipping:
        return {"divided_before_clipping", "the ends are divided by w and then clipped",
                "What does that do to an end behind the eye? Clip against w itself."};
    case Mistake::HorizontalFov:
        return {"horizontal_fov", "the angle is taken as the horizontal field of view",
                "fovy runs from the bottom of the picture to the top. Which scale should the aspect change?"};
    case Mistake::ElementwiseProduct:
        return {"elementwise_product", "matrices are multiplied cell by cell",
                "NumPy's * does that. Its matrix product is @."};
    case Mistake::RoughPi:
        return {"rough_pi", "π, or the size of a degree, is typed with too few digits",
                "Your library has it in full, and a function that converts angles."};
    case Mistake::PositionW:
        return {"position_w", "the position is given a w other than 1",
                "What does w have to be, for a matrix's translation to count exactly once?"};
    case Mistake::MatrixUnused:
        return {"matrix_unused", "a matrix is left out",
                "A vertex passes through world space and view space on its way to clip space."};
    }
    return {};
}

} // namespace

std::string_view idOf(Mistake mistake) {
    return wordsFor(mistake).id;
}

std::string_view causeOf(Mistake mistake) {
    return wordsFor(mistake).cause;
}

std::string_view hintFor(Mistake mistake) {
    return wordsFor(mistake).hint;
}

bool canBeMadeUnder(const Rules& rules, Mistake mistake) {
    switch (mistake) {
    case Mistake::DegreesAsRadians:
    case Mistake::RoughPi: return !rules.usesRadians();
    case Mistake::LeftHanded:
    case Mistake::ForwardNotNegated: return !looksDownPlusZ(rules.convention);
    case Mistake::DepthZeroToOne:
    case Mistake::DepthNotMapped: return rules.convention == Convention::OpenGL;
    default: return true;
    }
}

} // namespace clipspace
