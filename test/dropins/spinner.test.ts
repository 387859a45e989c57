import { expect, test } from "vitest";
import { makeProject } from "../support/project.js";
import { runShell } from "../support/shell.js";

const APP = `import { spinner } from "textio/clack";
spinner({ onCancel: () => process.exit(7) }).start("Working");
setTimeout(() => eval(process.argv[2]));`;

test("a spinner's onCancel changes the status of neither a crash nor a success", async () => {
  const command = 'for end in "throw 1" "process.exit(0)" "process.exit(1)"; do node app.js "$end"; echo "=$?"; done';
  const { stdout } = await runShell(makeProject({ "app.js": APP }), command);
  expect(stdout.match(/=\d+/g)).toEqual(["=1", "=0", "=7"]);
});
