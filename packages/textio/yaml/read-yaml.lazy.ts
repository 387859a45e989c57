import * as reader from "./read-yaml.js";
export const loadYamlReader = (): typeof reader => reader;
