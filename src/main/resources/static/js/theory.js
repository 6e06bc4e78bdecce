// Shows an analysis: the period, the conditions and the spectral test.
import { el, factList } from "./dom.js";

/**
 * @typedef {object} Analysis
 * @property {string | null} period
 * @property {string | null} tail
 * @property {string | null} maxPeriod
 * @property {{holds: boolean, explanation: string}[]} conditions
 * @property {{dimension: number, merit: number, planes: number | string}[]} spectral
 * @property {string} explanation
 */

/** @param {string | number | null} integer */
function readable(integer) {
  const digits = String(integer ?? "unknown");
  if (!/^\d+$/.test(digits)) {
    return digits;
  }
  return digits.length <= 20
    ? BigInt(digits).toLocaleString("en")
    : `${digits[0]}.${digits.slice(1, 3)} × 10^${digits.length - 1}`;
}

/** @param {Analysis["spectral"]} figures */
function spectralTable(figures) {
  const head = el("tr", {}, ...["Dimension", "Merit (1 is ideal)", "Planes"].map((name) => el("th", {}, name)));
  const rows = figures.map(({ dimension, merit, planes }) =>
    el("tr", {}, ...[`${dimension}`, merit.toPrecision(3), readable(planes)].map((cell) => el("td", {}, cell))),
  );
  return el("table", { "aria-label": "Spectral test" }, el("thead", {}, head), el("tbody", {}, ...rows));
}

/** @param {Analysis} analysis */
export function theory(analysis) {
  const conditions = analysis.conditions.map(({ holds, explanation }) =>
    el("li", {}, el("b", { class: holds ? "holds" : "broken" }, holds ? "Holds: " : "Fails: "), explanation),
  );
  const { period, tail, maxPeriod } = analysis;
  return el(
    "div",
    { class: "card" },
    el("h2", {}, "What theory says"),
    el("p", {}, analysis.explanation),
    period === null
      ? ""
      : factList({ period: readable(period), tail: readable(tail), longestPossible: readable(maxPeriod) }),
    el("ul", {}, ...conditions),
    analysis.spectral.length > 0 ? spectralTable(analysis.spectral) : "",
  );
}
