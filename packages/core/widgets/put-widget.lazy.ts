import * as part from "./put-widget.js";
export const loadPutWidget = (): typeof part => part;
