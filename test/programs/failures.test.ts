import { describe, expect, test } from "vitest";
import { InvalidAnswerError, MissingAnswerError } from "../../entries/index.js";
import { answersFile, newRun } from "../answers/support.js";
import { MODES, makeProject, program, shown } from "../support/project.js";
import { runShell } from "../support/shell.js";

function unattended(answers = {}) {
  const variables = Object.entries(answers).map(([key, value]) => [key.toUpperCase(), String(value)]);
  return newRun({ variables: Object.fromEntries(variables), answers: answersFile("a.json", "{}"), noInput: true });
}

describe.each(MODES)("%s", (mode) => {
  const failureOf = (form) =>
    (async () => (mode === "async" ? form.readAsync() : form.read()))().then(
      () => expect.unreachable(),
      (error) => error,
    );
  const failure = (spec, answers = {}) => failureOf(unattended(answers).newForm().field("q", spec, "Q?"));

  test.each([
    [{ type: "int", min: 13, max: 120 }, "an integer; at least 13; at most 120"],
    [{ type: "int", radix: 16, max: 255 }, "an integer; at most ff; in base 16"],
    [{ type: "confirm" }, "a boolean, 'Y' or 'N'"],
    [{ type: "date", min: "2031-04-01" }, "a date, written like 2031-03-25; at least '2031-04-01'"],
    [{ type: "password", minLength: 8 }, "a string; secret; minimum length 8"],
    [{ type: "string", pattern: "[a-z]+" }, "a string; matching /[a-z]+/"],
    [
      { type: "choice", list: true, choices: [{ value: "a", label: "Ant" }, "b", { value: "c", disabled: true }] },
      "a list separated by ',', each entry a choice of 'a' (Ant), 'b'",
    ],
  ])("a missing answer to %j says what to set, and to what", async (spec, accepted) => {
    const error = await failure(spec);
    expect(error.message).toBe(
      `No answer to "q" was supplied, and asking is turned off. Set TEXTIO_ANSWER_Q. It accepts: ${accepted}. Prompt: "Q?".`,
    );
    expect(JSON.parse(JSON.stringify(error))).toMatchObject({ variable: "TEXTIO_ANSWER_Q", spec: { type: spec.type } });
  });

  test("a refused answer names the variable, the bounds and the default", async () => {
    const error = await failure({ type: "int", min: 1, default: 80 }, { q: 0 });
    expect(error).toMatchObject({ variable: "TEXTIO_ANSWER_Q", spec: { type: "int", min: 1, default: 80 } });
    expect(error.message).toContain("Set TEXTIO_ANSWER_Q. It accepts: an integer; at least 1; default 80.");
  });

  test("a form's check names the variable and the spec of the field at fault", async () => {
    const form = unattended({ low: 5, high: 2 })
      .newForm()
      .field("low", { type: "int" })
      .field("high", { type: "int", max: 9 })
      .withCheck(() => ({ field: "high", message: "Too low." }));
    expect((await failureOf(form)).message).toContain(
      "Too low. Set TEXTIO_ANSWER_HIGH. It accepts: an integer; at most 9.",
    );
  });

  test("neither a secret's default nor its answer is in the error", async () => {
    const error = await failure({ type: "password", default: "hunter2hunter2", minLength: 9 }, { q: "hunter" });
    expect(error.name).toBe("InvalidAnswerError");
    expect(error.stack + JSON.stringify(error)).not.toContain("hunter");
  });

  test("a long list is cut short in the message, and whole in the spec", async () => {
    const error = await failure({ type: "choice", choices: Array.from({ length: 5000 }, (_, at) => `c${at}`) });
    expect(error.message).toContain("'c18', 'c19' and 4980 more.");
    expect(error.spec.choices).toHaveLength(5000);
  });

  test("a form names every missing answer that does not depend on another", async () => {
    const seen: unknown[] = [];
    const text = { type: "string" } as const;
    const swallowing = (answers) => {
      try {
        return answers.name;
      } catch {
        return true;
      }
    };
    const form = unattended({ kind: "web", bad: "x" })
      .newForm()
      .field("name", text)
      .field("kind", text)
      .field("size", { type: "int", default: 3 })
      .field("bad", { type: "int" })
      .field("port", { type: "int" }, "Port", { when: ({ kind, size }) => kind === "web" && size === 3 })
      .field("skipped", text, "Skipped", { when: ({ kind }) => kind !== "web" })
      .field("byWhen", text, "Q", { when: ({ name }) => seen.push(name) })
      .field("byPrompt", text, ({ name }) => `${seen.push(name)}`)
      .field("byReader", (answers) => ({ ...text, help: `${seen.push({ ...answers })}` }))
      .field("byChain", text, "Q", { when: (answers) => !("byWhen" in answers) })
      .field("byRefused", text, "Q", { when: ({ bad }) => seen.push(bad) })
      .field("byCatch", text, "Q", { when: swallowing })
      .field("owner", text, ({ kind }) => `Owner of the ${kind}`)
      .withCheck((answers) => void seen.push(answers));
    const error = await failureOf(form);
    expect(error.missing.map(({ key, prompt }) => [key, prompt])).toEqual([
      ["name", "name"],
      ["port", "Port"],
      ["owner", "Owner of the web"],
    ]);
    expect(error.message.split("\n").map((line) => /TEXTIO_ANSWER_(\w+)/.exec(line)?.[1])).toEqual([
      "NAME",
      "BAD",
      "PORT",
      "OWNER",
      "SIZE",
    ]);
    expect(error.stack).toContain(error.message);
    expect([error.key, seen]).toEqual(["name", []]);
  });

  test("the fields past a missing answer are neither echoed nor recorded", async () => {
    const body = `await textIO.newForm().field("first", { type: "int", default: 1 }).field("name", { type: "string" })
  .field("later", { type: "int", default: 2 }).read();`;
    const env = { TEXTIO_NO_INPUT: "1", TEXTIO_SYSTEM_ECHO: "true", TEXTIO_RECORD: "a.json" };
    const { stdout } = await runShell(makeProject({ "app.js": program(body, mode) }), "node app.js; cat a.json", {
      env,
    });
    expect(stdout).toBe('first: 1\n{\n  "$version": 1,\n  "first": "1"\n}\n');
  });

  test("a repeated question names a variable for each turn, which answers only that turn", async () => {
    const body = `for (const prompt of ["Name", "Name", "Name 2", "Name"]) show(await textIO.newStringInputReader().read(prompt));`;
    const folder = makeProject({ "app.js": program(body, mode) });
    const env = {
      TEXTIO_NO_INPUT: "1",
      TEXTIO_ANSWER_NAME: "a",
      TEXTIO_ANSWER_NAME__2: "b",
      TEXTIO_ANSWER_NAME_2: "c",
    };
    const { stdout, stderr } = await runShell(folder, "node app.js", { env });
    expect(shown(stdout)).toEqual(["a", "b", "c"]);
    expect(stderr).toContain("Set TEXTIO_ANSWER_NAME__3.");
  });
});

test("the constructors need no spec", () => {
  expect(new MissingAnswerError("k", "V").message).toBe(
    'No answer to "k" was supplied, and asking is turned off. Set V.',
  );
  expect(new InvalidAnswerError("k", "code", "No.").message).toBe('The answer to "k" from code is refused. No.');
});
