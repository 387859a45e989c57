// Builds dist/ from entries/ and packages/. docs/architecture.md gives the reasons for its shape.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";
import { build } from "rolldown";
import { dts } from "rolldown-plugin-dts";
import { licenceNotices } from "./build/notices.js";
import {
  builtInModules,
  compactDeclarations,
  esWrappers,
  lazyPart,
  lazyParts,
  minify,
  notInBrowser,
  ownMeasuring,
  readlineSyncForLines,
  strictEntries,
  withoutColorGuess,
} from "./build/plugins.js";
import { yamlForReading } from "./build/yaml.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => resolve(folder, name));
const modulesOf = ({ output }) => output.flatMap((file) => file.moduleIds ?? []);

const entries = Object.fromEntries(filesIn("entries", ".ts").map((file) => [basename(file, ".ts"), file]));
const parts = filesIn("packages", ".lazy.ts").map(lazyPart);
const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const published = Object.keys(entries).filter((name) => name === "index" || exports[`./${name}`]);

// Only an entry does anything when it is loaded. ansi-escapes would load node:os for a value that nothing uses.
const treeshake = {
  moduleSideEffects: (id) => Object.values(entries).includes(id),
  manualPureFunctions: ["isOldWindows"],
};
const common = {
  treeshake,
  checks: { pluginTimings: false },
  // For the files of yaml that are left out, and the declarations marked @internal. tsc finds a name that is really missing.
  shimMissingExports: true,
  onLog: (level, log, report) => log.code === "SHIMMED_EXPORT" || report(level, log),
};
const forNode = {
  ...common,
  platform: "node",
  makeAbsoluteExternalsRelative: false,
  plugins: [
    ownMeasuring,
    lazyParts,
    builtInModules,
    notInBrowser,
    withoutColorGuess,
    readlineSyncForLines,
    yamlForReading,
  ],
};

// Each file costs start-up time, so what the main entry needs is kept together.
const atStart = new Set(modulesOf(await build({ ...forNode, input: entries.index, write: false })));
const groups = [
  // Two modules of a few lines would else be files of their own.
  { name: "start", test: (id) => atStart.has(id) || /[\\/](table\.lazy|widgets[\\/]keys)\.ts$/.test(id) },
  // Nearly every run goes on to load these.
  ...parts
    .filter(({ name }) => /-(after-reply|catalogue|decoding|line-reader)$/.test(name))
    .map(({ name, input }) => ({ name, test: (id) => id === input })),
  // A list needs all of these.
  { name: "lists", test: /[\\/](widgets[\\/](list[\w-]*|search|window)|views[\\/]list-parts)\.ts$/ },
  { name: "yaml", test: /node_modules[\\/]yaml/ },
];
const library = await build({
  ...forNode,
  // These may export more than their modules do, which spares each a second file, and a getter for each export.
  input: { "shared-start": entries.index, ...Object.fromEntries(parts.map(({ name, input }) => [name, input])) },
  preserveEntrySignatures: "allow-extension",
  plugins: [...forNode.plugins, strictEntries(entries), esWrappers(published), minify],
  output: {
    format: "cjs",
    minify: false,
    strict: true,
    minifyInternalExports: true,
    // A tracer such as @vercel/nft does not know the condition by which Node chooses that file.
    postFooter: ({ name }) => (name === "index" ? '() => { return __dirname + "/index.node.js"; };' : ""),
    exports: "named",
    esModule: false,
    generatedCode: { symbols: false },
    entryFileNames: "[name].cjs",
    chunkFileNames: ({ name }) => (name === "yaml" ? "yaml/index.cjs" : "shared-[name].cjs"),
    codeSplitting: { groups },
  },
});
chmodSync("dist/cli.js", 0o755);

const BROWSERS = ["chrome123", "firefox124", "safari17.5"];
const client = await build({
  ...common,
  input: "packages/web/client/global.ts",
  transform: { target: BROWSERS },
  plugins: [minify],
  output: { format: "iife", minify: false, file: "dist/textterm.js" },
});
await esbuild.build({
  entryPoints: [resolve("packages/web/client/textterm.css")],
  outdir: resolve("dist"),
  target: BROWSERS,
  bundle: true,
  minify: true,
});

await build({
  ...common,
  input: Object.fromEntries(published.map((name) => [name, entries[name]])),
  external: /^node:/,
  treeshake: { moduleSideEffects: false },
  plugins: [dts({ oxc: { stripInternal: true }, emitDtsOnly: true }), compactDeclarations(["clack", "inquirer"])],
  output: { dir: "dist/types", entryFileNames: "[name].cjs", chunkFileNames: "shared-[name].cjs" },
});

// Last, because scripts/setup.js takes this file as the sign of a finished build.
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", licenceNotices([library, client].flatMap(modulesOf)));
