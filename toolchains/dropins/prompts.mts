import * as p from "@inquirer/prompts";
import { CLEAR, CTRL_C, DOWN, ENTER, ESCAPE, runTrials, streams, trial, UP } from "./trials.mjs";

const choices = ["a", "b", "c"];
const keyed = [{ key: "y", name: "Yes", value: 1 }, new p.Separator(), { key: "n", name: "No", value: 0 }] as const;
const accept = (see: (value: unknown) => void) => (value: unknown) => {
  see(value);
  return true;
};

trial("empty", [ENTER], (message, see) => p.input({ message, validate: accept(see) }));
trial("spaces", [` a ${ENTER}`], (message) => p.input({ message, default: "d" }));
trial("default", [ENTER], (message, see) => p.input({ message, default: "d", required: true, validate: accept(see) }));
trial("tab", [`\tx${ENTER}`], (message) => p.input({ message, default: "d" }));
trial("editable", [`x${ENTER}`], (message) => p.input({ message, default: "d", prefill: "editable" }));
trial("refused", [`a${ENTER}`, "Taken", `${CLEAR}b${ENTER}`], (message) =>
  p.input({ message, validate: async (text) => text === "b" || "Taken" }),
);
trial("pattern", [`x${ENTER}`, "No digit", `${CLEAR}a1b${ENTER}`], (message) =>
  p.input({ message, pattern: /\d/, patternError: "No digit" }),
);
trial("escape", [ESCAPE, "Later", `a${ENTER}`], (message) => {
  setTimeout(() => console.log("Later"), 2500);
  return p.input({ message });
});
trial("interrupt", [CTRL_C], (message) => p.select({ message, choices }));
trial("interrupt after typing", [`y${CTRL_C}`], (message) => p.confirm({ message }));
trial("first row", [` ${ENTER}`], (message) =>
  p.checkbox({ message, choices: [{ value: 1 }, { value: 2, checked: true }] }),
);
trial("aborted", [], (message) => p.input({ message }, { signal: AbortSignal.abort("why") }));
trial("timed out", [], (message) => p.input({ message }, { signal: AbortSignal.timeout(50) }));
trial("cancelled", [], (message) => {
  const asked = p.input({ message });
  Reflect.get(asked, "cancel")();
  return asked;
});
trial("own streams", [], (message) => p.select({ message, choices }, streams(DOWN + ENTER)));
trial("password", [` s ${ENTER}`], (message) => p.password({ message, mask: true }));
trial("confirm", [ENTER], (message) => p.confirm({ message }));
trial("confirm default", [ENTER], (message) => p.confirm({ message, default: false }));
trial("confirm typed", [`n${ENTER}`], (message) => p.confirm({ message }));
trial("no number", [ENTER], (message, see) => p.number({ message, validate: accept(see) }));
trial("number needed", [ENTER, "Needed", `3${ENTER}`], (message) =>
  p.number({ message, validate: (value) => value !== undefined || "Needed" }),
);
trial("step", [`0.3${ENTER}`], async (message) =>
  (await p.number({ message, min: 0.1, step: 0.1, required: true })).toFixed(2),
);
trial("unfit default", [ENTER], (message) => p.number({ message, min: 1, default: 0 }));
trial("select", [DOWN + ENTER], async (message) => {
  const objects = [{ value: { id: 1 } }, new p.Separator(), { value: { id: 2 }, description: "Two" }];
  return (await p.select({ message, choices: objects })).id;
});
trial("select default", [ENTER], (message) => p.select({ message, choices, default: "c", pageSize: 2, loop: false }));
trial("undefined value", [DOWN + ENTER], (message) =>
  p.select({ message, choices: [{ value: 1 }, { name: "Other", value: undefined }] }),
);
trial("disabled default", [ENTER], (message) =>
  p.select({ message, choices: [{ value: 1 }, { value: 2, disabled: "No" }], default: 2 }),
);
trial("no choices", [], (message) => p.select({ message, choices: [] }));
trial("tick order", [`${DOWN}${DOWN} ${UP} ${ENTER}`], (message, see) =>
  p.checkbox({ message, choices, validate: accept(see) }),
);
trial("none ticked", [ENTER], (message) => p.checkbox({ message, choices }));
trial("duplicates", [ENTER], (message) =>
  p.checkbox({ message, choices: [{ value: 1, checked: true }, { value: 1 }, { value: 1, checked: true }] }),
);
trial("rawlist", [`2${ENTER}`], (message) => p.rawlist({ message, choices: ["a", new p.Separator(), "b"] }));
trial("rawlist keys", [`n${ENTER}`], (message) => p.rawlist({ message, choices: keyed }));
trial("expand", [`Y${ENTER}`], (message) => p.expand({ message, choices: keyed }));
trial("expand default", [ENTER], (message) => p.expand({ message, choices: keyed, default: "n" }));
trial("search", ["x", "found", ENTER], (message, see) =>
  p.search({ message, source: async (term) => see(term) ?? [{ value: term ? "found" : "first" }] }),
);
trial("editor", [ENTER], (message) => p.editor({ message, default: " a line of text\n\n", postfix: ".md" }));
trial("editor line", [ENTER], (message) => p.editor({ message, default: "a whole line of text\n" }));
trial("no loop", [UP + ENTER], (message) => p.select({ message, choices, loop: false }));
trial("rawlist arrows", [DOWN + DOWN + ENTER], (message) => p.rawlist({ message, choices: keyed }));
trial("search deeper", ["x", "folder", ENTER, "/file", ENTER], (message) =>
  p.search({
    message,
    source: (term) => [{ value: term === "folder" ? "folder/file" : term ? "folder" : "none" }],
    validate: (path) => path.includes("/"),
  }),
);

// Version 7 differs from 8 in these.
if (process.env.VERSION !== "7") {
  trial("editable cleared", [CLEAR + ENTER], (message) => p.input({ message, default: "d", prefill: "editable" }));
  trial("locked tick", [ENTER], (message) =>
    p.checkbox({ message, choices: [{ value: 1 }, { value: 2, checked: true, disabled: true }] }),
  );
  trial("rawlist moved", [DOWN + ENTER], (message) =>
    p.rawlist({ message, choices: keyed, ...{ default: 1 as const } }),
  );
  trial("rawlist default", [ENTER], (message) => p.rawlist({ message, choices, ...{ default: "b" } }));
}

await runTrials();
