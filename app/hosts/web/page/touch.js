// Fingers, as a mouse: a tap clicks, a pinch turns the wheel, and a drag drags, or scrolls what can be scrolled.
import { canvas } from "./elements.js";

const NOTHING_HELD = { control: false, shift: false, alt: false };
const PIXELS_OF_A_TAP = 8;
const PIXELS_IN_A_NOTCH = 85;
const ZOOM_IN_A_NOTCH = 1 / 0.88;

/** @typedef {{clientX: number, clientY: number}} Place */

/** @param {import("./loop.js").Loop} loop */
export function listenToTouch(loop) {
    const { program } = loop;
    /** @type {"undecided" | "drag" | "scroll" | "pinch" | "over"} */
    let gesture = "over";
    /** @type {Place} */
    let last = { clientX: 0, clientY: 0 };
    let spread = 0;

    const press = (/** @type {boolean} */ isDown) => program.setButton(0, isDown, NOTHING_HELD);
    const spreadOf = (/** @type {TouchList} */ touches) =>
        Math.hypot(touches[0].clientX - touches[1].clientX, touches[0].clientY - touches[1].clientY);

    /** @param {Place} place */
    function decide(place) {
        const across = Math.abs(place.clientX - last.clientX);
        const down = Math.abs(place.clientY - last.clientY);
        if (Math.hypot(across, down) < PIXELS_OF_A_TAP) return;
        loop.catchUp(); // To learn what is under the finger.
        gesture = down > across && loop.status.isOverScrollingArea ? "scroll" : "drag";
        if (gesture === "drag") press(true);
    }

    /** @param {TouchEvent} event */
    function start({ touches }) {
        if (gesture === "drag") press(false);
        gesture = touches.length === 1 ? "undecided" : "pinch";
        if (gesture === "pinch") spread = spreadOf(touches);
        last = touches[0];
        loop.movePointer(last);
    }

    /** @param {TouchEvent} event */
    function move({ touches }) {
        if (gesture === "undecided") decide(touches[0]);
        if (gesture === "drag") loop.movePointer(touches[0]);
        if (gesture === "scroll") {
            program.turnWheel(0, (touches[0].clientY - last.clientY) / PIXELS_IN_A_NOTCH);
            last = touches[0];
        }
        if (gesture === "pinch" && spread > 0 && spreadOf(touches) > 0) {
            program.turnWheel(0, Math.log(spreadOf(touches) / spread) / Math.log(ZOOM_IN_A_NOTCH));
            spread = spreadOf(touches);
        }
    }

    /** @param {TouchEvent} event */
    function end(event) {
        const isTap = gesture === "undecided" && event.type === "touchend";
        if (isTap) press(true);
        if (isTap || gesture === "drag") press(false);
        gesture = "over";
        program.removePointer();
        if (isTap) loop.catchUp(); // A keyboard or a file picker opens only during the tap itself.
    }

    /**
     * @param {"touchstart" | "touchmove" | "touchend" | "touchcancel"} type
     * @param {(event: TouchEvent) => void} handle
     */
    function on(type, handle) {
        canvas.addEventListener(type, (event) => {
            if (event.cancelable) event.preventDefault(); // Or the browser would make mouse events of it too.
            handle(event);
            loop.wake();
        }, { passive: false });
    }
    on("touchstart", start);
    on("touchmove", move);
    on("touchend", end);
    on("touchcancel", end);
}
