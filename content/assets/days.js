// A month's days open by CSS alone. A link from the date box also names a day, to open and mark.
export function enableDays() {
  const jdn = Number(new URLSearchParams(location.search).get("day"));
  const row = location.hash && document.getElementById(location.hash.slice(1));
  const days = row && row.nextElementSibling?.querySelector("ol[data-jdn]");
  const day = days && days.children[jdn - Number(days.dataset.jdn)];
  if (day) {
    row.querySelector("details").open = true;
    day.setAttribute("aria-current", "date");
  }
}
