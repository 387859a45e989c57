// Checks that packages import one way, and only through each other's index.ts, and that no files import in a circle.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";

// A package may import those on earlier levels.
const LEVELS = [
  ["format"],
  ["core"],
  ["terminals"],
  ["textio"],
  ["web", "menu", "testing", "dropin", "widget"],
  ["cli", "clack", "inquirer"],
];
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

/** Imports of types and lazy imports count too: a reader has to follow them all the same. */
function circlesIn(imports) {
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) return [[...path.slice(path.indexOf(file)), file]];
    if (done.has(file)) return [];
    done.add(file);
    return [...(imports.get(file) ?? [])].flatMap((next) => visit(next, [...path, file]));
  };
  return [...imports.keys()].sort().flatMap((file) => visit(file, []));
}

const problems = [];
const imports = new Map();
for (const folder of ["packages", "entries"]) {
  for (const name of readdirSync(join(root, folder), { recursive: true }).filter((name) => name.endsWith(".ts"))) {
    const file = join(folder, name);
    imports.set(file, new Set());
    for (const [, statement, call] of readFileSync(join(root, file), "utf8").matchAll(IMPORT)) {
      const specifier = statement ?? call;
      const problem = problemWith(file, specifier);
      if (problem) problems.push(`${file} imports ${specifier}, but ${problem}.`);
      if (specifier.startsWith(".")) imports.get(file).add(join(dirname(file), specifier.replace(/\.js$/, ".ts")));
    }
  }
}
for (const circle of circlesIn(imports)) problems.push(`These files import in a circle: ${circle.join(" -> ")}.`);
console.log(problems.join("\n") || "Imports point one way.");
process.exitCode = problems.length > 0 ? 1 : 0;
