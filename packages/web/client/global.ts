// What textterm.js runs.
import { createTextTerm } from "./text-term.js";

Object.assign(globalThis, { createTextTerm });
