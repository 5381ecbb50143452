// A screen reader cannot read a canvas, so the lesson's words, its choices and the notices are in the page too.
import { element } from "./elements.js";

/**
 * @typedef {object} Spoken
 * @property {string} title
 * @property {string} text
 * @property {string[]} choices
 * @property {string[]} notices
 * @property {boolean} hasNext
 * @property {boolean} hasPrevious
 */

/**
 * Text that is set again is read out again.
 * @param {string} id
 * @param {string} text
 */
function say(id, text) {
    if (element(id).textContent !== text) element(id).textContent = text;
}

/** @param {import("./loop.js").Loop} loop */
export function speak(loop) {
    const MILLISECONDS_AT_REST = 150; // So that a number which is being dragged is read once.
    let latest = "";
    let timer = 0;

    /**
     * @param {string} text
     * @param {number} index
     */
    function buttonFor(text, index) {
        const button = Object.assign(document.createElement("button"), { textContent: text, tabIndex: -1 });
        button.addEventListener("click", () => {
            loop.program.choose(index);
            loop.wake();
        });
        return button;
    }

    /** @param {Spoken} spoken */
    function show(spoken) {
        say("title", spoken.title);
        say("text", spoken.text);
        say("notices", spoken.notices.join("\n"));
        element("next").hidden = !spoken.hasNext;
        element("previous").hidden = !spoken.hasPrevious;
        const choices = element("choices");
        if (choices.textContent !== spoken.choices.join("")) choices.replaceChildren(...spoken.choices.map(buttonFor));
    }

    for (const action of ["next", "previous"]) {
        element(action).addEventListener("click", () => {
            loop.program.runAction(action);
            loop.wake();
        });
    }
    loop.watch(({ spoken }) => {
        if (spoken === "" || spoken === latest) return;
        latest = spoken;
        clearTimeout(timer);
        timer = setTimeout(() => show(JSON.parse(spoken)), MILLISECONDS_AT_REST);
    });
}
