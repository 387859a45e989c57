import * as task from "./task.js";
export const loadTask = (): typeof task => task;
