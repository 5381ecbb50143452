// Files that the user picks or drops. A dropped folder brings all that it holds.

/** @typedef {{name: string, file: File}} NamedFile */

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<NamedFile[]>}
 */
async function filesUnder(entry) {
    if (entry.isFile) {
        const fileEntry = /** @type {FileSystemFileEntry} */ (entry);
        const file = await new Promise((resolve, reject) => fileEntry.file(resolve, reject));
        return [{ name: entry.fullPath.slice(1), file }];
    }
    const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
    const found = [];
    for (;;) {
        /** @type {FileSystemEntry[]} */
        const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
        if (batch.length === 0) return found;
        for (const inside of batch) found.push(...(await filesUnder(inside)));
    }
}

/**
 * Chromium reads no folder for a page that was opened from the disk.
 * @param {string} name
 * @returns {never}
 */
function refuseFolder(name) {
    throw new Error(`${name}: The browser would not read this folder. Select the files in it, and drop those.`);
}

/**
 * @param {DataTransfer} dropped
 * @returns {Promise<NamedFile[]>}
 */
async function droppedFiles(dropped) {
    const lists = Array.from(dropped.items, (item) => {
        const entry = item.webkitGetAsEntry();
        const file = item.getAsFile();
        if (entry?.isDirectory) return filesUnder(entry).catch(() => refuseFolder(entry.name));
        return file ? [{ name: file.name, file }] : [];
    });
    return (await Promise.all(lists)).flat();
}

/**
 * @param {import("./loop.js").Loop} loop
 * @param {HTMLInputElement} picker
 * @param {number} largestBytes Of all the files together.
 */
export function acceptFiles(loop, picker, largestBytes) {
    const mebibytes = (/** @type {number} */ bytes) => Math.ceil(bytes / 2 ** 20);

    /** @param {NamedFile[]} files */
    async function contentsOf(files) {
        const total = files.reduce((sum, { file }) => sum + file.size, 0);
        if (total > largestBytes) {
            const largest = files.reduce((first, second) => (second.file.size > first.file.size ? second : first));
            throw new Error(`${largest.name}: It is too large, at ${mebibytes(total)} MiB with the files beside it. ` +
                `The limit for the web page is ${mebibytes(largestBytes)} MiB. The desktop program takes 2 GiB.`);
        }
        const bytesOf = async (/** @type {File} */ file) => new Uint8Array(await file.arrayBuffer());
        return Promise.all(files.map(async ({ name, file }) => ({ name, bytes: await bytesOf(file) })));
    }

    /**
     * @param {Promise<NamedFile[]> | NamedFile[]} files
     * @param {boolean} werePicked
     */
    async function take(files, werePicked) {
        try {
            loop.program.takeFiles(await contentsOf(await files), werePicked);
        } catch (error) {
            loop.program.showError(error instanceof Error ? error.message : "The files could not be read.");
        }
        loop.wake();
    }

    picker.addEventListener("change", () => {
        take(Array.from(picker.files ?? [], (file) => ({ name: file.name, file })), true);
        picker.value = ""; // So that picking the same file again is a change too.
    });
    window.addEventListener("dragover", (event) => event.preventDefault());
    window.addEventListener("drop", (event) => {
        event.preventDefault();
        if (event.dataTransfer) take(droppedFiles(event.dataTransfer), false);
    });
}
