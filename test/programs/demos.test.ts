// Two callers that know nothing of any script finish every demo.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cleanEnv, makeProject, ROOT } from "../support/project.js";
import { runShell } from "../support/shell.js";
import { lacks } from "../web/support/tools.js";
import { converse } from "./support.js";

const demo = (name: string) => join(ROOT, "demo", name);
// The web app is a server, which asks its visitors and never ends. A shell goes on for as long as it gets commands.
const ENDLESS = ["web-app.js", "admin.js"];
const DEMOS = readdirSync(demo("")).filter((name) => name.endsWith(".js") && !ENDLESS.includes(name));
const MOST_STEPS = 60;

function guesses({ type, choices, list, min, minLength = 0 }) {
  const open = choices?.filter(({ disabled }) => !disabled).map(({ value }) => value);
  if (open) return list ? [open] : open;
  if (type === "boolean" || type === "confirm") return [true, false];
  return [...(min === undefined ? [] : [min]), "example".padEnd(minLength, "s"), 1];
}

/** Guesses anew at a question that comes again, whether it was refused or is in a loop. */
function guesser() {
  const asked = new Map<string, number>();
  return (name: string, options: unknown[]) => {
    const count = asked.get(name) ?? 0;
    asked.set(name, count + 1);
    return options[count % options.length];
  };
}

function specIn(accepted: string) {
  const choices = /a choice of ([^;]*)/.exec(accepted)?.[1].matchAll(/(?:^|, )'(.*?)'/g);
  return {
    type: accepted.startsWith("a boolean") ? "boolean" : "other",
    choices: choices && [...choices].map(([, value]) => ({ value })),
    list: accepted.startsWith("a list"),
    min: /at least (\d+)/.exec(accepted)?.[1],
    minLength: Number(/minimum length (\d+)/.exec(accepted)?.[1] ?? 0),
  };
}

describe.each(DEMOS)("%s", (name) => {
  test("is finished from the json events alone", async () => {
    const talk = converse(makeProject(), [demo(name)]);
    const guess = guesser();
    let steps = 0;
    for (let question = await talk.next("question"); question; question = await talk.next("question")) {
      expect(++steps).toBeLessThan(MOST_STEPS);
      const blank = "default" in question || question.optional ? [""] : [];
      talk.send({ id: question.id, answer: guess(question.key, [...blank, ...guesses(question)]) });
    }
    const { status, other, of } = await talk.finish();
    expect([status, other, of("error")]).toEqual([0, "", []]);
    expect(steps).toBeGreaterThan(0);
  });

  test("is finished from the errors of unattended runs alone", { timeout: 120_000 }, async () => {
    const folder = makeProject();
    const env = { TEXTIO_NO_INPUT: "1", DEMO: demo(name) };
    const guess = guesser();
    for (let runs = 1; ; runs++) {
      const { status, stderr } = await runShell(folder, 'node "$DEMO"', { env });
      if (status === 0) return;
      expect([status, runs < MOST_STEPS], stderr).toEqual([1, true]);
      for (const line of stderr.trimEnd().split("\n")) {
        const [, key, variable, accepted] = /"(.*?)".* Set (\w+)\. It accepts: (.*?)\.( Prompt|$)/.exec(line) ?? [];
        expect(variable, stderr).toBeDefined();
        env[variable] = String(guess(key, guesses(specIn(accepted))));
      }
    }
  });
});

test.skipIf(lacks("python3"))("the caller in Python finishes the wizard", () => {
  const args = [demo("caller.py"), process.execPath, demo("wizard.js")];
  const { status, stdout } = spawnSync("python3", args, { cwd: makeProject(), env: cleanEnv(), encoding: "utf8" });
  expect([status, stdout]).toEqual([0, expect.stringContaining("This would create the library example")]);
});
