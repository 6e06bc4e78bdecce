// Loads the catalogues, asks for an API key where one is needed, and switches between the views.
import { call, hasKey, Problem, setKey } from "./api.js";
import { byId, el } from "./dom.js";
import { exploreView } from "./explore.js";
import { Form, field, submit } from "./forms.js";
import { streamsView } from "./streams.js";
import { testView } from "./test.js";

/** @import {Catalogues, Entry} from "./api.js" */

/** @type {Record<string, (catalogues: Catalogues) => Node[]>} */
const VIEWS = { explore: exploreView, test: testView, streams: streamsView };
/** @type {Map<string, HTMLElement>} */
const built = new Map();
/** @type {Catalogues | undefined} */
let catalogues;

function showView() {
  const current = Object.keys(VIEWS).find((name) => `#${name}` === location.hash) ?? "explore";
  for (const name of Object.keys(VIEWS)) {
    byId(`${name}-view`).hidden = name !== current;
    const link = /** @type {HTMLElement} */ (document.querySelector(`nav a[href="#${name}"]`));
    link.ariaCurrent = name === current ? "page" : null;
  }
  if (catalogues && !built.has(current)) {
    const content = el("div", {}, ...VIEWS[current](catalogues));
    built.set(current, content);
    byId(`${current}-view`).append(content);
  }
}

/** @param {string} name */
async function catalogue(name) {
  return (await /** @type {Promise<{items: Entry[]}>} */ (call("GET", name))).items;
}

async function load() {
  // Another key is another owner, whose streams are not those on show.
  for (const content of built.values()) {
    content.remove();
  }
  built.clear();
  catalogues = undefined;
  catalogues = {
    algorithms: await catalogue("algorithms"),
    distributions: await catalogue("distributions"),
    batteries: await catalogue("batteries"),
  };
  byId("notice").textContent = "";
  showView();
}

function askForKey() {
  const secret = el("input", {
    name: "key",
    type: "password",
    autocomplete: "off",
    placeholder: hasKey() ? "in use" : "",
  });
  const form = new Form(field("API key", secret), submit("Use key"));
  form.onSubmit(
    () => {
      setKey(secret.value.trim());
      return load();
    },
    () => "key",
  );
  byId("key").replaceChildren(form.element);
  byId("key").hidden = false;
}

addEventListener("hashchange", showView);
showView();
if (hasKey()) {
  askForKey();
}
load().catch((failure) => {
  const needsKey = failure instanceof Problem && failure.status === 401;
  byId("notice").textContent = needsKey
    ? "This service needs an API key. Enter yours above."
    : `The service did not answer: ${failure}`;
  if (needsKey) {
    askForKey();
  }
});
