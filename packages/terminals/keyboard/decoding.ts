// What is needed only once a key has come.
export { withoutSequences } from "./driver-line.js";
export { KeyParser, PASTE_START } from "./key-parser.js";
export { withoutReportRest } from "./sequences.js";
