import { readFileSync } from "node:fs";
import { basename, relative, resolve } from "node:path";
import { transformSync } from "esbuild";
import { rewriteBindings, sourceOf } from "./barrels.js";

const LAZY_IMPORT = /^import \* as (\w+) from "(\.[^"]+)";$/m;

const inPackages = (file) => relative(resolve("packages"), file).replaceAll("\\", "/");

/** The name of the output file that holds a lazily loaded module. */
export function chunkNameOf(file) {
  return `lazy-${inPackages(file)
    .replace(/(\/index)?\.ts$/, "")
    .replaceAll("/", "-")}`;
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
        const target = sourceOf(path, specifier);
        targets.add(target);
        const load = `=> (loaded ??= LOAD_CHUNK("./${chunkNameOf(target)}.js")); let loaded;`;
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
      build.onResolve({ filter: /\.[jt]s$/ }, ({ path, importer }) => {
        if (!importer.endsWith(".ts") || importer.includes("node_modules") || !/^\.|\.ts$/.test(path)) return undefined;
        const file = sourceOf(importer, path);
        return { path: file, sideEffects: inPackages(file).startsWith("..") };
      });
      build.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, external: true, sideEffects: false }));
    },
  };
}

/** Makes a module take from the built main entry whatever that holds. `aliasOf` names it there, if it does. */
export function takingFromMain(aliasOf) {
  const stripped = new Map();
  const write = ({ verb, local, origin, name }) => {
    const alias = aliasOf(origin, name);
    if (!alias) return `${verb} { ${name} as ${local} } from ${JSON.stringify(origin)};`;
    return `${verb === "export" ? "export " : ""}const ${local} = /* @__PURE__ */ FROM_MAIN("${alias}");`;
  };
  return {
    name: "taking-from-main",
    setup(build) {
      build.onResolve({ filter: /^\.\/index\.js$/ }, ({ path, importer }) => {
        return sourceOf(importer, path) === resolve("entries/index.ts") ? { path, external: true } : undefined;
      });
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        // textio/format stands alone, with its own copy of the few functions that the main entry has too.
        if (/^format\/|entries\/format\.ts$/.test(inPackages(path))) return undefined;
        const options = {
          loader: "ts",
          tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true, target: "es2023" } },
        };
        if (!stripped.has(path)) stripped.set(path, transformSync(readFileSync(path, "utf8"), options).code);
        return { contents: rewriteBindings(stripped.get(path), path, write) };
      });
    },
  };
}

// What bundled libraries would do on loading, put off until it is needed.
const LIGHTER = {
  environment: "export const isBrowser = false;",
  "node:os": 'export default { release: () => process.getBuiltinModule("node:os").release() };',
  picocolors: 'export default { createColors: (on) => require("picocolors/picocolors.js").createColors(on) };',
};

export function lighterLibraries() {
  return {
    name: "lighter-libraries",
    setup(build) {
      build.onResolve({ filter: /^(environment|node:os|picocolors)$/ }, ({ path, importer }) => {
        return path === "picocolors" || importer.includes("ansi-escapes") ? { path, namespace: "lighter" } : undefined;
      });
      build.onLoad({ filter: /./, namespace: "lighter" }, ({ path }) => ({ contents: LIGHTER[path], resolveDir: "." }));
    },
  };
}
