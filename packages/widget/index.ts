export { type FileBrowserOptions, fileBrowser } from "./file-browser.js";
export * from "./parts.js";
