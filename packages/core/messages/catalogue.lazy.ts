import * as catalogue from "./catalogue.js";
export const loadCatalogue = (): typeof catalogue => catalogue;
