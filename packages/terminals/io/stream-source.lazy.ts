import * as streams from "./stream-source.js";
export const loadStreamSource = (): typeof streams => streams;
