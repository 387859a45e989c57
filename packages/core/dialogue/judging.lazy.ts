import * as judging from "./judging.js";
export const loadJudging = (): typeof judging => judging;
