#include "lab/tasks/flawed.h"

#include "math/transforms.h"

namespace clipspace {
namespace {

Mat4 withTranslationInBottomRow(Mat4 m) {
    for (int i = 0; i < 3; ++i) std::swap(m[3][i], m[i][3]);
    return m;
}

Mat4 withCorner(Mat4 m, double value) {
    m[3][3] = value;
    return m;
}

Mat4 withTranslationNegated(Mat4 m) {
    m[3] *= Vec4(-1, -1, -1, 1);
    return m;
}

Mat4 withPlusZInW(Mat4 m) {
    m[2][3] = 1;
    return m;
}

Mat4 withDepthFromZero(const Mat4& m) {
    return translation({0, 0, 0.5}) * scaling({1, 1, 0.5}) * m;
}

Mat4 lookingDownPlusZ(Mat4 projection, const Flaw& flaw) {
    projection[2] *= contains(flaw.ways, Way::OffCentreCellsKept) ? Vec4(1, 1, -1, -1) : Vec4(-1);
    return projection;
}

Mat4 withFlawedCell(const Mat4& m, const Flaw& flaw) {
    switch (flaw.mistake) {
    case Mistake::Transposed: return glm::transpose(m);
    case Mistake::TranslationInBottomRow: return withTranslationInBottomRow(m);
    case Mistake::ZeroStart: return flaw.ways.empty() ? withCorner(m, 0) : m;
    case Mistake::TranslationSign: return withTranslationNegated(m);
    case Mistake::CornerLeftOne: return withCorner(m, 1);
    case Mistake::WSign: return withPlusZInW(m);
    case Mistake::DepthZeroToOne: return withDepthFromZero(m);
    default: return m;
    }
}

} // namespace

double flawedAngle(double angle, const Flaws& flaws) {
    if (flaws.has(Mistake::DegreesAsRadians)) angle = glm::degrees(angle);
    return flaws.has(Mistake::OppositeRotation) ? -angle : angle;
}

Mat4 flawedProduct(const Mat4& a, const Mat4& b, const Flaws& flaws) {
    return flaws.has(Mistake::WrongOrder) ? b * a : a * b;
}

Mat4 flawedProduct(const Mat4& a, const Mat4& b, const Mat4& c, const Flaws& flaws) {
    if (flaws.has(Mistake::WrongOrder, Way::OrderACB)) return a * c * b;
    if (flaws.has(Mistake::WrongOrder, Way::OrderBAC)) return b * a * c;
    if (flaws.has(Mistake::WrongOrder, Way::OrderBCA)) return b * c * a;
    if (flaws.has(Mistake::WrongOrder, Way::OrderCAB)) return c * a * b;
    if (flaws.has(Mistake::WrongOrder, Way::OrderCBA)) return c * b * a;
    return a * b * c;
}

Mat4 translationFromZeros(const Vec3& offset) {
    return translation(offset) - kIdentity;
}

Mat4 flawedTranslation(const Vec3& offset, const Flaws& flaws) {
    return flaws.has(Mistake::ZeroStart, Way::TranslationFromZeros) ? translationFromZeros(offset)
                                                                    : translation(offset);
}

Numbers withFlawedCells(Mat4 m, const Flaws& flaws) {
    for (const Flaw& flaw : flaws.list) m = withFlawedCell(m, flaw);
    return numbersOf(m);
}

Numbers withFlawedProjectionCells(Mat4 m, const Flaws& flaws) {
    for (const Flaw& flaw : flaws.list) {
        m = flaw.mistake == Mistake::LeftHanded ? lookingDownPlusZ(m, flaw) : withFlawedCell(m, flaw);
    }
    return numbersOf(m);
}

std::vector<Flaw> wrongOrdersOfThree() {
    std::vector<Flaw> flaws;
    for (const Way order : {Way::OrderACB, Way::OrderBAC, Way::OrderBCA, Way::OrderCAB, Way::OrderCBA}) {
        flaws.push_back({Mistake::WrongOrder, {order}});
    }
    return flaws;
}

std::vector<Flaw> allFlawsOf(std::initializer_list<std::vector<Flaw>> lists) {
    std::vector<Flaw> all;
    for (const std::vector<Flaw>& list : lists) append(all, list);
    return all;
}

} // namespace clipspace
