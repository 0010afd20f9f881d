// Loaded on every page. All else waits for the reader's first query.

import { element, keepInAddress, LOAD_FAILED, queryInAddress } from "./dom.js";

function enableDateBox(form, answerAtOnce) {
  const input = form.elements.q;
  const results = element("div", { className: "date-results" });
  results.setAttribute("aria-live", "polite");
  form.after(results);
  let latest = 0;

  async function answer() {
    const turn = ++latest;
    const query = input.value.trim();
    results.setAttribute("aria-busy", "true");
    let nodes = [];
    try {
      if (query) {
        const [{ loadLookup }, { resultNodes }] = await Promise.all([import("./load.js"), import("./view.js")]);
        nodes = resultNodes((await loadLookup()).resolve(query), ask);
      }
    } catch (error) {
      console.warn(error);
      nodes = [element("p", { className: "date-message" }, LOAD_FAILED)];
    }
    if (turn !== latest) return;
    results.replaceChildren(...nodes);
    results.removeAttribute("aria-busy");
  }

  function ask(query) {
    input.value = query;
    input.focus();
    form.requestSubmit();
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    keepInAddress(input.value.trim());
    answer();
  });
  input.addEventListener("keydown", (event) => {
    // The Enter that picks a character in an input method is not a request to look up.
    if (event.key === "Enter" && (event.isComposing || event.keyCode === 229)) event.preventDefault();
  });
  input.addEventListener("input", () => input.value || form.requestSubmit());
  if (answerAtOnce && queryInAddress()) {
    input.value = queryInAddress();
    answer();
  }
}

const [dateBox, column, search] = [".datebox", "#date-column", "#site-search"].map((selector) =>
  document.querySelector(selector),
);
// On the search page, the query in the address is the search's.
if (dateBox) enableDateBox(dateBox, !search);
if (column) import("./column.js").then(({ enableColumn }) => enableColumn(column));
if (search) import("./search.js").then(({ enableSearch }) => enableSearch(search));
