import "./index.js";

export * from "../packages/widget/index.js";
