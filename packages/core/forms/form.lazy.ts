import * as forms from "./form.js";
export const loadForms = (): typeof forms => forms;
