export type { PathKind } from "./path-faults.js";
export { PathInputReader } from "./path-reader.js";
export { TextInputReader } from "./text-reader.js";
