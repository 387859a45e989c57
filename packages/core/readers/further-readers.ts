export { DateInputReader } from "./date-reader.js";
export { DecimalInputReader } from "./decimal-reader.js";
export { KeyInputReader } from "./key-reader.js";
export { SearchInputReader } from "./search-reader.js";
export { WordsInputReader } from "./words-reader.js";
