import * as table from "./table.js";
export const loadTable = (): typeof table => table;
