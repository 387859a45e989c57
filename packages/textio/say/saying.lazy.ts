import * as saying from "./saying.js";
export const loadSaying = (): typeof saying => saying;
