import * as yaml from "./yaml-format.js";
export const loadYamlFormat = (): typeof yaml => yaml;
