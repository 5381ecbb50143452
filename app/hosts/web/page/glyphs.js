// The page holds only the commonest letters. The browser draws any other, with its own fonts.

/**
 * @param {number} character
 * @param {number} lineHeight In pixels.
 */
export function paintGlyph(character, lineHeight) {
    const EM_IN_LINES = 0.83;
    const BASELINE_IN_LINES = 0.8;
    const easel = Object.assign(document.createElement("canvas"), { width: 3 * lineHeight, height: lineHeight });
    const brush = /** @type {CanvasRenderingContext2D} */ (easel.getContext("2d", { willReadFrequently: true }));
    const text = String.fromCodePoint(character);
    brush.font = `${EM_IN_LINES * lineHeight}px system-ui, sans-serif`;
    brush.fillText(text, 0, Math.round(BASELINE_IN_LINES * lineHeight));

    const advance = brush.measureText(text).width;
    const width = Math.ceil(advance) + 1;
    const colors = brush.getImageData(0, 0, width, lineHeight).data;
    const coverage = Uint8Array.from({ length: width * lineHeight }, (_, pixel) => colors[4 * pixel + 3]);
    return { width, advance, coverage };
}
