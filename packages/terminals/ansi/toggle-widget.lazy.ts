import * as toggleWidget from "./toggle-widget.js";
export const loadToggleWidget = (): typeof toggleWidget => toggleWidget;
