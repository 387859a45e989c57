export { askDropIn, type DropInQuestion } from "./ask.js";
export * from "./drawn.js";
export { type Entry, firstValue, markLocked } from "./entries.js";
export { keyedQuestion } from "./keyed.js";
export { redirectImports } from "./redirect.js";
export { textIoOn } from "./streams.js";
export { unsupported } from "./unsupported.js";
export { yesOrNo } from "./yes-or-no.js";
