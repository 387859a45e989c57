import { expectTypeOf } from "vitest";
import { z } from "zod";
import {
  type AskOptions,
  ask,
  askAsync,
  type ChoiceSpec,
  type QuestionSpec,
  type TextIO,
} from "../../entries/index.js";

declare const io: TextIO;
declare const names: string[];
declare const unknownSpec: QuestionSpec;

expectTypeOf(ask.string("Name", { default: "my-app" })).toEqualTypeOf<string>();
expectTypeOf(ask.password("Token")).toEqualTypeOf<string>();
expectTypeOf(ask.words("Arguments", { default: ["a"] })).toEqualTypeOf<string[]>();
expectTypeOf(ask.confirm("Sure?")).toEqualTypeOf<boolean>();
expectTypeOf(ask.bigint("Size", { min: 1, default: 2n })).toEqualTypeOf<bigint>();
expectTypeOf(ask.int("Port", { optional: true })).toEqualTypeOf<number | undefined>();
expectTypeOf(ask.int("Ports", { list: true, default: [80] })).toEqualTypeOf<number[]>();
expectTypeOf(ask.date("Days", { list: true, optional: true })).toEqualTypeOf<string[] | undefined>();
expectTypeOf(ask.string("Home", { schema: z.string().transform((text) => new URL(text)) })).toEqualTypeOf<URL>();
expectTypeOf(askAsync.number("Ratio")).toEqualTypeOf<Promise<number>>();
expectTypeOf(io.askAsync.choice("Manager", ["npm", "pnpm"], { default: "npm" })).toEqualTypeOf<
  Promise<"npm" | "pnpm">
>();
expectTypeOf(ask.choice("Name", names)).toEqualTypeOf<string>();
expectTypeOf(ask.choice("Port", [80, { value: 443, label: "TLS" }])).toEqualTypeOf<80 | 443>();
expectTypeOf(ask.choices("Tools", [{ value: "lint", label: "ESLint" }, "docs"], { default: ["lint"] })).toEqualTypeOf<
  ("lint" | "docs")[]
>();
expectTypeOf(askAsync.search("User", async (term) => [{ value: term.length, label: term }])).toEqualTypeOf<
  Promise<number>
>();
ask.int("Port", { check: (port) => expectTypeOf(port).toEqualTypeOf<number>() });
ask.choices("Tools", ["a", "b"], { check: (tools) => expectTypeOf(tools).toEqualTypeOf<("a" | "b")[]>() });

// @ts-expect-error: the result is not inferred from where it goes.
export const wrong: number = ask.string("Name");
// @ts-expect-error: a string has no minimum.
ask.string("Name", { min: 1 });
// @ts-expect-error: the default of a number is a number.
ask.int("Port", { default: "80" });
// @ts-expect-error: the default is not among the choices.
ask.choice("Manager", ["npm", "pnpm"], { default: "yarn" });
// @ts-expect-error: nor is one of several.
ask.choices("Tools", [{ value: "lint" }, "docs"], { default: ["lint", "test"] });
// @ts-expect-error: a text is no list.
ask.text("Notes", { list: true });

const service = io
  .newForm()
  .field("port", { type: "int", min: 1, check: (port) => port !== 22 }, "Port")
  .field(
    "tools",
    { type: "choice", list: true, choices: [{ value: "lint", label: "ESLint" }, "docs"], default: ["lint"] },
    "Tools",
  )
  .field("host", (answers) => ({ type: "string", default: `h${answers.port}` }), "Host")
  .field("mode", (answers) => ({ type: "choice", choices: [answers.port, "auto"] }), "Mode")
  .field("key", { type: "password", optional: true }, "Key", { when: (answers) => answers.port === 443 })
  .field("other", unknownSpec, "Other");
expectTypeOf(service.read()).toEqualTypeOf<{
  port: number;
  tools: ("lint" | "docs")[];
  host: string;
  mode: number | "auto";
  key?: string | undefined;
  other: unknown;
}>();
// @ts-expect-error: a spec's default is among its choices too.
io.newForm().field("x", { type: "choice", choices: ["a"], default: "b" }, "X");
// @ts-expect-error: and its options are those of its type.
io.newForm().field("x", { type: "string", min: 1 }, "X");

// @ts-expect-error A text is no list of choices.
ask.choice("Q", "abc");
// @ts-expect-error Nor is it a list of completions.
ask.string("Q", { completion: "abc" });
// @ts-expect-error A choice needs its choices.
io.newForm().field("a", { type: "choice" }, "Q");
// @ts-expect-error No other type has any.
io.newForm().field("a", { type: "int", choices: [1] }, "Q");

// @ts-expect-error A schema gets each value, and never the list.
ask.choices("Q", ["a", "b"], { schema: z.array(z.string()) });
// @ts-expect-error The same in a typed list.
askAsync.int("Q", { list: true, schema: z.array(z.number()) });
expectTypeOf(ask.words("Q", { schema: z.array(z.string()) })).toEqualTypeOf<string[]>();
expectTypeOf(ask.string("Q", { schema: z.enum(["a", "b"]) })).toEqualTypeOf<"a" | "b">();
// @ts-expect-error A blocking question cannot wait for its check.
ask.string("Q", { check: async () => true });
// @ts-expect-error Nor can a list.
ask.choice("Q", [{ value: 1 }], { check: async (value) => value > 0 });
askAsync.string("Q", { check: async (text) => text.length > 1 || "Too short." });
// @ts-expect-error A choice has no such key.
ask.choice("Q", [{ value: "a", lable: "A" }, "b"]);
// @ts-expect-error Nor has one of several.
askAsync.choices("Q", [{ value: "a", label: "A", hnit: "" }]);
declare const rows: { value: number; label: string; owner: string }[];
expectTypeOf(ask.choice("Q", rows)).toEqualTypeOf<number>();

export const pick = <T extends string>(values: readonly T[], last: T): T => ask.choice("Q", values, { default: last });
export const pickSome = <T extends string>(values: T[]): Promise<T[]> => askAsync.choices("Q", values);
export const pickEntry = <T>(entries: ChoiceSpec<T>[], last: T): T => ask.choice("Q", entries, { default: last });
export const parsed = <T>(schema: z.ZodType<T>): T => ask.string("Q", { schema });
export const passOn = (options: AskOptions<"int">) => [ask.int("Q", options), askAsync.int("Q", options)];
export const anySchema = <S extends z.ZodType>(schema: S) => ask.string("Q", { schema });
export const sameType = <T>(schema: z.ZodType<T, T>): T => ask.string("Q", { schema });
export const anyCheck = <R extends boolean | string>(check: (text: string) => R) => [
  ask.string("Q", { check }),
  askAsync.string("Q", { check }),
];
