// Checks that packages import one way, and only through each other's index.ts.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

// A package may import those on earlier levels.
const LEVELS = [["format"], ["core"], ["terminals"], ["textio"], ["web", "menu", "testing"], ["cli"]];
const WITHOUT_NODE = ["format", "core"];
const IMPORT = /^(?:import|export)\b[^;"`]*?(?:from )?"([^"]+)";$|\b(?:import|getBuiltinModule)\("([^"]+)"\)/gm;

const root = process.argv[2] ?? ".";
const levelOf = (name) => LEVELS.findIndex((level) => level.includes(name));

function problemWith(file, specifier) {
  const [top, own] = file.split(sep);
  if (!specifier.startsWith(".")) {
    return specifier.startsWith("node:") && WITHOUT_NODE.includes(own) ? `${own} must not need Node` : undefined;
  }
  const [targetTop, target, ...inside] = join(dirname(file), specifier).split(sep);
  if (targetTop !== "packages") return top === targetTop ? undefined : "it leaves packages/";
  if (top === "packages" && target === own) return undefined;
  if (inside.join("/") !== "index.js") return `${target} is reached only through its index`;
  return top === "packages" && levelOf(target) >= levelOf(own) ? `${own} cannot depend on ${target}` : undefined;
}

const problems = [];
for (const folder of ["packages", "entries"]) {
  for (const name of readdirSync(join(root, folder), { recursive: true }).filter((name) => name.endsWith(".ts"))) {
    const path = join(root, folder, name);
    for (const [, statement, call] of readFileSync(path, "utf8").matchAll(IMPORT)) {
      const specifier = statement ?? call;
      const problem = problemWith(relative(root, path), specifier);
      if (problem) problems.push(`${relative(root, path)} imports ${specifier}, but ${problem}.`);
    }
  }
}
console.log(problems.join("\n") || "Imports point one way.");
process.exitCode = problems.length > 0 ? 1 : 0;
