import * as form from "./form.js";
export const loadForm = (): typeof form => form;
