// Files that outlast the tab, in IndexedDB. Where the browser refuses storage, they last until it closes.

const TABLE = "files";

/**
 * @template Result
 * @param {IDBRequest<Result>} request
 * @returns {Promise<Result>}
 */
function resultOf(request) {
    return new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
    });
}

export class Store {
    constructor() {
        /** @type {IDBDatabase | null} */
        this.database = null;
        /** @type {NamedBytes[]} */
        this.files = [];
        this.changesUnderWay = 0;
        this.hasFailed = false;
        /** The locks that other tabs held when this one opened. */
        this.othersLocks = new Set();
        /** @type {Map<string, (nothing: undefined) => void>} */
        this.releases = new Map();
    }

    static async open() {
        const store = new Store();
        // Each of the two may be refused, or be missing, by itself.
        await Promise.allSettled([store.readFiles(), store.readLocks()]);
        return store;
    }

    async readFiles() {
        const opening = indexedDB.open("clipspace", 1);
        opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE, { keyPath: "name" });
        const database = await resultOf(opening);
        this.files = await resultOf(database.transaction(TABLE).objectStore(TABLE).getAll());
        this.database = database;
    }

    async readLocks() {
        const { held = [] } = await navigator.locks.query();
        this.othersLocks = new Set(held.map((lock) => lock.name));
    }

    takeFiles() {
        return this.files.splice(0);
    }

    /** Whether all that was put here would be found after a reload. */
    isUpToDate() {
        return this.database !== null && !this.hasFailed && this.changesUnderWay === 0;
    }

    /** @param {(table: IDBObjectStore) => void} makeChange */
    change(makeChange) {
        if (!this.database) return;
        try {
            const transaction = this.database.transaction(TABLE, "readwrite");
            makeChange(transaction.objectStore(TABLE));
            ++this.changesUnderWay;
            transaction.oncomplete = () => --this.changesUnderWay;
            transaction.onabort = () => (this.hasFailed = true);
            transaction.commit();
        } catch {
            this.hasFailed = true;
        }
    }

    /**
     * @param {string} name
     * @param {Uint8Array} bytes
     */
    put(name, bytes) {
        this.change((table) => table.put({ name, bytes: bytes.slice() }));
    }

    /** @param {string} name */
    forget(name) {
        this.change((table) => table.delete(name));
    }

    /** @param {string} name */
    lock(name) {
        const untilReleased = new Promise((release) => this.releases.set(name, release));
        navigator.locks?.request(name, () => untilReleased).catch(() => {});
    }

    /** @param {string} name */
    unlock(name) {
        this.releases.get(name)?.(undefined);
        this.releases.delete(name);
    }

    /** @param {string} name */
    isLockedElsewhere(name) {
        return this.othersLocks.has(name);
    }
}
