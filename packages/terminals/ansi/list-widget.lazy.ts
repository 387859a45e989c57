import * as listWidget from "./list-widget.js";
export const loadListWidget = (): typeof listWidget => listWidget;
