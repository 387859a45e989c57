import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/project.js";

const read = (name: string) => readFileSync(join(ROOT, "dist", name), "utf8");
const requiredBy = (name: string) =>
  [...read(name).matchAll(/require\("\.\/(.+?)"\)/g)].map(([, file]) => file as string);

test("the drop-ins take at most 44 kB, declarations included", () => {
  const built = readdirSync(join(ROOT, "dist"), { encoding: "utf8", recursive: true });
  const atStart = ["index.cjs", ...requiredBy("index.cjs")];
  const shared = ["clack.cjs", "inquirer.cjs", "register.cjs"]
    .flatMap(requiredBy)
    .filter((name) => !atStart.includes(name));
  const files = new Set([...built.filter((name) => /(^|[\\/])(clack|inquirer|register)\./.test(name)), ...shared]);
  expect(files.size).toBeGreaterThan(15);
  expect([...files].reduce((sum, name) => sum + statSync(join(ROOT, "dist", name)).size, 0)).toBeLessThan(44_000);
});
