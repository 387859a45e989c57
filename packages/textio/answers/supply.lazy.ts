import * as supply from "./supply.js";
export const loadSupply = (): typeof supply => supply;
