// The Test view: a sample, how it was read, a battery, and its report.
import { call, send } from "./api.js";
import { actions, button, el, factList, save, warningList } from "./dom.js";
import { EntryPicker, Form, field, fields, select, submit } from "./forms.js";

/** @import {Catalogues, Entry, Fields, Warning} from "./api.js" */
/** @typedef {{id: string, status: string, progress: number, input: Fields, warnings: Warning[]}} Report */

/** A larger file is not sent twice: how it was read shows once its battery starts. */
const LARGEST_PREVIEW = 16 << 20;
const POLL_MILLISECONDS = 250;
const TEST_WARNINGS = new Set(["coarse-values", "ties"]);
/** @type {Entry} */
const UNIT_UNIFORM = { id: "U(0,1)", summary: "", parameters: [], example: {} };
const NOT_SCALAR = new Set(["raw", "multivariate-normal", "dirichlet", "permutation"]);

/** The sample: whichever of the file and the pasted text came last. */
class SampleInput {
  constructor() {
    this.file = el("input", { type: "file", name: "file" });
    this.text = el("textarea", { name: "text", spellcheck: "false", placeholder: "0.44  0.81  0.14  0.05  0.93" });
    this.element = el(
      "div",
      { class: "drop" },
      field("Drop or choose a file", this.file),
      field("Or paste numbers", this.text),
    );
    this.file.addEventListener("change", () => {
      this.text.value = "";
    });
    this.text.addEventListener("input", () => {
      this.file.value = "";
    });
    for (const type of ["dragover", "dragleave", "drop"]) {
      this.element.addEventListener(type, (event) => this.drag(/** @type {DragEvent} */ (event)));
    }
  }

  /** @param {DragEvent} event */
  drag(event) {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      this.element.classList.toggle("over", event.type === "dragover");
      if (event.type === "drop") {
        this.file.files = event.dataTransfer.files;
        this.file.dispatchEvent(new Event("change", { bubbles: true }));
      }
    }
  }

  body() {
    return this.file.files?.[0] ?? new Blob([this.text.value]);
  }

  fieldName() {
    return this.file.files?.length ? "file" : "text";
  }
}

/**
 * Shows a report's progress until it ends, and then its page.
 * @param {Report} started
 * @param {HTMLElement} place
 */
async function follow(started, place) {
  const path = `reports/${started.id}`;
  const progress = el("progress", { value: "0", "aria-label": "Progress" });
  let isCancelled = false;
  const cancel = button("Cancel", () => {
    isCancelled = true;
  });
  place.replaceChildren(el("h2", {}, "Running"), progress, actions(cancel));
  for (let report = started; report.status === "running"; report = await call("GET", path)) {
    progress.value = report.progress;
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    // Another run has taken this one's place if its bar is gone.
    if (isCancelled || !progress.isConnected) {
      await send("DELETE", path);
      progress.parentElement?.replaceChildren(el("p", { role: "status" }, "Cancelled."));
      return;
    }
  }
  const page = await (await send("GET", `${path}?format=html`)).text();
  const frame = el("iframe", { title: "Report", sandbox: "allow-same-origin", srcdoc: page });
  frame.addEventListener("load", () => {
    const content = /** @type {Document} */ (frame.contentDocument).body;
    new ResizeObserver(() => frame.setAttribute("height", `${content.offsetHeight + 8}`)).observe(content);
  });
  place.replaceChildren(
    actions(button("Save report", () => save(new Blob([page], { type: "text/html" }), "report.html"))),
    frame,
  );
  place.scrollIntoView({ block: "start" });
}

/** @param {Catalogues} catalogues */
export function testView(catalogues) {
  const sample = new SampleInput();
  const battery = new EntryPicker("Battery", "battery", catalogues.batteries, "basic");
  const scalars = catalogues.distributions.filter((entry) => !NOT_SCALAR.has(entry.id));
  const against = new EntryPicker("Should follow", "against", [UNIT_UNIFORM, ...scalars], UNIT_UNIFORM.id);
  const options = {
    Column: el("input", { name: "column", placeholder: "name or number" }),
    Sheet: el("input", { name: "sheet", placeholder: "name or number" }),
    Content: select("input", ["", "numbers", "bits", "hex", "bytes", "uint32", "uint64", "float32", "float64"]),
    "Decimal mark": select("decimal", ["", "point", "comma"]),
  };
  const form = new Form(
    sample.element,
    fields(...Object.entries(options).map(([label, control]) => field(label, control))),
    fields(...against.elements, ...battery.elements),
    battery.summary,
    actions(submit("Run the tests")),
  );
  const reading = el(
    "div",
    { "aria-live": "polite" },
    el("p", { class: "hint" }, "Once there is a sample, its format, size and first values appear here."),
  );
  const report = el("div", { class: "card" });

  /** @param {Fields} more */
  function query(more) {
    const distribution = against.entry() === UNIT_UNIFORM ? [] : [["against", against.choice.value]];
    const entries = [
      ...Object.values(options).map((control) => [control.name, control.value.trim()]),
      ...distribution,
      ...Object.entries(against.parameters()).map(([name, value]) => [`against.${name}`, value]),
      ...Object.entries(more),
    ];
    return new URLSearchParams(entries.filter(([, value]) => value !== "").map((entry) => entry.map(String)));
  }

  /** @param {Pick<Report, "input" | "warnings">} answer */
  function showReading({ input, warnings }) {
    reading.replaceChildren(
      factList(input),
      ...warningList(warnings.filter((warning) => !TEST_WARNINGS.has(warning.code))),
    );
  }

  async function preview() {
    reading.replaceChildren();
    if (sample.body().size > 0 && sample.body().size <= LARGEST_PREVIEW) {
      const cheapTest = battery.choice.value === "nist" ? "nist-frequency" : "mean";
      showReading(await call("POST", `tests/${cheapTest}?${query({})}`, sample.body()));
    }
  }

  async function run() {
    const path = `batteries/${battery.choice.value}?${query(battery.parameters())}`;
    /** @type {Report} */
    const started = await call("POST", path, sample.body(), { Prefer: "respond-async" });
    showReading(started);
    await follow(started, report);
  }

  form.element.addEventListener("change", () => form.attempt(preview, sample.fieldName()));
  form.onSubmit(run, () => sample.fieldName());
  const cards = [
    el("div", { class: "card" }, form.element),
    el("div", { class: "card" }, el("h2", {}, "How it was read"), reading),
  ];
  return [el("div", { class: "columns" }, ...cards), report];
}
