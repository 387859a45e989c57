import * as ask from "./ask.js";

export const loadAsk = (): typeof ask => ask;
