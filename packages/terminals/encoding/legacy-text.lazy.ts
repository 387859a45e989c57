import * as legacyText from "./legacy-text.js";
export const loadLegacyText = (): typeof legacyText => legacyText;
