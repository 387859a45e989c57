import * as ticker from "./ticker.js";
export const loadTicker = (): typeof ticker => ticker;
