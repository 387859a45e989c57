export { CANCEL_SYMBOL, type CommonOptions, isCancel } from "./asking.js";
export * from "./drawing-kit.js";
export * from "./fields.js";
export * from "./group.js";
export * from "./lists.js";
export * from "./messages.js";
export * from "./path.js";
export * from "./settings.js";
export * from "./tasks.js";
