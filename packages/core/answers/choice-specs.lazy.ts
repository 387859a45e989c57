import * as specs from "./choice-specs.js";
export const loadChoiceSpecs = (): typeof specs => specs;
