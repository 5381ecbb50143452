// Keys, pasting, and text that comes with no key: from an input method, or the keyboard of a touch screen.
import { canvas, element } from "./elements.js";

/**
 * @param {KeyboardEvent | MouseEvent} event
 * @returns {Modifiers}
 */
export function modifiersOf(event) {
    return { control: event.ctrlKey || event.metaKey, shift: event.shiftKey, alt: event.altKey };
}

/**
 * What is on the key's cap, except where that would leave a shortcut with no key: the digits of a French keyboard, and
 * the letters of a Russian one.
 * @param {KeyboardEvent} event
 */
function nameOf(event) {
    const place = /^(Key|Digit)(.)$/.exec(event.code);
    if (place && event.key.length === 1 && !/[a-z0-9.+-]/i.test(event.key)) return place[2];
    return event.key;
}

/**
 * While a field is being typed into, an unseen one of the browser's has the focus, and passes on what it is given.
 * @param {import("./loop.js").Loop} loop
 * @param {(name: string) => void} tap
 * @param {(text: string) => void} type
 */
function listenToUnseenField(loop, tap, type) {
    const FILLER = " "; // Something for Backspace to delete, or a touch screen would not report it.
    const field = /** @type {HTMLInputElement} */ (element("typing"));

    function passOn() {
        if (field.value === "") tap("Backspace");
        type(field.value.replace(FILLER, ""));
        field.value = FILLER;
        loop.wake();
    }
    field.addEventListener("input", (event) => {
        if (!(/** @type {InputEvent} */ (event).isComposing)) passOn();
    });
    field.addEventListener("compositionend", passOn);

    loop.watch(({ isTyping }) => {
        field.setAttribute("aria-hidden", String(!isTyping));
        if (isTyping && document.activeElement !== field) {
            field.value = FILLER;
            field.focus({ preventScroll: true });
        }
        if (!isTyping && document.activeElement === field) canvas.focus({ preventScroll: true });
    });
}

/**
 * @param {import("./loop.js").Loop} loop
 * @param {import("./browser.js").Browser} browser
 */
export function listenToKeyboard(loop, browser) {
    const { program } = loop;
    const NOTHING_HELD = { control: false, shift: false, alt: false };
    let lastKey = "";

    // Each key is released at once, since a browser drops the release of any that was pressed with Cmd.
    const tap = (/** @type {string} */ name, held = NOTHING_HELD) => {
        program.setKey(name, true, held);
        program.setKey(name, false, held);
    };
    const type = (/** @type {string} */ text) => {
        for (const character of text) program.typeCharacter(character.codePointAt(0) ?? 0);
    };

    window.addEventListener("keydown", (event) => {
        if (event.isComposing || event.target instanceof HTMLButtonElement) return;
        // Tab goes round the program's own controls, so there has to be a way out of them.
        const isLeaving = event.key === "Tab" && lastKey === "Escape" && window.parent !== window;
        if (event.key !== "Shift") lastKey = event.key;
        if (isLeaving) return;

        const held = modifiersOf(event);
        const name = nameOf(event);
        const isCharacter = [...event.key].length === 1 && (!held.control || event.getModifierState("AltGraph"));
        if (isCharacter && loop.status.isTyping) {
            type(event.key);
            event.preventDefault();
        } else if (program.usesKey(name, held)) {
            if (event.repeat) program.repeatKey(name, held);
            if (!event.repeat) tap(name, held);
            if (isCharacter) type(event.key);
            event.preventDefault();
        } else {
            program.setKey("", true, held);
            if (isCharacter && !held.alt) type(event.key);
        }
        loop.wake();
    });
    const showModifiers = (/** @type {Modifiers} */ held) => {
        program.setKey("", false, held);
        loop.wake();
    };
    window.addEventListener("keyup", (event) => showModifiers(modifiersOf(event)));
    window.addEventListener("blur", () => showModifiers(NOTHING_HELD));

    // What was pasted before may not be what the clipboard holds now.
    window.addEventListener("pointerdown", () => (browser.pasted = ""));
    document.addEventListener("paste", (event) => {
        event.preventDefault();
        browser.pasted = event.clipboardData?.getData("text/plain") ?? "";
        tap("V", { ...NOTHING_HELD, control: true });
        showModifiers(NOTHING_HELD);
    });

    listenToUnseenField(loop, tap, type);
    if (window.parent === window) canvas.focus();
}
