import "./index.js";

export * from "../packages/inquirer/index.js";
export { default } from "../packages/inquirer/index.js";
