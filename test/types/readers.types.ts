import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { InputReader, type ParseResult, type TextIO } from "../../entries/index.js";

declare const io: TextIO;
enum Month {
  January,
  February,
}

// An assertion that fails shows that the others can.
// @ts-expect-error
expectTypeOf(io.newIntInputReader().read()).toEqualTypeOf<string>();

expectTypeOf(io.newStringInputReader().withMinLength(1).withDefaultValue("a").read()).toEqualTypeOf<string>();
expectTypeOf(io.newCharInputReader().read()).toEqualTypeOf<string>();
expectTypeOf(io.newBooleanInputReader().readAsync()).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(io.newByteInputReader().readList()).toEqualTypeOf<number[]>();
expectTypeOf(io.newDoubleInputReader().readListAsync()).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(io.newLongInputReader().withMinVal(1).withPossibleValues(1, 2).read()).toEqualTypeOf<bigint>();
expectTypeOf(io.newDecimalInputReader().withMinVal(0).withMaxScale(2).read()).toEqualTypeOf<string>();
expectTypeOf(io.newDateInputReader().withDateOrder("DMY").read()).toEqualTypeOf<string>();
expectTypeOf(io.newPathInputReader().withKind("directory").readList()).toEqualTypeOf<string[]>();
expectTypeOf(io.newWordsInputReader().read()).toEqualTypeOf<string[]>();
expectTypeOf(io.newKeyInputReader().withKeyPattern(/y/).read()).toEqualTypeOf<string>();
expectTypeOf(io.newTextInputReader().withEditor().optional().read()).toEqualTypeOf<string | undefined>();

expectTypeOf(io.newEnumInputReader(Month).read()).toEqualTypeOf<Month>();
expectTypeOf(io.newEnumInputReader({ A: 1, B: 2 }).read()).toEqualTypeOf<1 | 2>();
expectTypeOf(io.newEnumInputReader(["a", "b"]).readList()).toEqualTypeOf<("a" | "b")[]>();
expectTypeOf(io.newChoiceInputReader(new Set([new Date()])).read()).toEqualTypeOf<Date>();
const generic = io.newGenericInputReader((text) => (text ? { value: new Date(text) } : { errors: "Empty." }));
expectTypeOf(generic.read()).toEqualTypeOf<Date>();
expectTypeOf(io.newGenericInputReader<number[]>(() => ({ value: [] })).read()).toEqualTypeOf<number[]>();
expectTypeOf(io.newGenericInputReader((text) => ({ value: text.at(0) })).read()).toEqualTypeOf<string | undefined>();
declare const parser: (text: string) => ParseResult<boolean>;
expectTypeOf(io.newGenericInputReader(parser).read()).toEqualTypeOf<boolean>();

const narrowed = io.newStringInputReader().withPossibleValues("a", "b");
expectTypeOf(narrowed.withIgnoreCase().read()).toEqualTypeOf<"a" | "b">();
expectTypeOf(narrowed.withInlinePossibleValues(["c"]).read()).toEqualTypeOf<"c">();
expectTypeOf(io.newIntInputReader().withNumberedPossibleValues(1, 2).optional().read()).toEqualTypeOf<
  1 | 2 | undefined
>();
expectTypeOf(io.newIntInputReader().optional().withMinVal(1).readList()).toEqualTypeOf<number[] | undefined>();

const zodDate = z.string().transform((text) => new Date(text));
expectTypeOf(io.newStringInputReader().withSchema(zodDate).withMinLength(1).read()).toEqualTypeOf<Date>();
const valibotNumber = v.pipe(v.string(), v.transform(Number));
expectTypeOf(io.newStringInputReader().withSchema(valibotNumber).readList()).toEqualTypeOf<number[]>();
expectTypeOf(
  io
    .newStringInputReader()
    .optional()
    .withSchema(z.enum(["x"]))
    .read(),
).toEqualTypeOf<"x" | undefined>();

class UrlReader extends InputReader<URL> {
  protected parse(text: string) {
    return { value: new URL(text) };
  }
}
expectTypeOf(new UrlReader(io).withItemName("site").read()).toEqualTypeOf<URL>();

// @ts-expect-error
io.newIntInputReader().withDefaultValue("1");
// @ts-expect-error
io.newEnumInputReader(["a"]).withDefaultValue("b");
// @ts-expect-error
io.newDateInputReader().withMinVal(new Date());
// @ts-expect-error
io.newPathInputReader().withKind("file");
