import * as progress from "./progress.js";
export const loadProgress = (): typeof progress => progress;
