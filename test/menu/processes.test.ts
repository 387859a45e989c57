import { cpSync, readFileSync, symlinkSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeProject, ROOT } from "../support/project.js";
import { runShell } from "../support/shell.js";
import { yamlOf } from "./support.js";

test("the booking demo runs through a pipe", async () => {
  const input = ["1", "2", "Ada", "9", "2", "y", "", "4", "2", "", "3", "1", "y", "", "1", "", "4"].join("\n");
  const { stdout, stderr, status } = await runShell(ROOT, "node demo/booking.js", { input });
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  expect(stdout).toMatch(/List the bookings\nDrum booth for Ada, 2 h\n.*Bookings left: 0\n.*Goodbye.\n$/s);
});

test("the calculator demo runs through a pipe", async () => {
  const input = ["/", "7", "0", "2", "add", "0.1", "0.2", "q", "y"].join("\n");
  const { stdout, stderr, status } = await runShell(ROOT, "node demo/calculator.js", { input });
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  expect(stdout).toMatch(/divided by zero.*Result: 3.5\n.*Result: 0.3\n.*Goodbye.\n$/s);
});

test("yaml is loaded only for a YAML menu, and warnings go to stderr", async () => {
  const folder = makeProject({
    "menu.yml": yamlOf({ colour: "red" }),
    "app.js": `import { createRequire } from "node:module";
import { MenuView, MenuWalkerInitiator } from "textio/menu";
const loaded = () => Object.keys(createRequire(import.meta.url).cache).some((file) => /lazy-[a-z-]*yaml/.test(file));
new MenuView("Top").display();
console.log("yaml:", loaded());
MenuWalkerInitiator.initMenu("menu.yml").run();
console.log("yaml:", loaded());`,
  });
  const { stdout, stderr } = await runShell(folder, "node app.js", { input: "1\n\n" });
  expect(stdout.match(/yaml: \w+/g)).toEqual(["yaml: false", "yaml: true"]);
  expect(stderr).toBe('textio: menu.yml:10:4: warning: Unknown key "colour".\n');
});

test("yaml loads through a symbolic link, as pnpm installs it, when stdin is a pipe", async () => {
  const folder = makeProject({
    "app.js": `import { TextIoFactory } from "textio";
import { MenuWalkerInitiator } from "textio/menu";
TextIoFactory.getTextIO();
MenuWalkerInitiator.initMenuFromYaml(${JSON.stringify(yamlOf({}))}).run();`,
  });
  const installed = join(folder, "node_modules/textio");
  unlinkSync(installed);
  for (const name of ["package.json", "dist"]) cpSync(join(ROOT, name), join(installed, name), { recursive: true });
  symlinkSync(join(ROOT, "node_modules/yaml"), join(folder, "node_modules/yaml"));
  expect(await runShell(folder, "echo | node app.js")).toEqual({ stdout: "Start\nBye\n", stderr: "", status: 0 });
});

test.each([
  [
    "booking",
    ["1", "2", "Ada", "2", "y", "", "4", "4"],
    { "Rehearsal rooms": ["Book a room", "quit"], "Book Drum booth for Ada, 2 h?": "y", pause: "" },
    "Action successful!",
  ],
  ["calculator", ["/", "7", "2", "q", "y"], { operation: ["Divide", "Quit"], divisor: "2" }, "Result: 3.5"],
])("a run of the %s demo is recorded by label, and replays", async (demo, lines, recorded, result) => {
  const folder = makeProject();
  const command = `node "${join(ROOT, "demo", demo)}.js"`;
  await runShell(folder, command, { input: lines.join("\n"), env: { TEXTIO_RECORD: "run.json" } });
  expect(JSON.parse(readFileSync(join(folder, "run.json"), "utf8"))).toMatchObject(recorded);
  const replay = await runShell(folder, command, { env: { TEXTIO_ANSWERS: "run.json" } });
  expect(replay).toEqual({ stdout: expect.stringContaining(result), stderr: "", status: 0 });
});

test("two runs at once on one adapter give a warning, and two in turn give none", async () => {
  const app = (runs: string) => `import { MockTextTerminal, TextIO } from "textio";
import { MenuWalkerInitiator } from "textio/menu";
const walker = MenuWalkerInitiator.initMenu("menu.yml").registerAdapter({ value: "" });
const run = () => {
  const terminal = new MockTextTerminal();
  terminal.getInputs().push("7");
  return walker.withTextIO(new TextIO(terminal)).runAsync();
};
${runs}`;
  const folder = makeProject({
    "menu.yml": yamlOf({ bindings: { field: "value" } }),
    "together.js": app("await Promise.all([run(), run()]);"),
    "apart.js": app("await run(); await run();"),
  });
  expect((await runShell(folder, "node together.js")).stderr).toContain("share an adapter");
  expect(await runShell(folder, "node apart.js")).toMatchObject({ stderr: "", status: 0 });
});
