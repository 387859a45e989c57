import * as part from "./ask-widget.js";
export const loadAskWidget = (): typeof part => part;
