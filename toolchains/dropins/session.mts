import inquirer, { type DistinctQuestion } from "inquirer";
import { CLEAR, CTRL_C, DOWN, ENTER, runTrials, streams, trial } from "./trials.mjs";

trial("nested", [`x${ENTER}`], (message, see) =>
  inquirer.prompt(
    [
      {
        type: "input",
        name: "a.b",
        message,
        validate: (...given: unknown[]) => see(...given) ?? true,
        filter: (text, answers) => see(text, answers) ?? `${text}!`,
      },
    ],
    { z: 1 },
  ),
);
trial("when", [`y${ENTER}`, "Second", ENTER], async (message) => {
  const answers = await inquirer.prompt([
    { type: "confirm", name: "more", message },
    { type: "input", name: "never", message, when: async ({ more }) => !more },
    { type: "input", name: "off", message, when: false },
    {
      type: "input",
      name: "second",
      message: () => "Second",
      default: ({ more }: { more?: boolean }) => `was ${more}`,
    },
  ]);
  return [answers, answers.second.length];
});
trial("answered", [`new${ENTER}`], (message) => {
  const questions: DistinctQuestion[] = [
    { type: "input", name: "kept", message: "Not asked" },
    { type: "input", name: "again", message, askAnswered: true },
  ];
  return inquirer.prompt(questions, { kept: null, again: "old" });
});
trial("by name", [DOWN + ENTER], (message) =>
  inquirer.prompt({
    size: { type: "select", message, choices: async () => ["small", new inquirer.Separator(), { name: "large" }] },
  }),
);
trial("one", [`7${ENTER}`], (message) =>
  inquirer.prompt<{ count: number }>({ type: "number", name: "count", message }),
);
trial("ticked", [ENTER], (message) =>
  inquirer.prompt([
    {
      type: "checkbox",
      name: "ticked",
      message,
      choices: [{ value: 1, checked: true }, { value: 2, checked: false }, 3],
      default: [2, 3],
    },
  ]),
);
trial("calls back", [`a${ENTER}`, "Not b", `${CLEAR}b${ENTER}`], (message) => {
  function validate(this: unknown, text: string): never {
    const done = (this as { async(): (error: unknown, value?: boolean) => void }).async();
    return setTimeout(() => (text === "b" ? done(null, true) : done("Not b"))) as never;
  }
  return inquirer.prompt([{ type: "input", name: "text", message, validate }]);
});
trial("filter throws", [ENTER], (message) =>
  inquirer.prompt([{ type: "input", name: "text", message, filter: () => Promise.reject(new RangeError()) }]),
);
trial("unknown type", [], (message) => inquirer.prompt([{ type: "wheel" as "input", name: "text", message }]));
trial("own module", [], (message) =>
  inquirer.createPromptModule(streams(`a${ENTER}`))([{ type: "input", name: "text", message }]),
);
trial("closed", [], (message) => {
  const asked = inquirer.prompt([{ type: "input", name: "text", message }]);
  setTimeout(() => asked.ui.close(), 50);
  return asked;
});
trial("interrupt", [CTRL_C], (message) => inquirer.prompt([{ type: "input", name: "text", message }]));

await runTrials();
