// The calendar as issued, unpacked from the months.json of publish/lookup_data.py.

import { westernDate } from "./days.js";

export const monthName = (style, { xiaMonth, leap }) => (leap ? style.leapPrefix : "") + style.names[xiaMonth - 1];
export const monthNumber = (style, { xiaMonth }) => style.numbers[xiaMonth - 1];
export const civilYear = (style, { xiaYear, xiaMonth }) =>
  xiaYear + Number(style.firstMonth > 1 && style.firstMonth <= xiaMonth);

export class Months {
  #unpacked = new Map();

  constructor({ styles, shapes, lines }) {
    this.styles = styles;
    this.shapes = shapes;
    this.lines = lines;
  }

  line(lineId) {
    return this.lines.find((line) => line.id === lineId);
  }

  linesIn(year) {
    return this.lines.filter((line) => line.firstYear <= year && year <= line.lastYear);
  }

  /** The months of a civil year; none where the line does not reach it. */
  year(lineId, year) {
    const line = this.line(lineId);
    if (!line || year < line.firstYear || year > line.lastYear) return [];
    if (!this.#unpacked.has(line)) this.#unpacked.set(line, this.#unpack(line));
    return this.#unpacked.get(line)[year - line.firstYear];
  }

  monthAt(lineId, jdn) {
    const { year } = westernDate(jdn);
    const near = [year, year - 1, year + 1].flatMap((civil) => this.year(lineId, civil));
    return near.find((month) => month.jdn <= jdn && jdn <= month.lastJdn) ?? null;
  }

  reformNote(lineId, year) {
    return this.line(lineId).reforms[year] ?? "";
  }

  #unpack(line) {
    let next = line.firstJdn;
    return line.years.map((shapes, place) =>
      shapes.map((shape) => {
        const [style, xiaMonth, leap, yearShift, days, anchor] = this.shapes[shape];
        const [year, jdn] = [line.firstYear + place, next];
        const [, system, systemNote] = line.systems.findLast(([firstJdn]) => firstJdn <= jdn);
        const [basis, departureNote] = line.bases[jdn] ?? ["computed", ""];
        next += days;
        return {
          line: line.id, year, xiaYear: year + yearShift, xiaMonth, leap, jdn, days, lastJdn: next - 1,
          style: this.styles[style], anchor: line.id + anchor, system, systemNote, basis, departureNote,
        };
      }),
    );
  }
}
