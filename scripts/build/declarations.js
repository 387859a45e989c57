import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** Writes dist/types, and gives the files that lead `import` and `require` of each entry there. */
export function declarations() {
  const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  const flags = ["--noEmit", "false", "--emitDeclarationOnly", "--stripInternal", "--noCheck", "--rootDir", "."];
  execFileSync(process.execPath, [join(typescript, "bin/tsc"), ...flags, "--outDir", "dist/types"], {
    stdio: ["ignore", 2, 2],
  });

  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  const entries = Object.values(exports).flatMap((target) => /(\w+)\.cjs$/.exec(target.require ?? "")?.[1] ?? []);
  return [
    // Both module kinds can refer to CommonJS declarations, so one tree serves both and each class has one type.
    { path: "dist/types/package.json", text: '{ "type": "commonjs" }\n' },
    ...entries.flatMap((name) => [
      { path: `dist/${name}.d.ts`, text: `export * from "./types/entries/${name}.js";\n` },
      { path: `dist/${name}.d.cts`, text: `export * from "./types/entries/${name}.js";\n` },
      { path: `dist/${name}.cjs`, text: `module.exports = require("./${name}.js");\n` },
    ]),
  ];
}
