import "./index.js";

export * from "../packages/clack/index.js";
