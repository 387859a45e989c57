import * as failure from "./failure.js";
export const loadFailure = (): typeof failure => failure;
