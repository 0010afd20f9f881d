// Regimes, rulers and eras, and what each called a day. Mirrors history/regimes.py and history/naming.py.

import { chineseNumber, dayName } from "./days.js";
import { monthName, monthNumber } from "./months.js";

export const linesIn = (regime, year) => regime.lines.filter((one) => one.firstYear <= year && year <= one.lastYear);

export function yearName(era, year) {
  const number = year - era.firstYear + 1;
  const word = era.zaiFrom !== null && number >= era.zaiFrom ? "載" : "年";
  return era.name + (number === 1 ? "元" : chineseNumber(number)) + word;
}

/** Outside every reign, the last ruler before the day, or failing that the first. */
export function rulerOn(era, jdn) {
  const begun = era.rulers.flatMap((ruler) => ruler.accessions.filter((day) => day <= jdn).map((day) => [day, ruler]));
  return begun.sort((one, other) => other[0] - one[0])[0]?.[1] ?? era.rulers[0] ?? null;
}

export function isAssumed(era, month) {
  return linesIn(era.regime, month.year).some((following) => following.line === month.line && following.assumed);
}

export function isApproximate(era, month) {
  if (era.precision === "year" && month.year === era.startYear && !era.nameless) return true;
  const bounds = [[era.precision, era.startJdn], [era.endPrecision, era.endJdn]];
  return bounds.some(([precision, jdn]) => precision === "month" && month.jdn <= jdn && jdn <= month.lastJdn);
}

function dayUnder(era, month, jdn, nominal) {
  const style = era.style ?? month.style;
  const ruler = rulerOn(era, jdn);
  const day = jdn - month.jdn + 1;
  const prefix = era.nameless || !ruler ? "" : `${era.regime.name} ${ruler.name} `;
  const year = yearName(era, month.year);
  const monthText = prefix + year + monthName(style, month);
  return {
    era, month, jdn, day, nominal,
    regime: era.regime,
    assumed: nominal || isAssumed(era, month),
    monthNumber: monthNumber(style, month),
    yearName: year,
    written: { year: prefix + year, month: monthText, day: `${monthText}${dayName(day)}日` },
  };
}

export class Eras {
  constructor(vocabulary, months) {
    const byId = (things) => new Map(things.map((thing) => [thing.id, thing]));
    this.months = months;
    this.regimes = vocabulary.regimes.map((regime) => ({ ...regime, eras: [] }));
    const regimes = byId(this.regimes);
    this.rulers = vocabulary.rulers.map((ruler) => ({ ...ruler, regime: regimes.get(ruler.regime) }));
    const rulers = byId(this.rulers);
    this.eras = vocabulary.eras.map((era) => ({
      ...era,
      regime: regimes.get(era.regime),
      rulers: era.rulers.map((id) => rulers.get(id)),
      style: era.style && months.styles[era.style],
      startJdn: era.uses[0][0],
      endJdn: era.uses.at(-1)[1],
    }));
    for (const era of this.eras) era.regime.eras.push(era);
  }

  /** Every regime's name for a day, in the order of the lines. */
  namesOfDay(jdn) {
    const months = this.months.lines.map((line) => this.months.monthAt(line.id, jdn));
    return months.filter(Boolean).flatMap((month) => this.#namesIn(month, jdn));
  }

  #namesIn(month, jdn) {
    const reaching = this.regimes
      .filter((regime) => linesIn(regime, month.year).some((following) => following.line === month.line))
      .flatMap((regime) => regime.eras.filter((era) => era.startYear <= month.year && month.year <= era.lastYear));
    const candidates = reaching.sort((one, other) => isAssumed(one, month) - isAssumed(other, month));
    const inUse = (era, from, to) => era.uses.some(([first, last]) => first <= to && from <= last);
    if (!candidates.length || candidates.some((era) => inUse(era, month.jdn, month.lastJdn))) {
      return candidates.filter((era) => inUse(era, jdn, jdn)).map((era) => dayUnder(era, month, jdn, false));
    }
    // The line runs on to the edge of the year in which its regime rose or fell.
    const distance = (era) => Math.max(era.startJdn - month.lastJdn, month.jdn - era.endJdn);
    const [nearest] = candidates.sort((one, other) => distance(one) - distance(other));
    return [dayUnder(nearest, month, jdn, true)];
  }
}
