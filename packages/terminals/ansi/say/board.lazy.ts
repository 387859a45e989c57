import * as board from "./board.js";
export const loadBoard = (): typeof board => board;
