// What a caller is told must do what it says.
import { describe, expect, test } from "vitest";
import { MODES, makeProject, program, shown } from "../support/project.js";
import { runShell } from "../support/shell.js";
import { converse } from "./support.js";

describe.each(MODES)("%s", (mode) => {
  const project = (body: string) =>
    makeProject({ "app.js": program(`const ask = textio.${mode === "async" ? "askAsync" : "ask"};\n${body}`, mode) });
  async function run(body: string, replies: (object | string)[]) {
    const talk = converse(project(body), ["app.js"]);
    for (const reply of replies) talk.send(reply);
    const { of, output } = await talk.finish();
    return { questions: of("question"), errors: of("error"), shown: shown(output) };
  }

  test("each turn of a question has its variable, which a refusal and a step back keep", async () => {
    const body = `await ask.int("A"); await ask.int("A");
await textIO.newForm().field("a", { type: "int" }).field("b", { type: "int" }).read();`;
    const replies = [1, "x", 2, 3, undefined, 4, 5].map((answer) => (answer ? { answer } : { back: true }));
    const { questions } = await run(body, replies);
    expect(questions.map(({ variable }) => variable.slice(14)).join()).toBe("A,A__2,A__2,A__3,B,A__3,B");
  });

  test("ids go on after a dispose, and count by their value", async () => {
    const body = `show(await ask.int("A")); textIO.dispose(); show(await ask.int("B"));`;
    const result = await run(body, ['{"id":1.0,"answer":1}', { id: 1, answer: 7 }, { id: 2, answer: 2 }]);
    expect([result.shown, result.errors.map(({ code }) => code)]).toEqual([[1, 2], ["wrong-id"]]);
  });

  test("the value of a blank choice gives that choice, and not the default", async () => {
    const body = `show(await ask.choice("A", [{ value: "", label: "None" }, "x"], { default: "x" }));
show(await ask.choices("B", ["", "x"]));`;
    const talk = converse(project(body), ["app.js"]);
    talk.send({ answer: (await talk.next("question")).choices[0].value });
    talk.send({ answer: [(await talk.next("question")).choices[0].value] });
    expect(shown((await talk.finish()).output)).toEqual(["", [""]]);
  });

  test("a blank answer to a search learns its first matches", async () => {
    const result = await run(`show(await ask.search("A", () => ["ant", "bee"]));`, [{ answer: "" }, { answer: "bee" }]);
    expect([result.questions[1].errors, result.shown]).toEqual([["Expected one of: 'ant', 'bee'."], ["bee"]]);
  });

  test("a menu's dialog is a confirm, which only a yes confirms", async () => {
    const body = `const view = new (await import("textio/menu")).MenuView("Main", "");
for (let turn = 0; turn < 4; turn++) show(await view.confirmDialog${mode === "async" ? "Async" : ""}("Sure?"));`;
    const replies = [true, false, "", "y"].map((answer) => ({ answer }));
    const result = await run(body, replies);
    expect(result.questions[0]).toMatchObject({ type: "confirm", default: false });
    expect(result.shown).toEqual([true, false, false, true]);
  });

  test("looking for a form's other gaps uses up no answer and no turn", async () => {
    const body = `try {
  await textIO.newForm().field("a", { type: "int" }).field("b", { type: "int" }).field("c", { type: "int" }).read();
} catch {}
show(await ask.int("b")); await ask.int("c");`;
    const env = { TEXTIO_NO_INPUT: "1", TEXTIO_ANSWER_B: "5" };
    const { stdout, stderr } = await runShell(project(body), "node app.js", { env });
    expect([shown(stdout), stderr]).toEqual([[5], expect.stringContaining("Set TEXTIO_ANSWER_C.")]);
  });
});
