import * as readlineSync from "./readline-sync.js";
export const loadReadlineSync = (): typeof readlineSync => readlineSync;
