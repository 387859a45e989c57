import { readFileSync } from "node:fs";
import { test } from "node:test";
import { makeApp } from "./support/app.js";
import { run } from "./support/processes.js";

const { exports } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
const entries = Object.keys(exports).filter((entry) => exports[entry].require);

const SOURCE = `${entries.map((entry, index) => `export * as entry${index} from "textio${entry.slice(1)}";`).join("\n")}
import { DateInputReader, TextIO, TextIoFactory } from "textio";
import { TestTerminal } from "textio/testing";

const textIO = TextIoFactory.getTextIO();
export const tested: TextIO = new TextIO(new TestTerminal());
export const plan: Promise<"free" | "team"> = textIO.newEnumInputReader(["free", "team"]).readAsync("Plan");
export const order: { count: number } = textIO.newForm().field("count", textIO.newIntInputReader(), "Count").read();
export const inferred = textIO.newStringInputReader().withMinLength(6);
// @ts-expect-error An int is no string.
export const age: string = textIO.newIntInputReader().read("Age");
// @ts-expect-error This class is published as a type alone.
export const missing = DateInputReader;
`;
const files = {
  "imported.mts": SOURCE,
  "required.cts": SOURCE,
  "mixed.mts": `import type { TextIO } from "textio";
import { tested } from "./required.cjs";
export const same: TextIO = tested;
import inquirer from "textio/inquirer";
inquirer.prompt;
// @ts-expect-error The default export is not the whole module.
inquirer.select;`,
};
const MODULES = { node16: "node16", nodenext: "nodenext", bundler: "preserve" };

for (const [version, compiler] of Object.entries({ 5: "typescript5", 7: "typescript" })) {
  for (const [resolution, module] of Object.entries(MODULES)) {
    test(`TypeScript ${version} with ${resolution} resolution`, async () => {
      const strict = "--strict --skipLibCheck false --declaration --outDir out --target es2022";
      const flags = `${strict} --typeRoots $TOOLS/@types --types node --module ${module} --moduleResolution ${resolution}`;
      await run(await makeApp(files), `node $TOOLS/${compiler}/bin/tsc ${flags} ${Object.keys(files).join(" ")}`);
    });
  }
}
