import * as schemas from "./schemas.js";
export const loadSchemas = (): typeof schemas => schemas;
