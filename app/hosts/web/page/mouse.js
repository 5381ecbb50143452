// A mouse or a pen.
import { canvas } from "./elements.js";
import { modifiersOf } from "./keyboard.js";

/** @param {import("./loop.js").Loop} loop */
export function listenToMouse(loop) {
    const { program } = loop;

    /**
     * @param {"pointerdown" | "pointermove" | "pointerup" | "pointercancel" | "pointerleave"} type
     * @param {(event: PointerEvent) => void} handle
     */
    function on(type, handle) {
        canvas.addEventListener(type, (event) => {
            if (event.pointerType === "touch") return;
            handle(event);
            loop.wake();
        });
    }

    /** A second button arrives as a move, so each event is compared with the last. */
    let buttonsDown = 0;
    const BIT_OF_BUTTON = [1, 4, 2];
    const follow = (/** @type {PointerEvent} */ event) => {
        if (event.type !== "pointercancel") loop.movePointer(event);
        BIT_OF_BUTTON.forEach((bit, button) => {
            const isDown = (event.buttons & bit) !== 0;
            if (isDown !== ((buttonsDown & bit) !== 0)) program.setButton(button, isDown, modifiersOf(event));
        });
        buttonsDown = event.buttons;
    };

    on("pointerdown", (event) => {
        canvas.setPointerCapture(event.pointerId); // A drag goes on outside the page.
        follow(event);
    });
    on("pointermove", follow);
    on("pointerup", follow);
    on("pointercancel", follow);
    on("pointerleave", () => program.removePointer());
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());

    canvas.addEventListener("wheel", (event) => {
        if (event.ctrlKey) return; // The browser's own zoom.
        event.preventDefault();
        const notch = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 100 : 3;
        program.turnWheel(-event.deltaX / notch, -event.deltaY / notch);
        loop.wake();
    }, { passive: false });

    loop.watch(({ cursor }) => (canvas.style.cursor = cursor));
}
