import * as serve from "./serve.js";

export const loadServe = (): typeof serve => serve;
