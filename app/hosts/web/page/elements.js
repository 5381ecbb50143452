// The parts of page.html.

/** @param {string} id */
export function element(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

export const canvas = /** @type {HTMLCanvasElement} */ (element("screen"));

/**
 * Covers the program with a message, or uncovers it if there is none.
 * @param {string} text
 */
export function cover(text) {
    element("message").textContent = text;
    element("progress").hidden = true;
    element("cover").hidden = text === "";
}
