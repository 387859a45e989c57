export { sayOn } from "./plain-lines.js";
export { sayTable } from "./table.js";
export { runTask, startTask } from "./task.js";
export { runTasks } from "./task-list.js";
