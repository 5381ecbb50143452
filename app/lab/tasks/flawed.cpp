#include "lab/tasks/flawed.h"

#include "math/transforms.h"

#include <algorithm>
#include <numeric>

namespace clipspace {

double flawedAngle(double angle, const Flaws& flaws) {
    const double turned = flaws.has(Mistake::DegreesAsRadians) ? glm::degrees(angle) : angle;
    return flaws.has(Mistake::OppositeRotation) ? -turned : turned;
}

Mat4 flawedProduct(const std::vector<Mat4>& factors, const Flaws& flaws) {
    std::vector<size_t> order(factors.size());
    std::iota(order.begin(), order.end(), 0);
    for (int i = 0; i <= flaws.wayOf(Mistake::WrongOrder); ++i) std::next_permutation(order.begin(), order.end());
    Mat4 product = kIdentity;
    for (const size_t index : order) product *= factors[index];
    return product;
}

Mat4 translationFromZeros(const Vec3& offset) {
    return translation(offset) - kIdentity;
}

Numbers withFlawedCells(Mat4 m, const Flaws& flaws, bool isProjection) {
    for (const Flaw& flaw : flaws.list) {
        switch (flaw.mistake) {
        case Mistake::Transposed: m = glm::transpose(m); break;
        case Mistake::TranslationInBottomRow:
            for (int i = 0; i < 3; ++i) std::swap(m[3][i], m[i][3]);
            break;
        case Mistake::ZeroStart:
            if (flaw.way == 0) m[3][3] = 0;
            break;
        case Mistake::TranslationSign: m[3] *= Vec4(-1, -1, -1, 1); break;
        case Mistake::CornerLeftOne: m[3][3] = 1; break;
        case Mistake::WSign: m[2][3] = 1; break;
        case Mistake::DepthZeroToOne: m = translation({0, 0, 0.5}) * scaling({1, 1, 0.5}) * m; break;
        case Mistake::LeftHanded: // The second way leaves a frustum's off-centre cells as they were.
            if (isProjection) m[2] *= flaw.way == 0 ? Vec4(-1) : Vec4(1, 1, -1, -1);
            break;
        default: break;
        }
    }
    return numbersOf(m);
}

} // namespace clipspace
