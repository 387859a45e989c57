import * as modules from "./load-module.js";
export const loadModuleLoader = (): typeof modules => modules;
