import * as foreground from "./foreground.js";
export const loadForeground = (): typeof foreground => foreground;
