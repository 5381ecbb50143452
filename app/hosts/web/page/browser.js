// What the program asks of the page. browser.h is the other end.
import { canvas, cover } from "./elements.js";
import { paintGlyph } from "./glyphs.js";

export class Browser {
    /**
     * @param {string} source The page's own text.
     * @param {import("./store.js").Store} store
     */
    constructor(source, store) {
        this.picker = Object.assign(document.createElement("input"), { type: "file", multiple: true });
        /** A page may read the clipboard only as the user pastes. */
        this.pasted = "";

        this.ownSource = () => source;
        this.paintGlyph = paintGlyph;
        this.store = store.put.bind(store);
        this.forget = store.forget.bind(store);
        this.lock = store.lock.bind(store);
        this.unlock = store.unlock.bind(store);
        this.isLockedElsewhere = store.isLockedElsewhere.bind(store);
    }

    ownAddress() {
        return location.href;
    }

    usesCommandKey() {
        return /Mac|iPhone|iPad/.test(navigator.userAgent);
    }

    pickFiles() {
        this.picker.click();
    }

    /**
     * @param {string} name
     * @param {Uint8Array} bytes
     */
    download(name, bytes) {
        const MILLISECONDS_TO_SAVE = 60 * 1000;
        const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
        Object.assign(document.createElement("a"), { href, download: name }).click();
        setTimeout(() => URL.revokeObjectURL(href), MILLISECONDS_TO_SAVE);
    }

    clipboardText() {
        return this.pasted;
    }

    /** @param {string} text */
    setClipboardText(text) {
        // The older way works in a frame and over plain HTTP, where the newer is refused.
        const fill = (/** @type {ClipboardEvent} */ event) => {
            event.clipboardData?.setData("text/plain", text);
            event.preventDefault();
        };
        document.addEventListener("copy", fill);
        const wasCopied = document.execCommand("copy");
        document.removeEventListener("copy", fill);
        if (wasCopied) return;
        const offer = () => prompt("The browser would not copy this. Copy it from here:", text);
        if (navigator.clipboard) {
            navigator.clipboard.writeText(text).catch(offer);
        } else {
            setTimeout(offer);
        }
    }

    /** @param {string} cause */
    fail(cause) {
        if (canvas.getContext("webgl2")?.isContextLost()) return; // It will start again when that is back.
        cover(`clipspace has stopped. Reload the page, and it will offer your unsaved work. ${cause}`);
    }
}
