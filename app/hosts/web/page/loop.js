// Gives the program a turn whenever it has asked for one, or something has happened.
import { canvas } from "./elements.js";

export class Loop {
    /** @param {Program} program */
    constructor(program) {
        this.program = program;
        this.status = program.status();
        /** @type {((status: Status) => void)[]} */
        this.watchers = [];
        this.timer = 0;
        this.frameRequest = 0;
        this.size = { width: 0, height: 0 };
        this.followSize();
    }

    now() {
        return performance.now() / 1000;
    }

    /** One pixel of the canvas for each of the screen's, which only some browsers can count exactly. */
    followSize() {
        const observer = new ResizeObserver(([entry]) => {
            const exact = entry.devicePixelContentBoxSize?.[0];
            this.size = { width: exact?.inlineSize ?? 0, height: exact?.blockSize ?? 0 };
            this.tick(); // At once, since the old picture would be shown stretched.
        });
        try {
            observer.observe(canvas, { box: "device-pixel-content-box" });
        } catch {
            observer.observe(canvas);
        }
    }

    fitCanvas() {
        const fitted = (/** @type {number} */ exact, /** @type {number} */ cssPixels) => {
            const estimate = Math.round(cssPixels * devicePixelRatio);
            return Math.abs(exact - estimate) <= 2 ? exact : estimate;
        };
        const width = fitted(this.size.width, canvas.clientWidth);
        const height = fitted(this.size.height, canvas.clientHeight);
        if (canvas.width !== width) canvas.width = width;
        if (canvas.height !== height) canvas.height = height;
    }

    /** @param {(status: Status) => void} watcher It is called after each turn. */
    watch(watcher) {
        this.watchers.push(watcher);
    }

    wake() {
        if (!this.frameRequest) this.frameRequest = requestAnimationFrame(() => this.tick());
    }

    tick() {
        cancelAnimationFrame(this.frameRequest);
        clearTimeout(this.timer);
        this.frameRequest = 0;

        this.fitCanvas();
        const secondsToSleep = this.program.tick(this.now(), canvas.width, canvas.height, devicePixelRatio);
        this.status = this.program.status();
        for (const watcher of this.watchers) watcher(this.status);

        if (secondsToSleep === 0) {
            this.wake();
            return;
        }
        this.timer = setTimeout(() => {
            if (this.program.hasWork()) this.program.work();
            this.wake();
        }, 1000 * secondsToSleep);
    }

    /** Draws until all input has had its effect, for what must be known before an event's handler returns. */
    catchUp() {
        const MOST_FRAMES = 12;
        let frames = 0;
        do {
            this.tick();
        } while (this.status.hasInputWaiting && ++frames < MOST_FRAMES);
    }

    report() {
        return this.program.report();
    }

    /** @param {{clientX: number, clientY: number}} place */
    movePointer(place) {
        const scale = canvas.width / canvas.clientWidth;
        this.program.movePointer(place.clientX * scale, place.clientY * scale);
        this.wake();
    }
}
