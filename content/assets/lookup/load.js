// The look-up, with the two files that publish/lookup_data.py writes for it.

import { loadData } from "./dom.js";
import { Months } from "./months.js";
import { Lookup } from "./resolving.js";

let lookup;

export async function loadLookup() {
  const [vocabulary, months] = await Promise.all([loadData("vocabulary.json"), loadData("months.json")]);
  return (lookup ??= new Lookup(vocabulary, new Months(months)));
}
