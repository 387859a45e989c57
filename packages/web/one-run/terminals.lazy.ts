import * as terminals from "./terminals.js";

export const loadBrowserTerminals = (): typeof terminals => terminals;
