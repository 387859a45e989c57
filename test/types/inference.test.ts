import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/project.js";

test("readers, schemas and forms infer the results that the *.types.ts files state", () => {
  const tsc = [join(ROOT, "node_modules/typescript/bin/tsc"), "-p", "test/types", "--listFiles"];
  const { stdout, status } = spawnSync(process.execPath, tsc, { cwd: ROOT, encoding: "utf8" });
  expect(stdout.split("\n").filter((line) => line.includes("error TS"))).toEqual([]);
  expect(stdout).toMatch(/forms\.types\.ts[\s\S]*readers\.types\.ts/);
  expect(status).toBe(0);
});
