// Forms, built from the catalogues, that show each error beside its field.
import { Problem } from "./api.js";
import { el } from "./dom.js";

/** @import {Definition, Entry, Fields, Parameter} from "./api.js" */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

let fieldCount = 0;

/**
 * A labelled control, with room for an error. Its name is the one that the API's problems use.
 * @param {string} label
 * @param {Control} control
 * @param {string | HTMLElement} [hint]
 */
export function field(label, control, hint = "") {
  control.id = `field-${++fieldCount}`;
  control.setAttribute("aria-describedby", `${control.id}-error ${control.id}-hint`);
  return el(
    "div",
    { class: "field" },
    el("label", { for: control.id }, label),
    control,
    el("div", { class: "error", id: `${control.id}-error`, role: "alert" }),
    el("div", { class: "hint", id: `${control.id}-hint` }, hint),
  );
}

/**
 * @param {string} name
 * @param {string[]} choices
 */
export function select(name, choices) {
  return el("select", { name }, ...choices.map((choice) => el("option", { value: choice }, choice || "automatic")));
}

/**
 * What is typed, as the API wants it. What is no number goes as text, so that the API says what is wrong with it.
 * @param {string} text
 * @param {string} type
 * @returns {unknown}
 */
export function parse(text, type) {
  if (type.endsWith("[]")) {
    const inner = text.trim().replace(/^\[(.*)\]$/s, "$1");
    const items = type.endsWith("[][]") ? (inner.match(/\[[^\]]*\]/g) ?? [inner]) : inner.split(",");
    return items.map((item) => parse(item.trim(), type.slice(0, -2)));
  }
  if (type === "boolean") {
    return text === "true";
  }
  const isExact = type === "number" || (type === "integer" && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER);
  return isExact && text !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
}

/**
 * @param {Parameter} parameter
 * @param {unknown} example
 */
function parameterControl(parameter, example) {
  const choices = parameter.type === "boolean" ? ["true", "false"] : parameter.choices;
  const control = choices.length > 0 ? select(parameter.name, choices) : el("input", { name: parameter.name });
  const value = example ?? parameter.default ?? "";
  control.value = Array.isArray(value) ? JSON.stringify(value).replaceAll('"', "") : String(value);
  control.title = `Must be ${parameter.range}.`;
  return control;
}

/** A choice among a catalogue's entries, followed by the fields of the chosen one. */
export class EntryPicker {
  /**
   * @param {string} label
   * @param {string} name
   * @param {Entry[]} entries
   * @param {string} initial
   */
  constructor(label, name, entries, initial) {
    this.entries = entries;
    this.choice = el("select", { name });
    for (const advice of new Set(entries.map((entry) => entry.advice))) {
      const options = entries.filter((entry) => entry.advice === advice).map((entry) => el("option", {}, entry.id));
      this.choice.append(...(advice ? [el("optgroup", { label: advice }, ...options)] : options));
    }
    this.choice.value = initial;
    this.summary = el("p", { class: "hint" });
    this.fields = el("div", { class: "parameters" });
    this.elements = [field(label, this.choice), this.fields];
    /** @type {Map<Parameter, Control>} */
    this.controls = new Map();
    this.choice.addEventListener("change", () => this.rebuild());
    this.rebuild();
  }

  entry() {
    return this.entries.find((entry) => entry.id === this.choice.value) ?? this.entries[0];
  }

  rebuild() {
    const { summary, parameters, example } = this.entry();
    this.summary.textContent = summary;
    this.controls = new Map(parameters.map((each) => [each, parameterControl(each, example.parameters?.[each.name])]));
    this.fields.replaceChildren(
      ...[...this.controls].map(([each, control]) => field(each.name, control, each.description)),
    );
  }

  /** @returns {Fields} */
  parameters() {
    const filled = [...this.controls].filter(([, control]) => control.value.trim() !== "");
    return Object.fromEntries(filled.map(([each, control]) => [each.name, parse(control.value.trim(), each.type)]));
  }
}

/**
 * A distribution, starting at the plain uniform.
 * @param {Entry[]} distributions
 */
export function distributionPicker(distributions) {
  const entries = distributions.map((entry) => (entry.id === "uniform" ? { ...entry, example: {} } : entry));
  return new EntryPicker("Distribution", "distribution", entries, "uniform");
}

/** An algorithm, its parameters and a seed. */
export class DefinitionPicker extends EntryPicker {
  /**
   * @param {Entry[]} algorithms
   * @param {string} initial
   */
  constructor(algorithms, initial) {
    super("Generator", "algorithm", algorithms, initial);
    this.seed = el("input", { name: "seed", placeholder: "random" });
    this.seedHint = el("span");
    this.elements.push(field("Seed", this.seed, this.seedHint));
    this.choice.addEventListener("change", () => this.resetSeed());
    this.resetSeed();
  }

  resetSeed() {
    this.seed.value = String(this.entry().example.seed ?? "");
    this.seedHint.textContent = this.entry().seed ?? "";
  }

  /** @returns {Definition} */
  definition() {
    const text = this.seed.value.trim();
    const seed = text === "" ? undefined : parse(text, /[,[]/.test(text) ? "big-integer[]" : "big-integer");
    return { algorithm: this.choice.value, parameters: this.parameters(), seed };
  }
}

/** A form whose failures appear beside the field at fault, or else at its foot. */
export class Form {
  /** @param {(Node | string)[]} children */
  constructor(...children) {
    this.error = el("p", { class: "error", role: "alert" });
    this.element = el("form", { novalidate: "" }, ...children, this.error);
  }

  /**
   * @param {() => Promise<void>} action
   * @param {() => string} [fallback] as for attempt
   */
  onSubmit(action, fallback) {
    this.element.addEventListener("submit", (event) => {
      event.preventDefault();
      this.attempt(action, fallback?.());
    });
  }

  /**
   * @param {() => Promise<void>} action
   * @param {string} [fallback] the field to blame where a problem names none that is here
   */
  async attempt(action, fallback) {
    for (const message of this.element.querySelectorAll(".error")) {
      message.textContent = "";
    }
    for (const control of this.element.querySelectorAll("[aria-invalid]")) {
      control.removeAttribute("aria-invalid");
    }
    this.element.setAttribute("aria-busy", "true");
    try {
      await action();
    } catch (failure) {
      this.show(failure, fallback);
    } finally {
      this.element.removeAttribute("aria-busy");
    }
  }

  /**
   * @param {unknown} failure
   * @param {string} [fallback]
   */
  show(failure, fallback) {
    const names = failure instanceof Problem ? [failure.field?.replace(/\[.*/, ""), fallback] : [];
    const control = names
      .map((name) => name && this.element.querySelector(`[name="${CSS.escape(name)}"]`))
      .find(Boolean);
    const message = failure instanceof Problem ? failure.message : `The request failed: ${failure}`;
    if (!control) {
      this.error.textContent = message;
      return;
    }
    control.setAttribute("aria-invalid", "true");
    control.closest("details")?.setAttribute("open", "");
    control.nextElementSibling?.replaceChildren(message);
  }
}

/** @param {string} label */
export function submit(label) {
  return el("button", { type: "submit" }, label);
}

/** @param {(Node | string)[]} children */
export function fields(...children) {
  return el("div", { class: "fields" }, ...children);
}
