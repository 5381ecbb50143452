#include "scene/builtin_meshes.h"

#include "math/transforms.h"
#include "scene/mesh_builder.h"

#include <algorithm>
#include <numeric>
#include <string_view>

namespace clipspace {
namespace {

int nextPosition(const RawMesh& raw) {
    return static_cast<int>(raw.positions.size());
}

int addMaterial(RawMesh& raw, std::string name, const Vec3& color) {
    raw.materials.push_back({std::move(name), color});
    return static_cast<int>(raw.materials.size()) - 1;
}

void addBox(RawMesh& raw, const Vec3& low, const Vec3& high, int material = -1) {
    const int base = nextPosition(raw);
    for (const Vec3& corner : Bounds{low, high}.corners()) raw.positions.push_back(corner);
    for (std::vector<int> face :
         {std::vector{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}}) {
        for (int& corner : face) corner += base;
        raw.addFace(face, material);
    }
}

void addPolygon(RawMesh& raw, const std::vector<Vec3>& corners, int material = -1) {
    std::vector<int> face(corners.size());
    std::iota(face.begin(), face.end(), nextPosition(raw));
    raw.positions.insert(raw.positions.end(), corners.begin(), corners.end());
    raw.addFace(face, material);
}

/// Pulls a counter-clockwise outline in the xy-plane along z.
void addPrism(RawMesh& raw, const std::vector<Vec2>& outline, double back, double front, int material = -1) {
    const int base = nextPosition(raw);
    const int count = static_cast<int>(outline.size());
    const size_t firstElement = raw.elements.size();
    for (const double z : {front, back}) {
        for (const Vec2& corner : outline) raw.positions.emplace_back(corner, z);
    }
    std::vector<int> cap(outline.size());
    std::iota(cap.begin(), cap.end(), base);
    raw.addFace(cap, material);
    std::iota(cap.rbegin(), cap.rend(), base + count);
    raw.addFace(cap, material);
    for (int i = 0; i < count; ++i) {
        const int next = (i + 1) % count;
        raw.addFace({base + i, base + count + i, base + count + next, base + next}, material);
    }
    for (size_t i = firstElement; i < raw.elements.size(); ++i) raw.elements[i].smoothing = RawMesh::kFlat;
}

/// Spins a counter-clockwise profile of (radius, y) about the y axis, then places it.
void addLathe(RawMesh& raw, const std::vector<Vec2>& profile, int material = -1, const Mat4& placement = kIdentity) {
    constexpr int kSides = 32;
    std::vector<int> rings; // The first position of each. A ring on the axis is one position.
    for (const Vec2& point : profile) {
        if (!rings.empty() && point == profile.front()) {
            rings.push_back(rings.front()); // A closed profile ends on the ring that it began with.
            continue;
        }
        rings.push_back(nextPosition(raw));
        for (int side = 0; side < (point.x == 0 ? 1 : kSides); ++side) {
            raw.positions.emplace_back(placement * rotationY(360.0 * side / kSides) * Vec4(point, 0, 1));
        }
    }
    const auto at = [&](size_t ring, int side) { return rings[ring] + (profile[ring].x == 0 ? 0 : side % kSides); };
    for (size_t ring = 0; ring + 1 < profile.size(); ++ring) {
        for (int side = 0; side < kSides; ++side) {
            std::vector face{at(ring, side), at(ring, side + 1), at(ring + 1, side + 1), at(ring + 1, side)};
            face.erase(std::unique(face.begin(), face.end()), face.end());
            raw.addFace(face, material);
        }
    }
}

std::vector<Vec2> arc(const Vec2& center, double radius, double from, double to, int steps) {
    std::vector<Vec2> points;
    for (int i = 0; i <= steps; ++i) {
        const double angle = from + (to - from) * i / steps;
        points.push_back(center + radius * Vec2(cosDegrees(angle), sinDegrees(angle)));
    }
    return points;
}

void cube(RawMesh& raw) {
    addBox(raw, Vec3(-0.5), Vec3(0.5));
}

void cylinder(RawMesh& raw) {
    addLathe(raw, {{0, -0.5}, {0.5, -0.5}, {0.5, 0.5}, {0, 0.5}});
}

void cone(RawMesh& raw) {
    addLathe(raw, {{0, -0.5}, {0.5, -0.5}, {0, 0.5}});
}

void torus(RawMesh& raw) {
    addLathe(raw, arc({0.5, 0}, 0.2, 0, 360, 16));
}

void floorSquare(RawMesh& raw) {
    addPolygon(raw, {{-0.5, 0, 0.5}, {0.5, 0, 0.5}, {0.5, 0, -0.5}, {-0.5, 0, -0.5}});
}

void pointingArrow(RawMesh& raw) {
    addLathe(raw, {{0, 0}, {0.04, 0}, {0.04, 0.72}, {0.12, 0.72}, {0, 1}});
}

void tetrahedron(RawMesh& raw) {
    raw.positions = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    for (const auto& face : {std::vector{0, 1, 3}, {0, 2, 1}, {0, 3, 2}, {1, 2, 3}}) raw.addFace(face);
}

void sphere(RawMesh& raw) {
    addLathe(raw, arc({0, 0}, 0.5, -90, 90, 16));
    for (const Vec3& position : raw.positions) raw.normals.emplace_back(position);
    for (RawMesh::Corner& corner : raw.corners) corner.normal = corner.position;
}

/// A unit square in the xz-plane, in eight by eight tiles, which show how values are interpolated.
void checker(RawMesh& raw) {
    constexpr int kSide = 256;
    constexpr int kTile = kSide / 8;
    auto tiles = std::make_shared<Image>(Image{kSide, kSide, {}});
    for (int y = 0; y < kSide; ++y) {
        for (int x = 0; x < kSide; ++x) {
            const std::uint8_t grey = (x / kTile + y / kTile) % 2 == 0 ? 255 : 70;
            tiles->pixels.insert(tiles->pixels.end(), {grey, grey, grey, 255});
        }
    }
    floorSquare(raw);
    raw.materials.push_back({.name = "tiles", .diffuse = Vec3(0.95), .texture = tiles});
    raw.elements.back().material = 0;
    raw.uvs = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    for (RawMesh::Corner& corner : raw.corners) corner.uv = corner.position;
}

void triangle(RawMesh& raw) {
    addPolygon(raw, {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
    raw.colors = {{0.95, 0.3, 0.25}, {0.3, 0.85, 0.35}, {0.3, 0.5, 1}};
}

void segment(RawMesh& raw) {
    addPolygon(raw, {{0, 0, 0}, {1, 0, 0}});
    raw.elements.back().primitive = Primitive::Lines;
}

void letterF(RawMesh& raw) {
    addPrism(
        raw,
        {{0, 0}, {0.2, 0}, {0.2, 0.4}, {0.5, 0.4}, {0.5, 0.6}, {0.2, 0.6}, {0.2, 0.8}, {0.7, 0.8}, {0.7, 1}, {0, 1}}, 0,
        0.2);
    raw.elements[1].material = addMaterial(raw, "back", {0.35, 0.4, 0.5}); // Tells a mirror from a half turn.
}

void house(RawMesh& raw) {
    addPrism(raw, {{-0.5, 0}, {0.5, 0}, {0.5, 0.6}, {0, 1}, {-0.5, 0.6}}, -0.5, 0.5);
    const int roof = addMaterial(raw, "roof", {0.78, 0.3, 0.22});
    addPrism(raw, {{0, 1}, {0.6, 0.52}, {0.6, 0.59}, {0, 1.07}, {-0.6, 0.59}, {-0.6, 0.52}}, -0.57, 0.57, roof);
    const int wood = addMaterial(raw, "wood", {0.42, 0.28, 0.2});
    addBox(raw, {0.2, 0.75, -0.3}, {0.34, 1.12, -0.16}, wood);
    addBox(raw, {-0.32, 0, 0.5}, {-0.08, 0.42, 0.52}, wood);
    const int glass = addMaterial(raw, "glass", {0.52, 0.72, 0.86});
    addBox(raw, {0.1, 0.22, 0.5}, {0.34, 0.44, 0.52}, glass);
    addBox(raw, {0.5, 0.2, -0.2}, {0.52, 0.42, 0.2}, glass);
}

/// Faces +x, and stands on y = 0.
void cab(RawMesh& raw) {
    addPrism(raw, {{-0.35, 0}, {0.35, 0}, {0.35, 0.38}, {0.2, 0.78}, {-0.35, 0.78}}, -0.4, 0.4);
    const int glass = addMaterial(raw, "glass", {0.55, 0.74, 0.88});
    addPrism(raw, {{-0.2, 0.4}, {0.26, 0.4}, {0.15, 0.7}, {-0.2, 0.7}}, -0.408, 0.408, glass);
    addPrism(raw, {{0.32, 0.42}, {0.344, 0.42}, {0.231, 0.72}, {0.21, 0.72}}, -0.33, 0.33, glass);
    const int steel = addMaterial(raw, "steel", {0.3, 0.32, 0.37});
    addBox(raw, {0.3, -0.04, -0.42}, {0.4, 0.07, 0.42}, steel);
    addBox(raw, {0.34, 0.13, -0.17}, {0.36, 0.3, 0.17}, steel);
    const int lamp = addMaterial(raw, "lamp", {1, 0.93, 0.68});
    for (const double z : {-0.35, 0.23}) addBox(raw, {0.34, 0.16, z}, {0.365, 0.26, z + 0.12}, lamp);
}

void container(RawMesh& raw) {
    addBox(raw, {-0.8, 0, -0.45}, {0.8, 0.95, 0.45});
    addBox(raw, {-0.7, 0.16, -0.456}, {0.7, 0.24, 0.456}, addMaterial(raw, "stripe", {0.85, 0.33, 0.24}));
    addBox(raw, {-0.75, -0.12, -0.28}, {1.3, -0.002, 0.28}, addMaterial(raw, "chassis", {0.24, 0.26, 0.3}));
}

/// Turns about z. Its spokes show how far.
void wheel(RawMesh& raw) {
    const Mat4 ontoZ = rotationX(90);
    addLathe(raw, {{0.14, -0.07}, {0.21, -0.09}, {0.25, -0.06}, {0.25, 0.06}, {0.21, 0.09}, {0.14, 0.07}}, -1, ontoZ);
    addLathe(raw, {{0, -0.07}, {0.14, -0.07}, {0.14, 0.07}, {0, 0.07}}, addMaterial(raw, "hub", {0.78, 0.8, 0.85}),
             ontoZ);
    const int spokes = addMaterial(raw, "spokes", {0.42, 0.45, 0.52});
    addBox(raw, {-0.13, -0.018, -0.082}, {0.13, 0.018, 0.082}, spokes);
    addBox(raw, {-0.018, -0.13, -0.08}, {0.018, 0.13, 0.08}, spokes);
}

struct Recipe {
    std::string_view name;
    Vec3 color;
    void (*make)(RawMesh&);
};

const Recipe kRecipes[] = {
    {.name = "cube", .color = {0.9, 0.58, 0.28}, .make = cube},
    {.name = "tetrahedron", .color = {0.42, 0.74, 0.68}, .make = tetrahedron},
    {.name = "sphere", .color = {0.45, 0.62, 0.9}, .make = sphere},
    {.name = "cylinder", .color = {0.6, 0.76, 0.42}, .make = cylinder},
    {.name = "cone", .color = {0.9, 0.72, 0.32}, .make = cone},
    {.name = "torus", .color = {0.82, 0.5, 0.7}, .make = torus},
    {.name = "plane", .color = {0.6, 0.64, 0.7}, .make = floorSquare},
    {.name = "checker", .color = {1, 1, 1}, .make = checker},
    {.name = "triangle", .color = {1, 1, 1}, .make = triangle},
    {.name = "segment", .color = {0.9, 0.58, 0.28}, .make = segment},
    {.name = "arrow", .color = {0.9, 0.45, 0.4}, .make = pointingArrow},
    {.name = "letter_f", .color = {0.93, 0.62, 0.25}, .make = letterF},
    {.name = "house", .color = {0.9, 0.85, 0.74}, .make = house},
    {.name = "cab", .color = {0.85, 0.33, 0.24}, .make = cab},
    {.name = "container", .color = {0.88, 0.86, 0.8}, .make = container},
    {.name = "wheel", .color = {0.23, 0.25, 0.29}, .make = wheel},
};

const Recipe* findRecipe(const std::string& name) {
    for (const Recipe& recipe : kRecipes) {
        if (recipe.name == name) return &recipe;
    }
    return nullptr;
}

} // namespace

std::vector<std::string> builtInMeshNames() {
    std::vector<std::string> names;
    for (const Recipe& recipe : kRecipes) names.emplace_back(recipe.name);
    return names;
}

bool isBuiltInMesh(const std::string& name) {
    return findRecipe(name) != nullptr;
}

MeshPtr builtInMesh(const std::string& name) {
    const Recipe* recipe = findRecipe(name);
    if (!recipe) return nullptr;
    RawMesh raw;
    recipe->make(raw);
    Mesh mesh = buildMesh(std::move(raw));
    mesh.plainColor = recipe->color;
    return std::make_shared<const Mesh>(std::move(mesh));
}

MeshPtr placeholderMesh(std::string why) {
    RawMesh raw;
    for (const Vec3& corner : Bounds{Vec3(-0.5), Vec3(0.5)}.corners()) raw.positions.push_back(corner);
    raw.addFace({0, 1, 3, 2, 0, 4, 5, 1, 6, 4, 3, 7, 5, 2, 6, 7, 0});
    raw.elements.back().primitive = Primitive::Lines;
    Mesh mesh = buildMesh(std::move(raw));
    mesh.plainColor = {1, 0.35, 0.4};
    mesh.isPlaceholder = true;
    mesh.warnings.push_back(std::move(why));
    return std::make_shared<const Mesh>(std::move(mesh));
}

} // namespace clipspace
