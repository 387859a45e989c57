import * as decoding from "./decoding.js";
export const loadDecoding = (): typeof decoding => decoding;
