import * as types from "./more-types.js";
export const loadMoreTypes = (): typeof types => types;
