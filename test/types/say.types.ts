import { expectTypeOf } from "vitest";
import { type Say, say, type Task, type TextIO } from "../../entries/index.js";

declare const io: TextIO;
declare const thenable: PromiseLike<number>;
declare const either: string | Promise<number>;

expectTypeOf(io.say).toEqualTypeOf<Say>();
expectTypeOf(say.task("Count", () => 1)).toEqualTypeOf<number>();
expectTypeOf(say.task("Count", async () => "one")).toEqualTypeOf<Promise<string>>();
expectTypeOf(say.task("Count", () => thenable)).toEqualTypeOf<Promise<number>>();
expectTypeOf(say.task("Count", () => either)).toEqualTypeOf<string | Promise<number>>();
expectTypeOf(say.task("Count", () => {})).toBeVoid();
say.task("Count", (task) => expectTypeOf(task).toEqualTypeOf<Task>());
expectTypeOf(say.note).parameters.toEqualTypeOf<[text: string, title?: string | undefined]>();
expectTypeOf(io.newProgress().succeed).parameters.toEqualTypeOf<[text?: string | undefined]>();

// @ts-expect-error The work is a function, and not its promise.
say.task("Count", Promise.resolve(1));
// @ts-expect-error Only a note has a title.
say.info("Text", "Title");

expectTypeOf(
  say.tasks([
    { label: "A", work: () => 1 },
    { label: "B", work: ({ signal }) => signal.aborted },
  ]),
).toEqualTypeOf<[number, boolean]>();
expectTypeOf(
  say.tasks([
    { label: "A", work: () => 1 },
    { label: "B", work: async () => "b" },
  ]),
).toEqualTypeOf<Promise<[number, string]>>();
expectTypeOf(say.tasks(["a"].map((label) => ({ label, work: async () => 1 })))).toEqualTypeOf<Promise<number[]>>();
