import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/project.js";

test("the installed package is smaller than 1,160 kB", () => {
  const built = readdirSync(join(ROOT, "dist"), { encoding: "utf8", recursive: true }).map((name) => `dist/${name}`);
  const files = [...built, "package.json", "README.md", "LICENSE", "menu.schema.json", "events.schema.json"];
  const sizes = files.map((file) => statSync(join(ROOT, file))).map((stat) => (stat.isFile() ? stat.size : 0));
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(1_160_000);
});
