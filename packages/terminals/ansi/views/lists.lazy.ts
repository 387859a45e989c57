import * as lists from "./lists.js";
export const loadLists = (): typeof lists => lists;
