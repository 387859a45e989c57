// Each export is named by its language code.
export { load as de } from "./de.lazy.js";
export { load as es } from "./es.lazy.js";
export { load as fr } from "./fr.lazy.js";
export { load as it } from "./it.lazy.js";
export { load as ja } from "./ja.lazy.js";
export { load as pt } from "./pt.lazy.js";
export { load as zh } from "./zh.lazy.js";
