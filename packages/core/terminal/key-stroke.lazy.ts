import * as strokes from "./key-stroke.js";
export const loadKeyStrokes = (): typeof strokes => strokes;
