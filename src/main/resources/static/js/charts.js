// The flat pictures, on square canvases.
import { el } from "./dom.js";

export const SIZE = 640;
export const INK = "#0f766e";
const MARGIN = 44;
const BINS = 30;

/**
 * @param {string} title
 * @param {string} caption
 */
export function plot(title, caption) {
  const canvas = el("canvas", { width: `${SIZE}`, height: `${SIZE}`, role: "img", "aria-label": title });
  const figure = el("figure", {}, canvas, el("figcaption", {}, el("b", {}, `${title}. `), caption));
  return { canvas, figure, pen: /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d")) };
}

/**
 * @param {number[]} values
 * @param {number[]} quantiles evenly spaced ones of the distribution, which give the expected shape
 */
export function histogram(values, quantiles) {
  const { figure, pen } = plot("Histogram", "The bars should follow the line, which is the chosen distribution.");
  const sorted = quantiles.toSorted((a, b) => a - b);
  const isWhole = sorted.every(Number.isInteger);
  // A heavy tail would squeeze all else into one bar.
  const cut = Math.floor(sorted.length / 200);
  const isHeavy = sorted[sorted.length - 1] - sorted[0] > 2 * (sorted[sorted.length - 1 - cut] - sorted[cut]);
  const low = sorted[isHeavy ? cut : 0];
  const high = sorted[sorted.length - 1 - (isHeavy ? cut : 0)];
  const width = isWhole ? Math.ceil((high - low + 1) / BINS) : (high - low) / BINS || 1;
  const bins = isWhole ? Math.ceil((high - low + 1) / width) : BINS;

  /** @param {number[]} sample */
  function shares(sample) {
    const counts = new Array(bins).fill(0);
    for (const x of sample.filter((each) => each >= low && each <= high)) {
      counts[Math.min(bins - 1, Math.floor((x - low) / width))] += 1 / sample.length;
    }
    return counts;
  }

  const observed = shares(values);
  const expected = shares(quantiles);
  const scale = (SIZE - 2 * MARGIN) / Math.max(...observed, ...expected);
  const step = (SIZE - MARGIN) / bins;
  const floor = SIZE - MARGIN;
  pen.fillStyle = "#6bb5ad";
  pen.beginPath();
  for (let i = 0; i < bins; i++) {
    const left = MARGIN / 2 + i * step;
    pen.fillRect(left + 1, floor, step - 2, -observed[i] * scale);
    pen.lineTo(left, floor - expected[i] * scale);
    pen.lineTo(left + step, floor - expected[i] * scale);
  }
  Object.assign(pen, { strokeStyle: "#b45309", lineWidth: 4, fillStyle: "#55676a", font: "24px system-ui" });
  pen.stroke();
  // Three digits of the range tell its ends apart, wherever it lies.
  const unit = 10 ** (Math.floor(Math.log10(high - low || 1)) - 2);
  const label = (/** @type {number} */ x) =>
    isWhole ? `${x}` : `${Number((Math.round(x / unit) * unit).toPrecision(12))}`;
  pen.fillText(label(low), MARGIN / 2, SIZE - 12);
  pen.textAlign = "right";
  pen.fillText(label(high), SIZE - MARGIN / 2, SIZE - 12);
  return figure;
}

/** @param {number[]} uniforms */
export function pairs(uniforms) {
  const { figure, pen } = plot(
    "Successive pairs",
    "Uniforms, two at a time. Random points clump and leave gaps, but form no lines.",
  );
  pen.fillStyle = INK;
  for (let i = 0; i + 1 < uniforms.length; i += 2) {
    pen.fillRect(8 + uniforms[i] * (SIZE - 20), SIZE - 12 - uniforms[i + 1] * (SIZE - 20), 4, 4);
  }
  return figure;
}
