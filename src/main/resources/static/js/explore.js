// The Explore view. It uses only pure reads of a bare definition, so it leaves no stream behind.
import { call, curlCommand, send } from "./api.js";
import { histogram, pairs } from "./charts.js";
import { triples } from "./cube.js";
import { actions, button, el, save, valueList, warningList } from "./dom.js";
import { DefinitionPicker, distributionPicker, Form, field, fields, parse, submit } from "./forms.js";
import { theory } from "./theory.js";

/** @import {Catalogues, Definition, Draw, Fields} from "./api.js" */

const PAIRS = 2048;
const TRIPLES = 8192;
const QUANTILES = 32768;
const MOST_DRAWN = 100_000;
const FIRST_SHOWN = 8;

/**
 * @param {Fields} request
 * @returns {Promise<Draw>}
 */
function read(request) {
  return call("POST", "values", request);
}

/**
 * Successive uniforms as points. A quasi-random sequence is even only in its own dimension, so it is asked for that.
 * @param {Definition} definition
 * @param {number} dimension
 * @param {number} count
 */
async function points(definition, dimension, count) {
  const parameters =
    "dimension" in definition.parameters ? { ...definition.parameters, dimension } : definition.parameters;
  return (await read({ definition: { ...definition, parameters }, count: dimension * count })).values.map(Number);
}

/**
 * The distribution's quantiles on an even grid, from its middle: an LCG that just counts gives that.
 * @param {Fields} request
 */
async function quantiles(request) {
  const definition = { algorithm: "lcg", parameters: { a: 1, c: 2, m: 2 * QUANTILES }, seed: 2 * QUANTILES - 1 };
  return (await read({ ...request, definition, count: QUANTILES, method: "inversion" })).values.map(Number);
}

/**
 * @param {Form} form
 * @param {Fields} request
 */
function takeAway(form, request) {
  const command = curlCommand("values?format=csv", request);
  const status = el("span", { class: "hint", role: "status" });
  const text = el("pre", { hidden: "" }, command);
  const download = () =>
    form.attempt(async () => save(await (await send("POST", "values?format=csv", request)).blob(), "values.csv"));
  const copy = async () => {
    text.hidden = false;
    // Browsers keep the clipboard from pages on plain HTTP, other than localhost.
    const copied = await navigator.clipboard?.writeText(command).then(
      () => true,
      () => false,
    );
    status.textContent = copied ? "Copied." : "Copy it from below.";
  };
  return [actions(button("Download CSV", download), button("Copy curl command", copy), status), text];
}

/**
 * @param {Catalogues} catalogues
 * @param {string} initial
 */
function panel(catalogues, initial) {
  const generator = new DefinitionPicker(
    catalogues.algorithms.filter((entry) => entry.kind !== "true"),
    initial,
  );
  const distribution = distributionPicker(catalogues.distributions);
  const count = el("input", { name: "count", value: "4096", inputmode: "numeric" });
  const form = new Form(
    fields(...generator.elements, ...distribution.elements, field("Values", count)),
    generator.summary,
    actions(submit("Show")),
  );
  const results = el("div");
  let latest = 0;

  async function show() {
    const turn = ++latest;
    const wanted = { distribution: distribution.choice.value, parameters: distribution.parameters() };
    const total = parse(count.value.trim(), "integer");
    const drawn = await read({
      ...wanted,
      definition: generator.definition(),
      count: typeof total === "number" ? Math.min(total, MOST_DRAWN) : total,
    });
    // The answer has the seed that was chosen, if none was typed.
    const { algorithm, parameters, seed } = drawn.definition;
    const definition = { algorithm, parameters, seed };
    const isScalar = !Array.isArray(drawn.values[0]) && wanted.distribution !== "raw";
    const [flat, solid, expected, analysis] = await Promise.all([
      points(definition, 2, PAIRS),
      points(definition, 3, TRIPLES),
      quantiles(isScalar ? wanted : {}),
      /** @type {Promise<import("./theory.js").Analysis>} */ (call("POST", "analyses", definition)),
    ]);
    if (turn !== latest) {
      return;
    }
    const note = isScalar ? "" : el("p", { class: "hint" }, "The histogram shows the uniforms behind these values.");
    const plots = el(
      "div",
      { class: "plots" },
      histogram(isScalar ? drawn.values.map(Number) : flat, expected),
      pairs(flat),
      triples(solid),
    );
    const first = [
      el("h2", {}, "First values"),
      valueList(drawn.values.slice(0, FIRST_SHOWN)),
      ...takeAway(form, { definition, ...wanted, count: total }),
    ];
    results.replaceChildren(
      el("div", { class: "card" }, plots, note, ...warningList(drawn.warnings)),
      el("div", { class: "columns" }, theory(analysis), el("div", { class: "card" }, ...first)),
    );
  }

  form.onSubmit(show);
  form.element.addEventListener("change", (event) => {
    if (event.target instanceof HTMLSelectElement) {
      form.attempt(show);
    }
  });
  form.attempt(show);
  return el("div", { class: "panel" }, el("div", { class: "card" }, form.element), results);
}

/** @param {Catalogues} catalogues */
export function exploreView(catalogues) {
  const panels = el("div", { class: "columns" }, panel(catalogues, "randu"));
  const compare = button("Compare with another", () => {
    const isAlone = panels.children.length === 1;
    if (isAlone) {
      panels.append(panel(catalogues, "sobol"));
    } else {
      panels.lastElementChild?.remove();
    }
    compare.textContent = isAlone ? "Stop comparing" : "Compare with another";
  });
  return [actions(compare), panels];
}
