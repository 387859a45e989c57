// The types that load on demand, each under its name in specs.
export { DateInputReader, date } from "./date.js";
export { DecimalInputReader, decimal } from "./decimal.js";
export { KeyInputReader, key } from "./key.js";
export { SearchInputReader, search } from "./search.js";
export { WordsInputReader, words } from "./words.js";
