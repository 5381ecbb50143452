// A presentation fills the screen. One that a link has asked for does not, since a browser would refuse.

/** @param {import("./loop.js").Loop} loop */
export function followPresentation(loop) {
    let wasPresenting = loop.status.isPresenting;

    loop.watch(({ isPresenting }) => {
        if (isPresenting === wasPresenting) return;
        wasPresenting = isPresenting;
        // Where it is refused, the presentation goes on in the page.
        if (isPresenting && document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
        if (!isPresenting && document.fullscreenElement) document.exitFullscreen().catch(() => {});
    });

    // The browser keeps the Esc that ends full screen to itself.
    document.addEventListener("fullscreenchange", () => {
        if (document.fullscreenElement || !wasPresenting) return;
        loop.program.runAction("leave");
        loop.wake();
    });
}
