// Builds what the browser loads: one classic script, which defines createTextTerm, and one style sheet.
import { resolve } from "node:path";
import { build } from "esbuild";
import { withoutSideEffects } from "./plugins.js";

const FOLDER = "packages/web/client";
const OPTIONS = {
  bundle: true,
  write: false,
  minify: true,
  lineLimit: 120,
  legalComments: "none",
  logLevel: "warning",
};
const BROWSERS = ["chrome123", "firefox124", "safari17.5"];

/** Gives the files, as `bundle` does. */
export async function webClient() {
  const contents = `import { createTextTerm } from "./text-term.js"; Object.assign(globalThis, { createTextTerm });`;
  const results = await Promise.all([
    build({
      ...OPTIONS,
      target: BROWSERS,
      stdin: { contents, resolveDir: resolve(FOLDER) },
      format: "iife",
      outfile: "dist/textterm.js",
      plugins: [withoutSideEffects()],
    }),
    build({ ...OPTIONS, target: BROWSERS, entryPoints: [`${FOLDER}/textterm.css`], outfile: "dist/textterm.css" }),
  ]);
  return results.flatMap(({ outputFiles }) => outputFiles.map(({ path, text }) => ({ path, text })));
}
