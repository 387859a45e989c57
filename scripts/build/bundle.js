// Each module that Node loads costs start-up time, so all that the main entry needs goes into dist/index.js. The other
// entries and the lazy modules take what they share with it from there, which keeps one copy of every class and of all
// state. They get it through a function under a symbol, so that the entry exports its public names alone.
import { readdirSync } from "node:fs";
import { basename, resolve } from "node:path";
import { build } from "esbuild";
import { finishOutput } from "./finish-output.js";
import { chunkNameOf, lazyModules, lighterLibraries, takingFromMain, withoutSideEffects } from "./plugins.js";

const MAIN = resolve("entries/index.ts");
const SHARED = 'Symbol.for("textio.shared")';
const OPTIONS = {
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // What users install. Everything else is bundled.
  external: ["readline-sync", "yaml"],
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

function buildMain(shared, lazyTargets) {
  const contents = [
    `import { TextIoFactory } from ${JSON.stringify(MAIN)};`,
    `export * from ${JSON.stringify(MAIN)};`,
    ...shared.map(([alias, { file, name }]) => `import { ${name} as ${alias} } from ${JSON.stringify(file)};`),
    `Object.defineProperty(TextIoFactory, ${SHARED}, { value: () => ({ ${shared.map(([alias]) => alias)} }) });`,
  ];
  return build({
    ...OPTIONS,
    stdin: { contents: contents.join("\n"), resolveDir: "." },
    outdir: undefined,
    outfile: "dist/index.js",
    plugins: [lighterLibraries(), lazyModules(lazyTargets), withoutSideEffects()],
  });
}

/** Builds the other entries and the lazy modules. Gives what they take from the modules `inMain` too, by alias. */
async function buildRest(inMain, lazyTargets) {
  const entries = readdirSync("entries")
    .map((name) => resolve("entries", name))
    .filter((file) => file.endsWith(".ts") && file !== MAIN);
  const shared = new Map();
  const fromMain = takingFromMain((file, name) => {
    const alias = inMain.includes(file) ? `${name}$${inMain.indexOf(file)}` : undefined;
    if (alias) shared.set(alias, { file, name });
    return alias;
  });
  // A lazy module may name further ones.
  for (let known = lazyTargets.size; ; known = lazyTargets.size) {
    const result = await build({
      ...OPTIONS,
      entryPoints: [
        ...entries.map((file) => ({ in: file, out: basename(file, ".ts") })),
        ...[...lazyTargets].sort().map((file) => ({ in: file, out: chunkNameOf(file) })),
      ],
      splitting: true,
      chunkNames: "shared-[hash]",
      plugins: [lazyModules(lazyTargets), fromMain, withoutSideEffects()],
    });
    if (lazyTargets.size === known) return { result, shared };
  }
}

function connectToMain(code) {
  const connected = code.replace(
    /FROM_MAIN\(\s*"([^"]+)"\s*\)/g,
    (_, alias) => `fromMain.${alias.replace("\\\n", "")}`,
  );
  const head = `import{TextIoFactory as $main}from"./index.js";const fromMain=$main[${SHARED}]();\n`;
  return connected === code ? code : connected.replace(/^(#!.*\n)?/, (hashbang) => hashbang + head);
}

/** Gives the JavaScript files of dist/, and the source files that went into them. */
export async function bundle() {
  const lazyTargets = new Set();
  // What the others take from the main entry may bring more modules into it, and then they must take those too.
  for (let inMain = modulesIn(await buildMain([], lazyTargets)); ; ) {
    const { result: rest, shared } = await buildRest(inMain, lazyTargets);
    const others = rest.outputFiles.map(({ path, text }) => ({ path, text: connectToMain(text) }));
    const used = new Set(others.flatMap(({ text }) => text.match(/(?<=fromMain\.)[\w$]+/g) ?? []));
    const main = await buildMain(
      [...used].map((alias) => [alias, shared.get(alias)]),
      lazyTargets,
    );
    if (modulesIn(main).every((file) => inMain.includes(file))) {
      return {
        files: [...main.outputFiles, ...others].map(({ path, text }) => ({ path, text: finishOutput(text) })),
        sources: [...modulesIn(main), ...modulesIn(rest)],
      };
    }
    inMain = [...new Set([...inMain, ...modulesIn(main)])];
  }
}
