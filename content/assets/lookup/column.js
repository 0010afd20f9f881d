// The page that takes a column of dates and gives a table to copy or save.

import { element, link, LOAD_FAILED } from "./dom.js";
import { loadLookup } from "./load.js";
import { toCsv, toTabbed } from "./spreadsheet.js";

const HEADINGS = ["行", "輸入", "讀法", "西曆", "日干支", "JDN", "末日 JDN", "各政權紀日", "說明"];
const [READING, FIRST_PROSE_COLUMN] = [2, 7];
// A longer table is slow to draw, so the rest is only copied or saved.
const ROWS_SHOWN = 500;
const LINES_BETWEEN_PAUSES = 200;
// Servers refuse a much longer address.
const LONGEST_ADDRESS = 4000;

/** A row for each reading. A blank line keeps its row, so that the table lines up with its source. */
function rowsOf(lookup, line, number) {
  const failed = (message) => [
    { cells: [number, line, message && "查不到", "", "", "", "", "", message], failed: Boolean(message) },
  ];
  if (!line) return failed("");
  const { matches, message, suggestions } = lookup.resolve(line);
  if (!matches.length) return failed(message + (suggestions.length ? `最接近的是：${suggestions.join("、")}。` : ""));
  return matches.map((match) => ({
    url: match.url,
    ambiguous: matches.length > 1,
    cells: [
      number, line, match.reading, match.western_text, match.ganzhi, match.jdn, match.last_jdn,
      match.names.map((name) => name.text).join("；"),
      (matches.length > 1 ? `有${matches.length}種讀法。` : "") + match.notes.join(""),
    ],
  }));
}

function tableOf(rows) {
  const cellNode = (row, cell, place) =>
    element(
      "td",
      { className: place >= FIRST_PROSE_COLUMN ? "prose" : "" },
      place === READING && row.url ? link(row.url, cell) : String(cell),
    );
  const rowNode = (row) =>
    element(
      "tr",
      { className: row.failed || row.ambiguous ? "date-doubt" : "" },
      row.cells.map((cell, place) => cellNode(row, cell, place)),
    );
  const head = element("tr", {}, HEADINGS.map((heading) => element("th", { scope: "col" }, heading)));
  const table = element("table", { className: "dates" }, element("thead", {}, head), element("tbody", {}, rows.map(rowNode)));
  return element("div", { className: "scroll", tabIndex: 0, role: "region", ariaLabel: "換算結果" }, table);
}

function summaryOf(rows) {
  const count = (wanted) => new Set(rows.filter(wanted).map((row) => row.cells[0])).size;
  const cut = rows.length > ROWS_SHOWN ? `此處只列前${ROWS_SHOWN}行，複製或儲存可得全部。` : "";
  const [all, ambiguous, failed] = [(row) => row.cells[1], (row) => row.ambiguous, (row) => row.failed].map(count);
  return `共${all}條：${ambiguous}條有不止一種讀法，${failed}條查不到。${cut}`;
}

function actionsFor(rows, status) {
  const cells = [HEADINGS, ...rows.map((row) => row.cells)];
  const copy = element("button", { type: "button" }, "複製表格");
  copy.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(toTabbed(cells));
      status.textContent = "已複製，可貼入試算表。";
    } catch {
      status.textContent = "瀏覽器不准複製，請改用「儲存 CSV」。";
    }
  });
  const save = element("button", { type: "button" }, "儲存 CSV");
  save.addEventListener("click", () => {
    const href = URL.createObjectURL(new Blob([toCsv(cells)], { type: "text/csv;charset=utf-8" }));
    element("a", { href, download: "shuorun-dates.csv" }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
  return element("p", { className: "date-actions" }, copy, save);
}

function keepColumnInAddress(text) {
  const address = new URL(location);
  address.searchParams.set("dates", text);
  if (!text || address.href.length > LONGEST_ADDRESS) address.searchParams.delete("dates");
  history.replaceState(history.state, "", address);
}

export function enableColumn(form) {
  const input = form.elements.dates;
  const status = element("p", { role: "status", id: "column-status" });
  const results = element("div", { id: "column-results" });
  form.after(status, results);
  let latest = 0;

  async function convert() {
    const turn = ++latest;
    const text = input.value.trimEnd();
    keepColumnInAddress(text);
    results.replaceChildren();
    status.textContent = text ? "換算中……" : "請貼上日期，每行一條。";
    if (!text) return;
    const lookup = await loadLookup().catch(() => null);
    const rows = [];
    for (const [place, line] of lookup ? text.split(/\r\n?|\n/).entries() : []) {
      rows.push(...rowsOf(lookup, line.trim(), place + 1));
      if ((place + 1) % LINES_BETWEEN_PAUSES === 0) await new Promise((resume) => setTimeout(resume));
    }
    if (turn !== latest) return;
    status.textContent = lookup ? summaryOf(rows) : LOAD_FAILED;
    if (lookup) results.replaceChildren(actionsFor(rows, status), tableOf(rows.slice(0, ROWS_SHOWN)));
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    convert();
  });
  input.value = new URLSearchParams(location.search).get("dates") ?? input.value;
  form.querySelector("button").disabled = false;
  if (input.value) convert();
}
