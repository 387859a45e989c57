import * as p from "@clack/prompts";
import { CLEAR, CTRL_C, DOWN, ENTER, ESCAPE, runTrials, streams, trial, UP } from "./trials.mjs";

const options = [{ value: "a" }, { value: "b" }, { value: "c" }];
const withDisabled = [{ value: "a" }, { value: "b", disabled: true }, { value: "c" }];
const short = (text = "") => (text.length < 2 ? "Too short" : undefined);

trial("empty text", [ENTER], (message, validate) => p.text({ message, placeholder: "no answer", validate }));
trial("spaces", [` a ${ENTER}`], (message, validate) => p.text({ message, validate }));
trial("default", [ENTER], (message, validate) => p.text({ message, defaultValue: "d", validate }));
trial("default typed", [`d${ENTER}`], (message, validate) => p.text({ message, defaultValue: "d", validate }));
trial("initial edited", [`x${ENTER}`], (message) => p.text({ message, initialValue: "i", defaultValue: "d" }));
trial("initial cleared", [CLEAR + ENTER], (message, validate) => p.text({ message, initialValue: "i", validate }));
trial("refused", [`a${ENTER}`, "Too short", `${CLEAR}abc${ENTER}`], (message) => p.text({ message, validate: short }));
trial("refused late", [`a${ENTER}`, "Taken", `${CLEAR}b${ENTER}`], (message) =>
  p.text({ message, validate: async (text) => (text === "a" ? new Error("Taken") : undefined) }),
);
trial("schema", [`a${ENTER}`, "Not b", `${CLEAR}b${ENTER}`], (message) => {
  const check = (text: unknown) => (text === "b" ? { value: 1 } : { issues: [{ message: "Not b" }] });
  const schema = { "~standard": { version: 1 as const, vendor: "test", validate: check } };
  return p.text({ message, validate: schema });
});
trial("escape", [ESCAPE], async (message) => p.isCancel(await p.text({ message })));
trial("interrupt", [CTRL_C], async (message) => (await p.select({ message, options })) === p.CANCEL_SYMBOL);
trial("aborted", [], (message) => p.text({ message, signal: AbortSignal.abort() }));
trial("own streams", [], (message) => p.select({ message, options, ...streams(DOWN + ENTER) }));
trial("password", [` s ${ENTER}`], (message, validate) => p.password({ message, validate }));
trial("empty password", [ENTER], (message, validate) => p.password({ message, validate }));
trial("confirm", [ENTER], (message) => p.confirm({ message }));
trial("confirm no", [ENTER], (message) => p.confirm({ message, initialValue: false }));
trial("confirm moved", [`\x1b[C${ENTER}`], (message) => p.confirm({ message, active: "Go on", inactive: "Stop" }));
trial("select", [DOWN + ENTER], async (message) => {
  const picked = await p.select({ message, options: [1, 2].map((id) => ({ value: { id }, label: "Same" })) });
  return p.isCancel(picked) ? picked : picked.id;
});
trial("unknown initial", [ENTER], (message) => p.select({ message, options, initialValue: "z" }));
trial("disabled initial", [ENTER], (message) => p.select({ message, options: withDisabled, initialValue: "b" }));
trial("disabled skipped", [DOWN + ENTER], (message) => p.select({ message, options: withDisabled }));
trial("tick order", [`${DOWN}${DOWN} ${UP} ${ENTER}`], (message) => p.multiselect({ message, options }));
trial("initial ticks", [ENTER], (message) => p.multiselect({ message, options, initialValues: ["c", "z", "b"] }));
trial("locked tick", [ENTER], (message) => p.multiselect({ message, options: withDisabled, initialValues: ["b"] }));
trial("required", [ENTER, "at least one", ` ${ENTER}`], (message) => p.multiselect({ message, options }));
trial("not required", [ENTER], (message) => p.multiselect({ message, options, required: false }));
trial("all unticked", [` ${ENTER}`], (message) =>
  p.multiselect({ message, options, initialValues: ["a"], required: false }),
);
trial("groups", [ENTER], (message) =>
  p.groupMultiselect({ message, options: { One: options, Two: [{ value: "d" }] }, initialValues: ["d", "a"] }),
);
trial("cursor", [` ${ENTER}`], (message) => p.multiselect({ message, options, cursorAt: "b", initialValues: ["c"] }));
trial("heading", [` ${ENTER}`], (message) => p.groupMultiselect({ message, options: { One: options } }));
trial("key", ["N"], (message) => p.selectKey({ message, options: [{ value: "yes" }, { value: "no" }] }));
trial("autocomplete", [`b${ENTER}`], (message, validate) => p.autocomplete({ message, options, validate }));
trial("own filter", ["2", "second", ENTER], (message) =>
  p.autocomplete<number>({
    message,
    options() {
      return this.userInput
        ? [
            { value: 1, label: "first" },
            { value: 2, label: "second" },
          ]
        : [{ value: 0 }];
    },
    filter: (term, { value }) => String(value) === term,
  }),
);
trial("autocomplete many", [ENTER], (message) =>
  p.autocompleteMultiselect({ message, options, initialValues: ["c", "z", "b"] }),
);
trial("autocomplete none", [ENTER], (message) => p.autocompleteMultiselect({ message, options }));
trial("date", [ENTER], (message, validate) =>
  p.date({ message, defaultValue: new Date("2031-03-25T23:00Z"), validate }),
);
trial("no date", [ENTER], (message, validate) => p.date({ message, validate }));
trial("path", [ENTER], (message, validate) => p.path({ message, initialValue: "package.json", validate }));
trial("text kept", [`a${ENTER}`, "Too short", `b${ENTER}`], (message) => p.text({ message, validate: short }));
trial("sideways", [`\x1b[C${ENTER}`], (message) => p.select({ message, options }));
trial("filtered only", [`b${ENTER}`], (message) => p.autocompleteMultiselect({ message, options }));
trial("placeholder", [`\t${ENTER}`], (message) => p.autocomplete({ message, options, placeholder: "c" }));
trial("lines", [`a${ENTER}b${ENTER}${ENTER}`], (message) => p.multiline({ message }));
trial("submit", [`a${ENTER}${ENTER}\t${ENTER}`], (message) => p.multiline({ message, showSubmit: true }));
trial("path begun", [`ge.j${ENTER}`], (message) => p.path({ message, initialValue: "packa" }));
trial("keypress", [], (message) => {
  const { input, output } = streams("");
  const asked = p.select({ message, options, input, output });
  for (const name of ["down", "return"]) input.emit("keypress", "", { name });
  return asked;
});
trial("group", [CTRL_C], (message, see) =>
  p.group(
    { first: () => p.text({ message }), skipped: ({ results }) => see(results), last: async () => 1 },
    { onCancel: see },
  ),
);
trial("spinner", [], (_, onCancel) => {
  const stop = new AbortController();
  const spinner = p.spinner({ signal: stop.signal, onCancel });
  spinner.start("Working");
  spinner.stop("Worked");
  const before = spinner.isCancelled;
  spinner.start("Again");
  stop.abort();
  return [before, spinner.isCancelled];
});
trial("messages", [], async (_, see) => {
  p.intro("Title");
  p.log.warn("Careful");
  p.note("Text", "Heading");
  await p.stream.info(["a", "b"]);
  await p.tasks([1, 2].map((id) => ({ title: "Task", enabled: id > 1, task: () => see(id) })));
  const bar = p.progress({ max: 2 });
  bar.start();
  bar.advance(5);
  bar.stop();
  const log = p.taskLog({ title: "Log" });
  log.group("Part").message("Line");
  log.success("Logged");
  p.outro();
  return Object.keys(p);
});

await runTrials();
