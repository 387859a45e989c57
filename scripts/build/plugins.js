import { readFileSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";

/** Dependencies that users install. Everything else is bundled. */
export const EXTERNAL = ["readline-sync", "yaml"];

const LAZY_IMPORT = /^import \* as (\w+) from "(\.[^"]+)\.js";$/m;

/** The name of the output file that holds a lazily loaded module. */
export function chunkNameOf(file) {
  return `lazy-${relative(resolve("packages"), file)
    .replace(/(\/index)?\.ts$/, "")
    .replace(/[\\/]/g, "-")}`;
}

/**
 * A module `x.lazy.ts` imports a namespace and returns it from a function. On source that is an ordinary import. Here
 * it becomes a `require` of a separate file, which even a blocking read can wait for.
 */
export function lazyModules(targets) {
  return {
    name: "lazy-modules",
    setup(build) {
      build.onLoad({ filter: /\.lazy\.ts$/ }, ({ path }) => {
        const source = readFileSync(path, "utf8");
        const [statement, namespace, specifier] = LAZY_IMPORT.exec(source) ?? [];
        if (!statement) throw new Error(`${basename(path)} must start with: import * as name from "./module.js";`);
        const target = resolve(dirname(path), `${specifier}.ts`);
        targets.add(target);
        const load = `=> LOAD_CHUNK("./${chunkNameOf(target)}.js");`;
        return { loader: "ts", contents: source.replace(statement, "").replace(`=> ${namespace};`, load) };
      });
    },
  };
}

/** Modules under packages/ do nothing when loaded, so an unused one is left out whole. */
export function withoutSideEffects() {
  return {
    name: "without-side-effects",
    setup(build) {
      build.onResolve({ filter: /^\..*\.js$/ }, ({ path, importer }) => {
        if (!importer.endsWith(".ts") || importer.includes("node_modules")) return undefined;
        const file = resolve(dirname(importer), path.replace(/\.js$/, ".ts"));
        return { path: file, sideEffects: relative(resolve("packages"), file).startsWith("..") };
      });
      build.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, external: true, sideEffects: false }));
    },
  };
}

/** Replaces each module that the runtime file holds with an import from that file. */
export function fromRuntime(aliases) {
  return {
    name: "from-runtime",
    setup(build) {
      build.onResolve({ filter: /^textio:runtime$/ }, () => ({ path: "./runtime.js", external: true }));
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const names = aliases.get(path)?.map(({ name, alias }) => `${alias} as ${name}`);
        return names && { contents: `export { ${names.join(", ")} } from "textio:runtime";` };
      });
    },
  };
}

/** What esbuild cannot be told to write. */
export function finishOutput(code) {
  return (
    code
      // Importing a built-in module makes Node load all that it exports lazily: for node:fs, streams and promises too.
      .replace(
        /import\s*(\{[^}]*\}|[\w$]+)\s*from\s*("node:[\w/]+");?/g,
        (_, names, module) => `const ${names.replace(/\s+as\s+/g, ":")}=process.getBuiltinModule(${module});`,
      )
      // A user's bundler follows the literal `require`. Under `node -e` the global one would look in the wrong folder.
      .replace(
        /LOAD_CHUNK\(\s*("[^"]+")\s*\)/g,
        (_, file) =>
          `(typeof require=="function"&&require!==globalThis.require?require(${file}):` +
          `process.getBuiltinModule("node:module").createRequire(import.meta.url)(${file}))`,
      )
  );
}
