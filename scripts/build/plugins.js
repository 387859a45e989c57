import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, relative, resolve } from "node:path";
import { minifySync } from "rolldown/utils";
import { minify as terser } from "terser";

/** What an `x.lazy.ts` exports, the module that it stands for, and that module's name in dist/. */
export function lazyPart(file) {
  const source = readFileSync(file, "utf8");
  const specifier = /^import \* as \w+ from "(\..+)\.js";$/m.exec(source)?.[1];
  const loader = /^export const (\w+) = /m.exec(source)?.[1];
  if (!specifier || !loader) throw new Error(`${file} must import one namespace, and export a function that gives it.`);
  const target = resolve(dirname(file), specifier);
  return { loader, input: `${target}.ts`, name: `lazy-${relative("packages", target).replace(/[\\/]/g, "-")}` };
}

/** A literal `require` is the one way to load on demand that a blocking read can wait for and every bundler follows. */
export const lazyParts = {
  name: "lazy-parts",
  resolveId: { filter: { id: /^\.\/lazy-.*\.cjs$/ }, handler: (id) => ({ id, external: true }) },
  load: {
    filter: { id: /\.lazy\.ts$/ },
    handler(file) {
      const { loader, name } = lazyPart(file);
      return `let part; export const ${loader} = () => (part ??= require("./${name}.cjs"));`;
    },
  },
};

const COPY = "\0copy|";
const MEASURING = /[\\/]format[\\/](index|display-width|escapes|graphemes|plain-text|unicode-width\.lazy)\.ts$/;

/** The start-up chunk gets its own copy of the few stateless modules that it would else share with textio/format, in one more file. */
export const ownMeasuring = {
  name: "own-measuring",
  resolveId: {
    filter: { id: /^\.\.?\/.*\.js$/ },
    handler(id, importer) {
      if (!importer?.endsWith(".ts")) return null;
      const isCopy = importer.startsWith(COPY);
      const file = resolve(dirname(importer.replace(COPY, "")), id.replace(/js$/, "ts"));
      const isOutside = isCopy || !/[\\/]format([\\/][^\\/]+)?\.ts$/.test(importer);
      if (isOutside && MEASURING.test(file)) return COPY + file;
      return isCopy ? file : null;
    },
  },
  load: {
    filter: { id: /^\0copy\|/ },
    handler(id) {
      const file = id.replace(COPY, "");
      return {
        code: file.endsWith(".lazy.ts") ? lazyParts.load.handler(file) : readFileSync(file, "utf8"),
        moduleType: "ts",
      };
    },
  },
};

/** An app bundled as an ES module has no `require` for Node's own modules, but always has `getBuiltinModule`. */
export const builtInModules = {
  name: "built-in-modules",
  resolveId: {
    filter: { id: /^[^.]/ },
    // One for each importer, so that none becomes a shared file.
    handler: (id, importer, { kind }) => (isBuiltin(id) ? `\0built-in|${id}|${kind}|${importer}` : null),
  },
  load: {
    filter: { id: /^\0built-in\|/ },
    handler(id) {
      const [, name, kind] = id.split("|");
      const module = `/* @__PURE__ */ process.getBuiltinModule("${name}")`;
      if (kind === "require-call") return `module.exports = ${module};`;
      const members = Object.keys(process.getBuiltinModule(name));
      const named = members.map((key) => `export const ${key} = /* @__PURE__ */ (() => builtIn.${key})();`);
      return [`const builtIn = ${module};`, "export default builtIn;", ...named].join("\n");
    },
  },
};

/** ansi-escapes asks `environment` only this, and that would work out twenty other answers at every start. */
export const notInBrowser = {
  name: "not-in-browser",
  resolveId: { filter: { id: /^environment$/ }, handler: () => "\0environment" },
  load: { filter: { id: /^\0environment$/ }, handler: () => "export const isBrowser = false;" },
};

/** picocolors looks at `process.stdout` as it loads, to guess at colour. That creates the stream, and changes a pipe's mode. */
export const withoutColorGuess = {
  name: "without-color-guess",
  transform: {
    filter: { id: /[\\/]picocolors\.js$/ },
    handler(code) {
      const changed = code
        .replace(/^let p = process.*?\n\n/s, "let isColorSupported = false\n\n")
        // As an ES module it needs none of the bundler's helpers, which would be one more file at start-up.
        .replace(/module\.exports = .*/s, "export default { createColors }");
      if (/process|stdout/.test(changed)) throw new Error("picocolors has changed how it guesses at colour.");
      return changed;
    },
  },
};

/** textio calls only `question` and `getRawInput`. The library is CommonJS, so the bundler cannot drop the others itself. */
export const readlineSyncForLines = {
  name: "readline-sync-for-lines",
  transform: {
    filter: { id: /^[^|]*[\\/]lib[\\/]readline-sync\.js$/ },
    handler(code) {
      const parts = /^(.*?)^exports\.prompt = .*(^exports\.getRawInput = .*?$)/ms.exec(code);
      if (!parts?.[1].includes("exports.question = ")) throw new Error("readline-sync has reordered its functions.");
      return parts[1] + parts[2];
    },
  },
};

/** Entries that export exactly what their modules do. */
export const strictEntries = (entries) => ({
  name: "strict-entries",
  resolveId: { filter: { id: /^\0all-of\|/ }, handler: (id) => id },
  load: { filter: { id: /^\0all-of\|/ }, handler: (id) => `export * from ${JSON.stringify(id.split("|")[1])};` },
  buildStart() {
    for (const [name, file] of Object.entries(entries)) {
      // The main entry's own module is the start-up chunk.
      const id = name === "index" ? `\0all-of|${file}` : file;
      this.emitFile({ type: "chunk", id, name, fileName: `${name}.cjs`, preserveSignature: "strict" });
    }
  },
});

const required = (file) => `process.getBuiltinModule("node:module").createRequire(import.meta.url)("./${file}")`;

const WITHOUT_CLASSES = ["clack", "register"];

/** `import` gets the same CommonJS files as `require`, so a process has one copy of every class. */
export const esWrappers = (published) => ({
  name: "es-wrappers",
  generateBundle(_, files) {
    const emit = (fileName, source) => this.emitFile({ type: "asset", fileName, source });
    for (const name of published) {
      const { exports } = files[`${name}.cjs`];
      const named = exports.filter((exported) => exported !== "default");
      const from = `from "./${name}.cjs";\n`;
      const byDefault = exports.includes("default") ? "export default entry.default;\n" : "";
      const exported = `export const { ${named.join(", ")} } = entry;\n${byDefault}`;
      emit(`${name}.js`, `import entry ${from}${exported}`);
      // An import would start Node's parser for CommonJS, which takes 3 ms. Bundlers cannot follow this way round it.
      // The start-up chunk exports all that index.cjs does, which spares one more file.
      if (name === "index") emit("index.node.js", `const entry = ${required("shared-start.cjs")};\n${exported}`);
      const entry = byDefault && `declare const entry: typeof import("./${name}.cjs");\n`;
      emit(`${name}.d.ts`, `export * ${from}${entry}${byDefault}`);
      // Some classes are published as types alone, which bundled declarations cannot tell.
      const types = `from "./types/${name}.cjs";\n`;
      const values = `export type * ${types}export { ${exports.join(", ")} } ${types}`;
      emit(`${name}.d.cts`, WITHOUT_CLASSES.includes(name) ? `export * ${types}` : values);
    }
    emit("cli.js", `#!/usr/bin/env node\n${required("cli.cjs")};\n`);
  },
});

/** textio's functions and classes keep their names, for stack traces. Lines stay short, because Node prints the line that threw. */
export const minify = {
  name: "minify",
  async renderChunk(code, { fileName, moduleIds }) {
    // Names serve the stack traces of a program. The page's script is downloaded by every visitor.
    const isOwn = !fileName.startsWith("yaml/") && fileName !== "textterm.js";
    // The drop-ins have a limit of their own on size, and only translate options.
    const isDropIn = moduleIds.some((id) => /packages[\\/](clack|inquirer|dropin)[\\/]/.test(id));
    const keepNames = { function: isOwn && !isDropIn, class: isOwn };
    const compress = { target: "es2023", keepNames };
    const small = minifySync(fileName, code, { compress, mangle: { toplevel: true, keepNames } });
    // terser only prints, since oxc has no limit for lines. esbuild's breaks lines inside strings, which Rollup then indents.
    // One wide character would double a file's size in memory, but escapes would double a locale's on disk.
    const format = { max_line_len: 160, ascii_only: !fileName.includes("-locales-"), comments: false };
    return (await terser(small.code, { compress: false, mangle: false, format })).code;
  },
};

/** For entries whose declarations only repeat another library's options, which that library documents. */
export const compactDeclarations = (names) => ({
  name: "compact-declarations",
  generateBundle(_, files) {
    for (const file of names.map((name) => files[`${name}.d.cts`])) {
      file.code = minifySync(file.fileName, file.code, { compress: false, mangle: false }).code;
    }
  },
});
