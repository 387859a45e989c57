export { displayWidth, truncateToWidth } from "./display-width.js";
export { FormatError, type FormatErrorCode } from "./format-error.js";
export { graphemeCount, graphemes } from "./graphemes.js";
export { sprintf } from "./sprintf.js";
