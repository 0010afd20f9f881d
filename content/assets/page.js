// What scripts add to a page that already reads well without them: citations to copy, and a month's days.
import { enableCitations } from "./citations.js";
import { enableDays } from "./days.js";

enableCitations();
enableDays();
