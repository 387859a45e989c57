export type { PathKind } from "./path-faults.js";
export { PathInputReader, path } from "./path-reader.js";
export { TextInputReader, text } from "./text-reader.js";
