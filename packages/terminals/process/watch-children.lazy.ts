import * as watchChildren from "./watch-children.js";
export const loadChildWatcher = (): typeof watchChildren => watchChildren;
