import * as classic from "./classic-renderer.js";
export const loadClassicRenderer = (): typeof classic => classic;
