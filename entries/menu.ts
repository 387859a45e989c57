import "./index.js";

export * from "../packages/menu/index.js";
