import * as menu from "./menu.js";

export const loadMenu = (): typeof menu => menu;
