export { sayOn } from "./plain-lines.js";
export { runTask, startTask } from "./task.js";
