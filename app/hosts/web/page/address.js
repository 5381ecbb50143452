// The address follows the lesson and its step, and the program follows the address.

/** @param {import("./loop.js").Loop} loop */
export function followAddress(loop) {
    // In a frame, Back belongs to the page around it.
    const isInFrame = window.parent !== window;
    let fragment = loop.status.fragment;
    let isArriving = false;

    window.addEventListener("hashchange", () => {
        isArriving = true;
        loop.program.goToAddress(location.hash);
        loop.wake();
    });

    loop.watch((status) => {
        if (document.title !== status.title) document.title = status.title;
        if (status.isOpening) return;
        if (status.fragment !== fragment && status.fragment !== location.hash.slice(1)) {
            const address = location.href.split("#")[0] + (status.fragment ? "#" + status.fragment : "");
            try {
                history[isArriving || isInFrame ? "replaceState" : "pushState"](null, "", address);
            } catch {
                // A sandboxed frame may not change its address, and Safari limits how often any page does.
            }
        }
        fragment = status.fragment;
        isArriving = false;
    });
}
