// Each module that Node loads costs start-up time, so all that the main entry needs goes into one file, runtime.js.
// The other entries and the lazy modules import from it, which keeps one copy of every class and all state.
import { readdirSync } from "node:fs";
import { basename, resolve } from "node:path";
import { build } from "esbuild";
import { chunkNameOf, EXTERNAL, finishOutput, fromRuntime, lazyModules, withoutSideEffects } from "./plugins.js";

const MAIN = resolve("entries/index.ts");
const OPTIONS = {
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: EXTERNAL,
  outdir: "dist",
  write: false,
  metafile: true,
  // Names stay, for stack traces, and so do line breaks, because Node prints the line that threw.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 120,
  legalComments: "none",
  logLevel: "warning",
};

function modulesIn({ metafile }) {
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => resolve(file));
}

async function exportsOf(files) {
  const { metafile } = await build({ ...OPTIONS, entryPoints: files, plugins: [lazyModules(new Set())] });
  return Object.values(metafile.outputs).map((output) => [resolve(output.entryPoint), output.exports]);
}

/** Builds runtime.js. It exports the whole of each module in it, which may bring in more modules. */
async function buildRuntime(lazyTargets) {
  const aliases = new Map();
  for (let added = [MAIN]; ; ) {
    for (const [file, names] of await exportsOf(added)) {
      const suffix = file === MAIN ? "" : `$${aliases.size}`;
      aliases.set(
        file,
        names.map((name) => ({ name, alias: name + suffix })),
      );
    }
    const contents = [...aliases].map(([file, names]) => {
      return `export { ${names.map(({ name, alias }) => `${name} as ${alias}`)} } from ${JSON.stringify(file)};`;
    });
    const result = await build({
      ...OPTIONS,
      stdin: { contents: contents.join("\n"), resolveDir: "." },
      outdir: undefined,
      outfile: "dist/runtime.js",
      plugins: [lazyModules(lazyTargets), withoutSideEffects()],
    });
    added = modulesIn(result).filter((file) => file.endsWith(".ts") && !aliases.has(file));
    if (added.length === 0) return { result, aliases };
  }
}

/** Builds the entries and the lazy modules. A lazy module may name further ones. */
async function buildRest(entries, aliases, lazyTargets) {
  for (;;) {
    const known = lazyTargets.size;
    const result = await build({
      ...OPTIONS,
      entryPoints: [
        ...entries.map((file) => ({ in: file, out: basename(file, ".ts") })),
        ...[...lazyTargets].map((file) => ({ in: file, out: chunkNameOf(file) })),
      ],
      splitting: true,
      chunkNames: "shared-[hash]",
      plugins: [fromRuntime(aliases), lazyModules(lazyTargets), withoutSideEffects()],
    });
    if (lazyTargets.size === known) return result;
  }
}

/** Gives the JavaScript files of dist/, and the source files that went into them. */
export async function bundle() {
  const entries = readdirSync("entries")
    .filter((name) => name.endsWith(".ts"))
    .map((name) => resolve("entries", name));
  const lazyTargets = new Set();
  const runtime = await buildRuntime(lazyTargets);
  const rest = await buildRest(entries, runtime.aliases, lazyTargets);
  const outputs = [...runtime.result.outputFiles, ...rest.outputFiles];
  return {
    files: outputs.map(({ path, text }) => ({ path, text: finishOutput(text) })),
    sources: [...modulesIn(runtime.result), ...modulesIn(rest)],
  };
}
