// The Streams view: list, create, draw, reset and delete.
import { call, send } from "./api.js";
import { actions, button, el, valueList, warningList } from "./dom.js";
import { DefinitionPicker, distributionPicker, Form, field, fields, parse, submit } from "./forms.js";

/** @import {Catalogues, Draw, Fields, Warning} from "./api.js" */
/** @typedef {{name: string, algorithm: string, seed: string | string[] | null, position: number, warnings: Warning[]}} Stream */

const PAGE_SIZE = 25;
const MOST_SHOWN = 200;

/**
 * @param {Stream} stream
 * @param {Form} form shows the errors
 * @param {() => Fields & {substream: unknown}} drawRequest
 */
function row(stream, form, drawRequest) {
  const path = `streams/${stream.name}`;
  const position = el("span", {}, `${stream.position}`);
  const output = el("div", { "aria-live": "polite" });
  const refresh = async () => {
    position.textContent = `${(await /** @type {Promise<Stream>} */ (call("GET", path))).position}`;
  };
  const draw = async () => {
    /** @type {Draw} */
    const drawn = await call("POST", `${path}/draws`, drawRequest());
    const more =
      drawn.values.length > MOST_SHOWN ? el("p", { class: "hint" }, `The first ${MOST_SHOWN} are shown.`) : "";
    output.replaceChildren(valueList(drawn.values.slice(0, MOST_SHOWN)), more, ...warningList(drawn.warnings));
    await refresh();
  };
  const reset = async () => {
    await send("PUT", `${path}/cursors/${encodeURIComponent(String(drawRequest().substream))}`, { position: 0 });
    output.replaceChildren();
    await refresh();
  };
  const remove = async () => {
    if (confirm(`Delete the stream ${stream.name} and its cursors?`)) {
      await send("DELETE", path);
      item.remove();
    }
  };
  const about = el(
    "p",
    { class: "hint" },
    `${stream.algorithm}, seed ${stream.seed ?? "none"}, at position `,
    position,
  );
  const buttons = Object.entries({ Draw: draw, Reset: reset, Delete: remove }).map(([label, action]) =>
    button(label, () => form.attempt(action)),
  );
  const item = el(
    "li",
    { "aria-label": stream.name },
    el("div", { class: "stream" }, el("div", {}, el("p", {}, el("b", {}, stream.name)), about), actions(...buttons)),
    output,
  );
  return item;
}

/** @param {Catalogues} catalogues */
function streamList(catalogues) {
  const count = el("input", { name: "count", value: "5", inputmode: "numeric" });
  const substream = el("input", { name: "substream", value: "0", inputmode: "numeric" });
  const distribution = distributionPicker(catalogues.distributions);
  const form = new Form(
    fields(field("Values in a draw", count), field("Substream", substream), ...distribution.elements),
  );
  const drawRequest = () => ({
    count: parse(count.value.trim(), "integer"),
    substream: parse(substream.value.trim(), "integer"),
    distribution: distribution.choice.value,
    parameters: distribution.parameters(),
  });
  const list = el("ul");
  const footer = actions();

  /** @param {Stream} stream any row that it has already is removed */
  function freshRow(stream) {
    list.querySelector(`[aria-label="${CSS.escape(stream.name)}"]`)?.remove();
    return row(stream, form, drawRequest);
  }

  /** @param {Stream} stream goes first, since its own page may be far off */
  function add(stream) {
    list.prepend(freshRow(stream));
    footer.querySelector(".hint")?.remove();
  }

  /** @param {string} token empty for the first page */
  async function load(token) {
    /** @type {{items: Stream[], nextPageToken: string | null}} */
    const { items, nextPageToken } = await call("GET", `streams?pageSize=${PAGE_SIZE}&pageToken=${token}`);
    list.replaceChildren(...(token ? list.children : []));
    list.append(...items.map(freshRow));
    const empty = list.children.length === 0 ? el("p", { class: "hint" }, "There are no streams yet.") : "";
    footer.replaceChildren(nextPageToken ? button("Show more", () => form.attempt(() => load(nextPageToken))) : empty);
  }

  form.onSubmit(() => load(""));
  form.attempt(() => load(""));
  return { add, element: el("div", { class: "card" }, el("h2", {}, "Your streams"), form.element, list, footer) };
}

/** @param {Catalogues} catalogues */
export function streamsView(catalogues) {
  const list = streamList(catalogues);
  const name = el("input", { name: "name", placeholder: "arrivals" });
  const generator = new DefinitionPicker(catalogues.algorithms, "pcg64");
  const outcome = el("div", { role: "status" });
  const form = new Form(
    fields(field("Name", name), ...generator.elements),
    generator.summary,
    actions(submit("Create")),
    outcome,
  );
  form.onSubmit(
    async () => {
      outcome.replaceChildren();
      /** @type {Stream} */
      const created = await call("POST", "streams", { name: name.value.trim(), ...generator.definition() });
      outcome.replaceChildren(el("p", {}, `The stream ${created.name} is ready.`), ...warningList(created.warnings));
      list.add(created);
    },
    () => "name",
  );
  return [
    el(
      "div",
      { class: "columns" },
      el("div", { class: "card" }, el("h2", {}, "New stream"), form.element),
      list.element,
    ),
  ];
}
