import * as known from "./known-properties.js";
export const loadKnownProperties = (): typeof known => known;
