import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { rewriteBindings, sourceOf } from "./barrels.js";

const declarationOf = (source) => relative(".", source).replace(/\.ts$/, ".d.ts");

function emit(folder) {
  const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  const flags = ["--noEmit", "false", "--emitDeclarationOnly", "--stripInternal", "--noCheck", "--rootDir", "."];
  execFileSync(process.execPath, [join(typescript, "bin/tsc"), ...flags, "--outDir", folder], {
    stdio: ["ignore", 2, 2],
  });
}

/** Leads past the packages' indexes, which would bring in every internal type, and Node's with them. */
function withDirectImports(text, source) {
  return rewriteBindings(text, source, ({ verb, isType, origin, name, local }) => {
    const path = relative(dirname(source), origin)
      .replaceAll("\\", "/")
      .replace(/^(?!\.)/, "./");
    const binding = name === local ? name : `${name} as ${local}`;
    return `${verb}${isType ? " type" : ""} { ${binding} } from "${path.replace(/\.ts$/, ".js")}";`;
  });
}

/** The declarations that the entries reach, under dist/types, and the files that lead `import` and `require` there. */
export function declarations(entries) {
  const reached = new Set(entries.map((name) => resolve(`entries/${name}.ts`)));
  const files = [];
  const folder = mkdtempSync(join(tmpdir(), "textio-types-"));
  try {
    emit(folder);
    for (const source of reached) {
      const text = withDirectImports(readFileSync(join(folder, declarationOf(source)), "utf8"), source);
      for (const [, specifier] of text.matchAll(/"(\.[^"]*\.js)"[;)]/g)) reached.add(sourceOf(source, specifier));
      files.push({ path: join("dist/types", declarationOf(source)), text });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  const all = [
    ...files,
    // Both module kinds can refer to CommonJS declarations, so one tree serves both and each class has one type.
    { path: "dist/types/package.json", text: '{ "type": "commonjs" }\n' },
    ...entries.flatMap((name) => [
      { path: `dist/${name}.d.ts`, text: `export * from "./types/entries/${name}.js";\n` },
      { path: `dist/${name}.d.cts`, text: `export * from "./types/entries/${name}.js";\n` },
    ]),
  ];
  for (const { path, text } of all) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
