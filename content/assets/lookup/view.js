// A look-up's result, as the date box and the search page show it.

import { element, link, withQuery } from "./dom.js";

const NAMES_HEADINGS = { day: "同一天", span: "首日" };

function nameNode(name) {
  const assumed = name.assumed && element("span", { className: "tag" }, "假定");
  return element("li", {}, link(name.url, name.text), assumed && " ", assumed);
}

function matchNode(match) {
  const isDay = match.kind === "day";
  const days = isDay ? `${match.ganzhi}日` : `共${match.last_jdn - match.jdn + 1}日`;
  const numbers = isDay ? match.jdn : `${match.jdn}–${match.last_jdn}`;
  const names = match.names.filter((name) => name.text !== match.reading);
  const western = match.western_text !== match.reading && element("strong", {}, match.western_text);
  const node = element(
    "section",
    { className: "date-match" },
    element("p", { className: "date-reading" }, link(match.url, match.reading)),
    element("p", {}, western, western && " ", element("span", { className: "date-facts" }, `${days} · JDN ${numbers}`)),
    names.length > 0 &&
      element(
        "div",
        { className: "date-names" },
        element("span", {}, NAMES_HEADINGS[isDay ? "day" : "span"]),
        element("ul", {}, names.map(nameNode)),
      ),
    match.notes.map((note) => element("p", { className: "date-note" }, note)),
  );
  node.dataset.jdn = match.jdn;
  return node;
}

function suggestionNode(query, ask) {
  const button = element("button", { type: "button", className: "date-suggestion" }, query);
  button.addEventListener("click", () => ask(query));
  return button;
}

/** `ask` looks up a suggestion that the reader picks. */
export function resultNodes(result, ask) {
  const { matches, message, suggestions } = result;
  return [
    message && element("p", { className: "date-message" }, message),
    suggestions.length > 0 && element("p", {}, "最接近的是：", suggestions.map((query) => suggestionNode(query, ask))),
    !matches.length && !suggestions.length && element("p", {}, link(withQuery("search/", result.query), "在全站搜尋這些字")),
    matches.length > 1 && element("p", { className: "date-message" }, `有${matches.length}種讀法：`),
    ...matches.map(matchNode),
  ].filter(Boolean);
}
