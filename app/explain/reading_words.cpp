#include "explain/reading_words.h"

#include "explain/affine_reading.h"
#include "explain/lens_reading.h"
#include "math/number_text.h"

#include <fmt/format.h>

#include <cmath>

namespace clipspace {
namespace {

std::string shownNumber(double value) {
    return shortText(value, 6);
}

std::string shownNumbers(std::initializer_list<double> values) {
    std::vector<std::string> texts;
    for (const double value : values) texts.push_back(shownNumber(value));
    return "(" + joined(texts, ", ") + ")";
}

std::string shownVector(const Vec3& v) {
    return shownNumbers({v.x, v.y, v.z});
}

/// Four decimals are enough to see which way it points.
std::string shownDirection(const Vec3& v) {
    return shownNumbers({roundedTo(v.x, 4), roundedTo(v.y, 4), roundedTo(v.z, 4)});
}

std::string titleOf(Convention convention) {
    return split(traitsOf(convention).title, ',')[0];
}

std::string lensCall(const LensValues& lens, bool isOrtho) {
    const auto [l, r, b, t, n, f] = lens.volume;
    if (isOrtho) return "ortho" + shownNumbers({l, r, b, t, n, f});
    const std::string planes = shownNumber(n) + ", " + (lens.isInfinite ? "∞" : shownNumber(f));
    const std::string depth = lens.isReversed ? ", with reversed depth" : "";
    if (lens.isCentred) {
        return fmt::format("perspective({}°, {}, {}){}", shownNumber(lens.fovy), shownNumber(lens.aspect), planes,
                           depth);
    }
    return fmt::format("frustum({}, {}, {}, {}, {}){}", shownNumber(l), shownNumber(r), shownNumber(b), shownNumber(t),
                       planes, depth);
}

/// Many cameras look at the origin, and the matrix does not say how far away the center is.
std::string cameraCall(const CameraValues& camera) {
    const std::optional<Vec3> toOrigin = unit(-camera.eye);
    const bool facesOrigin = toOrigin && glm::distance(*toOrigin, camera.forward) < 2e-3;
    const std::string center = facesOrigin ? "(0, 0, 0)" : "eye + " + shownDirection(camera.forward);
    return fmt::format("lookAt({}, {}, {})", shownVector(camera.eye), center, shownDirection(camera.up));
}

std::string modelCall(const ModelValues& model) {
    std::vector<std::string> factors;
    if (model.translation != Vec3(0)) factors.push_back("translate" + shownVector(model.translation));
    if (model.angle != 0) {
        factors.push_back(fmt::format("rotate({}°, {})", shownNumber(model.angle), shownDirection(model.axis)));
    }
    if (model.shear != Vec3(0)) {
        factors.push_back(fmt::format("shear(xy {}, xz {}, yz {})", shownNumber(model.shear.x),
                                      shownNumber(model.shear.y), shownNumber(model.shear.z)));
    }
    if (model.scale != Vec3(1)) factors.push_back("scale" + shownVector(model.scale));
    return factors.empty() ? "identity" : joined(factors, " · ");
}

std::string lensWords(const LensValues& lens) {
    const std::string shape = lens.isCentred
                                  ? fmt::format("a perspective that is {}° high", shownNumber(std::abs(lens.fovy)))
                                  : "an off-centre perspective";
    const std::string end = lens.isInfinite ? fmt::format("infinity, or to at least {}: these digits cannot tell",
                                                          shownNumber(lens.volume.f))
                                            : shownNumber(lens.volume.f);
    return fmt::format("{}, and sees from {} to {}", shape, shownNumber(lens.volume.n), end);
}

std::string cameraWords(const CameraValues& camera) {
    return fmt::format("a camera at {}, looking along {}", shownVector(camera.eye), shownDirection(camera.forward));
}

std::string modelWords(const ModelValues& model) {
    std::vector<std::string> parts;
    if (glm::abs(model.scale) != Vec3(1)) parts.push_back("a scale by " + shownVector(glm::abs(model.scale)));
    if (model.scale.x < 0) parts.emplace_back("a mirror in x");
    if (model.shear != Vec3(0)) parts.emplace_back("a shear");
    if (model.angle != 0) parts.push_back(fmt::format("a turn of {}°", shownNumber(model.angle)));
    if (model.translation != Vec3(0)) parts.push_back("a translation by " + shownVector(model.translation));
    return parts.empty() ? "the identity, which changes nothing" : joined(parts, ", then ");
}

std::string meantAs(MatrixKind kind) {
    switch (kind) {
    case MatrixKind::View: return "meant as a view matrix";
    case MatrixKind::Model: return "meant as a model matrix";
    case MatrixKind::Other: return "no plain projection, view or model matrix";
    default: return "meant as a projection";
    }
}

std::string notFiniteWords(MatrixKind kind) {
    const std::string fact = "It holds NaN or infinity, which spreads to every vertex. ";
    if (kind == MatrixKind::View) {
        return fact + "lookAt gives that if the eye is at the center, or up lies along the view.";
    }
    if (kind == MatrixKind::Model || kind == MatrixKind::Other) {
        return fact + "Look for a division by zero, or a zero vector being normalised.";
    }
    return fact + "Look for an aspect of 0, as from dividing whole numbers or an empty window, or for near = far.";
}

std::string cornerWords(const Reading& reading) {
    std::string words = "Its bottom-right cell is 1, left over from the identity, where a perspective has 0.";
    const MeasuredMatrix matrix = reading.has(MatrixFault::Transposed) ? reading.matrix.transposed() : reading.matrix;
    const Reading product =
        readingOf(matrix, NameSays::Product, reading.lens ? reading.lens->convention : Convention::OpenGL);
    if (product.kind == MatrixKind::Combined) {
        words += " If it is a product P·V, it may be right: " + callOf(product) + ".";
    }
    return words;
}

std::string notRigidWords(const Reading& reading) {
    const Mat4 view = reading.mended().cells;
    if (glm::determinant(view) < 0) {
        return "It mirrors the world, which a camera does not. Is a cross product swapped, or an axis negated?";
    }
    const Vec3 right(rowOf(view, 0));
    const Vec3 up(rowOf(view, 1));
    const Vec3 back(rowOf(view, 2));
    const auto apart = [](const Vec3& a, const Vec3& b) {
        return shortText(glm::degrees(std::atan2(glm::length(glm::cross(a, b)), glm::dot(a, b))));
    };
    return fmt::format("It is not rigid, so it stretches the world. The camera's axes have lengths {}, {} and {}, and "
                       "are {}°, {}° and {}° apart. "
                       "They should have length 1, at right angles.",
                       shortText(glm::length(right)), shortText(glm::length(up)), shortText(glm::length(back)),
                       apart(right, up), apart(up, back), apart(back, right));
}

/// Its rows are then the camera's axes, scaled, and so are at right angles where its columns are not.
bool mayBeOrthoTimesView(const Reading& reading) {
    const Mat4 cells = reading.mended().cells;
    const auto axis = [&](int row) { return glm::normalize(Vec3(rowOf(cells, row % 3))); };
    const auto isSquareToNext = [&](int row) { return std::abs(glm::dot(axis(row), axis(row + 1))) < 0.02; };
    return reading.model->shear != Vec3(0) && allOf(std::array{0, 1, 2}, isSquareToNext);
}

std::optional<LensValues> lensIn(const Reading& reading, Convention convention) {
    if (reading.kind == MatrixKind::Ortho) return orthoValuesOf(reading.mended(), convention);
    const auto lens = reading.kind == MatrixKind::Combined ? productsLensOf(reading.mended(), convention)
                                                           : frustumValuesOf(reading.mended(), convention);
    return lens && lens->fovy > 0 ? lens : std::nullopt;
}

} // namespace

std::string callOf(const Reading& reading) {
    if (reading.model) return modelCall(*reading.model);
    std::vector<std::string> factors;
    if (reading.lens) factors.push_back(lensCall(*reading.lens, reading.kind == MatrixKind::Ortho));
    if (reading.camera) factors.push_back(cameraCall(*reading.camera));
    return joined(factors, " · ");
}

std::string sentenceOf(const Reading& reading) {
    std::string what = meantAs(reading.kind);
    if (reading.model) what = modelWords(*reading.model);
    if (reading.camera) what = cameraWords(*reading.camera);
    if (reading.lens) {
        what = reading.kind == MatrixKind::Ortho ? "an orthographic projection" : lensWords(*reading.lens);
    }
    if (reading.lens && reading.camera) what = "a product P·V, of " + cameraWords(*reading.camera) + ", and " + what;
    return (reading.canBeMended() ? "Once mended, it is " : "It is ") + what + ".";
}

std::string faultWords(const Reading& reading, MatrixFault fault) {
    switch (fault) {
    case MatrixFault::Transposed:
        return "It is transposed: it makes sense only with its rows and columns swapped. GLM and OpenGL keep a matrix "
               "by columns.";
    case MatrixFault::CornerLeftOne: return cornerWords(reading);
    case MatrixFault::NotFinite: return notFiniteWords(reading.kind);
    case MatrixFault::Singular:
        return "As printed, it is singular, and flattens everything. Look for a scale of 0, or a matrix that started "
               "from zeros. If a 0 may be a small number, print more digits.";
    case MatrixFault::NearZero:
        return "Its near plane is at 0, or too close for these digits to show, so every point gets the same depth. Try "
               "near = 0.1.";
    case MatrixFault::NotRigid: break;
    }
    return notRigidWords(reading);
}

std::vector<std::string> otherReadingsOf(const Reading& reading, Convention convention) {
    std::vector<std::string> notes;
    if (reading.model && mayBeRigid(reading.mended()) && reading.model->translation != Vec3(0)) {
        notes.push_back("As a view matrix, it is " +
                        cameraWords(cameraValuesOf(reading.mended(), convention, [](const Mat4& m) { return m; })) +
                        ".");
    }
    if (reading.model && hasOrthoShape(reading.mended()) && reading.mended().cells[2][2] < 0) {
        notes.push_back("As a projection, it is " + lensCall(orthoValuesOf(reading.mended(), convention), true) + ".");
    }
    if (reading.model && mayBeOrthoTimesView(reading)) {
        notes.emplace_back("An orthographic projection times a view, as for a shadow map, also looks like this.");
    }
    if (!reading.lens) return notes;

    const Mat4 cells = reading.mended().cells;
    if (reading.isProjection() && reading.lens->isReversed && convention == Convention::OpenGL && cells[2][2] > 1) {
        notes.push_back(fmt::format("That is for depths from 1 to 0. From 1 to −1, as when near and far are swapped, "
                                    "it sees from about {} to {}.",
                                    shortText(cells[3][2] / (cells[2][2] + 1), 2),
                                    shortText(cells[3][2] / (cells[2][2] - 1), 1)));
    }

    if (reading.kind == MatrixKind::Ortho &&
        std::min(std::abs(cells[0][0]), std::abs(cells[1][1])) < 100 * reading.matrix.at(0, 0).doubt) {
        notes.emplace_back("Its scales have few digits, so these planes are rough. Print more decimals.");
    }
    if (reading.lens->fovy < 0) {
        notes.emplace_back("Both its scales are negative, which turns the picture upside down. An angle in degrees, "
                           "taken as radians, can do that.");
    }
    if (reading.lens->convention != convention) {
        notes.push_back(fmt::format("That is in the convention of {}. In that of {}, it is no ordinary projection.",
                                    titleOf(reading.lens->convention), titleOf(convention)));
    }
    const bool isOrtho = reading.kind == MatrixKind::Ortho;
    for (size_t i = 0; i < kConventionKeys.size(); ++i) {
        const std::optional<LensValues> other = lensIn(reading, static_cast<Convention>(i));
        if (!other || lensCall(*other, isOrtho) == lensCall(*reading.lens, isOrtho)) continue;
        notes.push_back(
            fmt::format("In the convention of {}, it is {}.", titleOf(other->convention), lensCall(*other, isOrtho)));
    }
    return notes;
}

} // namespace clipspace
