// What bindings.cpp gives the scripts. page_program.h describes each call.

interface Modifiers {
    control: boolean;
    shift: boolean;
    alt: boolean;
}

interface NamedBytes {
    name: string;
    bytes: Uint8Array;
}

interface Status {
    title: string;
    fragment: string;
    /** JSON, or empty while a step is on its way. */
    spoken: string;
    isPresenting: boolean;
    hasUnsavedWork: boolean;
    isOpening: boolean;
    hasInputWaiting: boolean;
    isTyping: boolean;
    isOverScrollingArea: boolean;
    cursor: string;
}

interface Program {
    startDrawing(): boolean;
    stopDrawing(): void;
    tick(now: number, width: number, height: number, pixelRatio: number): number;
    hasWork(): boolean;
    work(): void;
    keepEverything(now: number): void;
    movePointer(x: number, y: number): void;
    removePointer(): void;
    setButton(button: number, isDown: boolean, held: Modifiers): void;
    turnWheel(x: number, y: number): void;
    setKey(name: string, isDown: boolean, held: Modifiers): void;
    repeatKey(name: string, held: Modifiers): void;
    typeCharacter(character: number): void;
    usesKey(name: string, held: Modifiers): boolean;
    takeFiles(files: NamedBytes[], werePicked: boolean): void;
    goToAddress(fragment: string): void;
    runAction(id: string): void;
    choose(choice: number): void;
    showError(text: string): void;
    status(): Status;
    report(): string;
}

interface ProgramClass {
    new (services: object, stored: NamedBytes[], ownParcel: string, fragment: string): Program;
    largestFile(): number;
}

declare function createClipspace(settings: { wasmBinary: ArrayBuffer }): Promise<{ Program: ProgramClass }>;

// TypeScript 4.8 does not know this one.
declare const DecompressionStream: new (format: string) => TransformStream;

interface Window {
    clipspace: { report(): string };
}
