import { describe, expect, test } from "vitest";
import { MissingAnswerError } from "../../entries/index.js";
import { readIn } from "../support/mock.js";
import { MODES, makeProject, program } from "../support/project.js";
import { runShell } from "../support/shell.js";
import { answersFile, newRun } from "./support.js";

describe.each(MODES)("%s", (mode) => {
  const ask = (key: string, prompt: string) => {
    const answers = answersFile("a.json", JSON.stringify({ [key]: "yes" }));
    return readIn(mode, newRun({ answers, noInput: true }).newBooleanInputReader(), prompt);
  };

  test.each([
    ["Delete v1.10?", "Delete v11.0?"],
    ["Delete v1.10?", "Delete v110?"],
    ["delete_v110", "Delete v1.10?"],
    ["Drop 10.0.1.11", "Drop 10.0.11.1"],
    ["Delete ١.١٠?", "Delete ١١.٠?"],
    ["Delete rows 1-5", "Delete rows 1,5"],
    ["Add 5", "Add -5"],
    ["Add -5", "Add 5"],
    ["Pay .5", "Pay 5"],
    ["Pay $5?", "Pay €5?"],
    ["Remove C++?", "Remove C#?"],
    ["Remove C?", "Remove C++?"],
    ["Delete /tmp/a?", "Delete tmp/a?"],
    ["Delete a.txt?", "Delete *a.txt?"],
    ["Delete my-app?", "Delete myapp?"],
    ["Delete v1.10", "Delete v1-10"],
    ["Delete?", "Delete / ?"],
    ["Cut 5'?", 'Cut 5"?'],
    ["🐶 Feed?", "🐱 Feed?"],
  ])("the key %j does not answer %j", async (key, prompt) => {
    await expect(ask(key, prompt)).rejects.toThrow(MissingAnswerError);
  });

  test.each([
    ["delete v1.10", "Delete v1.10?"],
    ["delete_v1_10", "Delete v1.10?"],
    ["DELETE  V1.10:", "Delete v1.10?"],
    ["price", "Price ($):"],
    ["e-mail", "Email"],
    ["Email:", "E-mail:"],
    ["db.host", "DB host:"],
    ["line-1", "Line 1"],
    ["User name:", "userName"],
    ["¿Está bien?", "esta bien"],
    ["What's next?", "What’s next?"],
    ["Hello ready?", "Hello, ready?"],
    ["Use foo?", 'Use "foo"?'],
    ["Price USD:", "Price (USD):"],
    ["Deploy?", "🚀 Deploy?"],
    ["Name:", "> Name *"],
    ["python-3-11", "Python 3.11"],
    ["rating 1 5", "Rating (1-5)"],
    ["db/host", "dbHost"],
  ])("the key %j answers %j", async (key, prompt) => {
    expect(await ask(key, prompt)).toBe(true);
  });

  test.each([
    ["Delete tmp", "Delete /tmp"],
    ["Delete log", "Delete *.log"],
    ["Delete myapp", "Delete my-app"],
  ])("a yes that was recorded for %j does not confirm %j", async (recorded, asked) => {
    const file = answersFile();
    await readIn(mode, newRun({ record: file }, ["y"]).newBooleanInputReader(), recorded);
    const replay = (prompt) => readIn(mode, newRun({ answers: file, noInput: true }).newBooleanInputReader(), prompt);
    await expect(replay(asked)).rejects.toThrow(MissingAnswerError);
    expect(await replay(`${recorded}?`)).toBe(true);
  });

  test.each([
    ["Delete v1.10?", "DELETE_V1_10"],
    ["Offset (-5 to 5)", "OFFSET_5_TO_5"],
    ["Use C++?", "USE_C"],
    ["ipv4Port", "IPV4_PORT"],
  ])("%j keeps the variable that release 0.1 named", async (prompt, name) => {
    const read = (variables) => readIn(mode, newRun({ variables, noInput: true }).newIntInputReader(), prompt);
    await expect(read({})).rejects.toMatchObject({ variable: `TEXTIO_ANSWER_${name}` });
    expect(await read({ [name]: "1" })).toBe(1);
  });

  const stderrOf = async (body: string, name: string, content: string) => {
    const folder = makeProject({ "app.js": program(body, mode), [name]: content });
    const { stderr } = await runShell(folder, "node app.js", { env: { TEXTIO_ANSWERS: name } });
    return stderr.replace(`textio: ${folder}/`, "");
  };
  const AGE = 'await textIO.newIntInputReader().read("Age")';

  test("the warning about unused keys quotes nothing that may be part of a value", async () => {
    const yaml = "age: 1\npassword:\n  Xk9-s3cret:\ntoken: {Xk9: s3cret, b: c}\nagee: 2\n";
    expect(await stderrOf(`${AGE};`, "a.yaml", yaml)).toBe(
      'a.yaml: no question used the keys "password.*", "token.*", "agee".\n',
    );
    expect(await stderrOf(`${AGE};`, "a.yaml", "age: 1\npassword: {Xk9-s3cret}\n")).not.toContain("s3cret");
    const wrapped = "age=1\nXk9s3cret\nczNjcmV0==\n";
    expect(await stderrOf(`${AGE};`, "a.properties", wrapped)).toBe(
      "a.properties: no question used 2 keys without an answer.\n",
    );
  });

  test("that warning hides a nested key after a resumed run has saved it joined", async () => {
    const folder = makeProject({ "app.js": program(`${AGE};`, mode), "a.yaml": "age: 1\ntoken: {Xk9: s3cret}\n" });
    const env = { TEXTIO_ANSWERS: "a.yaml", TEXTIO_RECORD: "a.yaml" };
    const { stderr } = await runShell(folder, "node app.js; node app.js", { env });
    expect(stderr).toBe(`textio: ${folder}/a.yaml: no question used the key "token.*".\n`.repeat(2));
  });

  test("a run that fails gives only its error, and no warning about the keys that it did not reach", async () => {
    const answers = "age: x\nname: Ann\n";
    const uncaught = await stderrOf(`${AGE};`, "a.yaml", answers);
    expect(uncaught).toContain("is refused.");
    expect(uncaught).not.toContain("no question used");
    expect(await stderrOf(`try { ${AGE}; } catch ({ name }) { console.error(name); }`, "a.yaml", answers)).toBe(
      "InvalidAnswerError\n",
    );
  });
});
