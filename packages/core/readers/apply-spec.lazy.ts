import * as applySpec from "./apply-spec.js";
export const loadApplySpec = (): typeof applySpec => applySpec;
