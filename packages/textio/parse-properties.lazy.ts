import * as parser from "./parse-properties.js";
export const loadPropertiesParser = (): typeof parser => parser;
