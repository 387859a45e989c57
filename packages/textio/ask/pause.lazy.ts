import * as pause from "./pause.js";
export const loadPause = (): typeof pause => pause;
