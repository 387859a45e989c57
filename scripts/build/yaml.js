import { resolve } from "node:path";

// textio only composes text under the failsafe schema, but yaml's classes name its writer and every other schema.
const UNUSED =
  /[\\/]yaml[\\/]browser[\\/]dist[\\/](stringify[\\/]|schema[\\/](core|json|yaml-1\.1)[\\/]|visit\.js|doc[\\/](createNode|applyReviver|anchors)|nodes[\\/](toJS|addPairToJSMap))/;

/** Takes yaml's build for browsers, which is an ES module, and leaves out the files that reading never calls. */
export const yamlForReading = {
  name: "yaml-for-reading",
  resolveId: { filter: { id: /^yaml$/ }, handler: () => resolve("node_modules/yaml/browser/index.js") },
  load: { filter: { id: UNUSED }, handler: () => "export {};" },
};
