// A six-question wizard in the short way: one call for each question, and a task with a spinner.
import { setTimeout } from "node:timers/promises";
import { ask, say } from "textio";

const TOOLS = [
  { value: "lint", label: "ESLint", hint: "finds mistakes" },
  { value: "test", label: "Vitest", hint: "with coverage" },
  { value: "docs", label: "TypeDoc", hint: "writes the reference" },
];

say.title("New service");
const name = ask.string("Project name", { default: "my-app" });
const port = ask.int("Port", { min: 1, max: 65535, default: 8080 });
const manager = ask.choice("Package manager", ["npm", "pnpm", "yarn"]);
const tools = ask.choices("Tools", TOOLS, { default: ["lint"] });
ask.password("Registry token", { minLength: 8 });
if (ask.confirm("Install now?", { default: true })) {
  await say.task(`Installing ${tools.length} tools with ${manager}`, () => setTimeout(1200));
}
say.end(`${name} would listen on port ${port}.`);
