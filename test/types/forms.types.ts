import { expectTypeOf } from "vitest";
import { z } from "zod";
import type { TextIO } from "../../entries/index.js";

declare const io: TextIO;

const order = io
  .newForm()
  .field("size", io.newEnumInputReader(["small", "large"]), "Size")
  .field("gift", io.newBooleanInputReader(), "Is it a gift?")
  .field("note", io.newStringInputReader(), "Note", { when: (answers) => answers.gift });
type Order = { size: "small" | "large"; gift: boolean; note?: string };
expectTypeOf(order.read()).toEqualTypeOf<Order>();
expectTypeOf(order.withReview().readAsync()).toEqualTypeOf<Promise<Order>>();

const further = io
  .newForm()
  .field("max", io.newIntInputReader(), ["Two", "lines"])
  .field(
    "picks",
    ({ max }) => io.newLongInputReader().withMaxVal(max),
    ({ max }) => `Up to ${max}`,
    { list: true },
  )
  .field("day", io.newStringInputReader().withSchema(z.string().transform((text) => new Date(text))), "Day")
  .field("floor", io.newIntInputReader().optional(), "Floor", { list: false })
  .field("tags", io.newStringInputReader().withPossibleValues("a", "b"), "Tags", {
    list: true,
    when: ({ floor }) => floor,
  })
  .field("tone", ({ max }) => io.newChoiceInputReader(max > 1 ? ["x", "y"] : ["x"]), "Tone", {
    when: ({ tags }) => tags,
  });
expectTypeOf(further.read()).toEqualTypeOf<{
  max: number;
  picks: bigint[];
  day: Date;
  floor: number | undefined;
  tags?: ("a" | "b")[];
  tone?: "x" | "y";
}>();

order.withCheck((answers) => {
  expectTypeOf(answers).toEqualTypeOf<Order>();
  return answers.gift ? { field: "note", message: "No." } : undefined;
});
order.withCheck(async () => ({ field: "size", message: ["One", "Two"] }));

// @ts-expect-error
order.withCheck(() => ({ field: "colour", message: "No such field." }));
// @ts-expect-error
io.newForm().field("a", io.newIntInputReader(), "A", { when: (answers) => answers.later });
// @ts-expect-error
io.newForm().field("a", "no reader", "A");
