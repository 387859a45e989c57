import * as pasteGuard from "./paste-guard.js";
export const loadPasteGuard = (): typeof pasteGuard => pasteGuard;
