// Builds elements. Text only ever enters as text nodes.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, value);
  }
  element.append(...children);
  return element;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} label
 * @param {() => unknown} action
 */
export function button(label, action) {
  const element = el("button", { type: "button" }, label);
  element.addEventListener("click", action);
  return element;
}

/** @param {(Node | string)[]} children */
export function actions(...children) {
  return el("div", { class: "actions" }, ...children);
}

/** @param {Record<string, unknown>} facts */
export function factList(facts) {
  const entries = Object.entries(facts).flatMap(([name, value]) => [
    el(
      "dt",
      {},
      name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
    ),
    el("dd", {}, typeof value === "string" ? value : JSON.stringify(value).replaceAll(",", ", ")),
  ]);
  return el("dl", {}, ...entries);
}

/** @param {import("./api.js").Warning[]} warnings */
export function warningList(warnings) {
  return [...new Set(warnings.map((warning) => warning.message))].map((text) => el("p", { class: "warning" }, text));
}

/** @param {import("./api.js").Draw["values"]} values */
export function valueList(values) {
  return el("pre", {}, values.map((value) => (Array.isArray(value) ? `[${value.join(", ")}]` : value)).join("  "));
}

/**
 * @param {Blob} content
 * @param {string} name
 */
export function save(content, name) {
  const url = URL.createObjectURL(content);
  el("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
