import { expect, test } from "vitest";
import { ConfigurationError } from "../../entries/index.js";
import { mockTextIO } from "../support/mock.js";

const field = (...args: unknown[]) => {
  const form = mockTextIO().textIO.newForm();
  return () => Reflect.apply(form.field, form, ["a", ...args]).read();
};

test.each([
  [[{ type: "string" }, "A", { check: () => "No." }], 'and not "check". Other options go beside "type".'],
  [[() => ({ type: "string" }), "A", { wehn: () => false }], 'and not "wehn"'],
  [[{ type: "string", when: () => false }, "A"], "fourth argument"],
  [[{ type: "choices", choices: ["a"] }, "A"], 'type: "choice" and list: true'],
  [["A", { type: "string" }], 'field(key, { type: "string" }, prompt)'],
  [[{ type: "int", default: "80" }, "A"], "It got text."],
  [[{ type: "int", defualt: 80 }, "A"], 'Did you mean "default"?'],
])("a field given %j says how to write it", (args, advice) => {
  expect(field(...args)).toThrow(ConfigurationError);
  expect(field(...args)).toThrow(advice);
});
