import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licence of every library that went into a bundle. Libraries with the very same text share it. */
export function licenceNotices(sources) {
  const folders = sources.flatMap((file) => /^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? []);
  const libraries = new Map();
  for (const folder of [...new Set(folders)].sort()) {
    const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
    const licence = readFileSync(join(folder, file), "utf8").trim();
    libraries.set(licence, `${libraries.get(licence) ?? ""}${name} ${version}\n`);
  }
  const notices = [...libraries].map(([licence, names]) => `${names}\n${licence}\n`);
  return ["These libraries are bundled into textio.\n", ...notices].join(`\n${"-".repeat(80)}\n\n`);
}
