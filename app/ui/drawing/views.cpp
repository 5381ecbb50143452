#include "ui/drawing/views.h"

#include "gl/driver.h"

namespace clipspace {
namespace {

// As many as can be drawn at a frame rate that suits a drag.
constexpr size_t kTrianglesInSoftware = 20'000;
constexpr size_t kTrianglesOnGpu = 2'000'000;

} // namespace

Views::Views(Renderer& renderer, const Quality& quality)
    : renderer_(renderer), quality_(quality), isInSoftware_(rendersInSoftware()),
      sketchTriangles_(isInSoftware_ ? kTrianglesInSoftware : kTrianglesOnGpu) {}

const RenderTarget& Views::camera(const Shot& shot, const CameraExtras& extras, bool exact) {
    camera_.wanted = CameraOrder{.shot = shot, .extras = extras, .exact = exact};
    return camera_.target;
}

const RenderTarget& Views::observer(Figure figure, const Shot& shot) {
    observer_.wanted = ObserverOrder{.figure = std::move(figure), .shot = shot};
    return observer_.target;
}

/// Returns whether the slot has to be drawn now.
template <typename Order>
bool Views::takeOrder(Slot<Order>& slot, const Moment& moment) const {
    std::optional<Order> wanted = std::exchange(slot.wanted, std::nullopt);
    if (!wanted) {
        slot.isRough = false;
        return false;
    }
    if (slot.drawn != wanted) {
        slot.drawnBefore = std::exchange(slot.drawn, std::move(wanted));
        slot.changedAt = moment.now;
        slot.isRough = quality_.isInteractive && (isInSoftware_ || moment.hasHeavyMesh);
        return true;
    }

    const bool isStill = moment.now - slot.changedAt >= kSecondsUntilStill;
    const bool wouldStallDrag = moment.hasHeavyMesh && moment.midGesture;
    if (!slot.isRough || !isStill || wouldStallDrag) return false;
    slot.isRough = false;
    return true;
}

Shot Views::withQuality(Shot shot, bool isRough, const Moment& moment) const {
    const bool isHurried = isRough || (moment.hasHeavyMesh && quality_.isInteractive);
    shot.samples = isInSoftware_ && isHurried ? 1 : quality_.samples;
    shot.sketchTriangles = isRough ? sketchTriangles_ : 0;
    return shot;
}

void Views::draw(const Document& document, double now, bool midGesture) {
    const auto isHeavy = [&](const PlacedObject& object) {
        return object.visible && object.mesh && object.mesh->triangleCount() > 10 * sketchTriangles_;
    };
    const Moment moment{now, midGesture, anyOf(document.pipeline().objects, isHeavy)};

    if (camera_.wanted) camera_.wanted->revision = document.revision();
    if (takeOrder(camera_, moment)) {
        const CameraOrder& order = *camera_.drawn;
        Shot shot = withQuality(order.shot, camera_.isRough, moment);
        if (order.exact) shot.samples = 1;
        renderer_.drawCamera(document.pipeline(), shot, camera_.target, order.extras);
        if (camera_.changedAt == now) ++cameraPictures_;
    }

    if (observer_.wanted && observer_.wanted->figure.picture) observer_.wanted->cameraPicture = cameraPictures_;
    if (takeOrder(observer_, moment)) {
        const ObserverOrder& order = *observer_.drawn;
        const Shot shot = withQuality(order.shot, observer_.isRough, moment);
        const bool isSameShot = std::exchange(observersShot_, shot) == shot;
        const Figure* held = observer_.isRough && isSameShot ? &observer_.drawnBefore->figure : nullptr;
        renderer_.drawFigure(order.figure, shot, observer_.target, camera_.target, held);
        observer_.drawnBefore.reset();
    }
}

} // namespace clipspace
