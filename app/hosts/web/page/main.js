// Starts the program, and connects it to the page.
import { followAddress } from "./address.js";
import { Browser } from "./browser.js";
import { canvas, cover, element } from "./elements.js";
import { acceptFiles } from "./files.js";
import { followPresentation } from "./full_screen.js";
import { listenToKeyboard } from "./keyboard.js";
import { Loop } from "./loop.js";
import { listenToMouse } from "./mouse.js";
import { speak } from "./spoken.js";
import { Store } from "./store.js";
import { listenToTouch } from "./touch.js";

const NO_WEBGL = "This browser has no WebGL 2, which clipspace draws with. Turn on its graphics acceleration, or try " +
    "a current Chrome, Edge, Firefox or Safari.";

async function unpackModule() {
    const text = atob(element("module").textContent ?? "");
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; ++i) bytes[i] = text.charCodeAt(i);
    const packed = /** @type {ReadableStream} */ (new Response(bytes).body);
    return new Response(packed.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/**
 * A browser takes WebGL away when a machine sleeps or a driver restarts. The work is not in it, and stays.
 * @param {Loop} loop
 */
function surviveLostContext(loop) {
    canvas.addEventListener("webglcontextlost", (event) => {
        event.preventDefault(); // This asks for it back.
        loop.program.stopDrawing();
        cover("The browser has paused this page's graphics. Your work is kept, and the picture will come back.");
    });
    canvas.addEventListener("webglcontextrestored", () => {
        loop.program.startDrawing();
        cover("");
        loop.wake();
    });
}

/**
 * @param {Loop} loop
 * @param {Store} store
 */
function keepWorkOnLeaving(loop, store) {
    document.addEventListener("visibilitychange", () => loop.program.keepEverything(loop.now()));
    window.addEventListener("beforeunload", (event) => {
        loop.program.keepEverything(loop.now());
        if (!store.isUpToDate() && loop.program.status().hasUnsavedWork) event.preventDefault();
    });
}

async function start() {
    // Before anything changes it: an exported page is a copy of this one.
    const source = "<!DOCTYPE html>\n" + document.documentElement.outerHTML;
    window.clipspace = { report: () => "" };

    const [store, { Program }] = await Promise.all([
        Store.open(),
        unpackModule().then((wasmBinary) => createClipspace({ wasmBinary })),
    ]);
    const browser = new Browser(source, store);
    const program = new Program(browser, store.takeFiles(), element("parcel").textContent ?? "", location.hash);
    if (!program.startDrawing()) {
        cover(NO_WEBGL);
        return;
    }

    const loop = new Loop(program);
    listenToMouse(loop);
    listenToTouch(loop);
    listenToKeyboard(loop, browser);
    acceptFiles(loop, browser.picker, Program.largestFile());
    followAddress(loop);
    followPresentation(loop);
    speak(loop);
    surviveLostContext(loop);
    keepWorkOnLeaving(loop, store);
    window.clipspace.report = () => loop.report();
    cover("");
    loop.tick();
}

start().catch((error) => cover(`clipspace could not start in this browser, which may be too old: ${error}`));
