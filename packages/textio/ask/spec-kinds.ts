import {
  BigIntInputReader,
  BooleanInputReader,
  CharInputReader,
  type ChoiceEntry,
  ChoiceInputReader,
  ConfigurationError,
  IntInputReader,
  isPromiseLike,
  loadFurtherReaders,
  RealInputReader,
  type SearchSource,
  type SpecType,
  StringInputReader,
  type TerminalSource,
} from "../../core/index.js";
import { loadLocalReaders } from "../readers/local-readers.lazy.js";
import { listingEntries, requireEntries, valueOfEntry } from "./choice-entries.js";
import type { GivenSpec } from "./spec-options.js";

/** What a spec's type stands for. */
export interface Kind {
  create(terminal: TerminalSource, spec: GivenSpec): object;
  /** The names of the options that it has beyond the common ones. */
  readonly own: readonly string[];
  /** The `typeof` of a default, where the reader does not check that itself. */
  readonly holds?: "string" | "boolean";
}

function searchReader(terminal: TerminalSource, { source }: GivenSpec): object {
  if (typeof source !== "function") throw new ConfigurationError('The option "source" needs a function.');
  const entries = (found: unknown): ChoiceEntry[] => requireEntries("source", found);
  const checked: SearchSource<ChoiceEntry> = (term, context) => {
    const found: unknown = source(term, context);
    return isPromiseLike(found) ? found.then(entries) : entries(found);
  };
  const reader = listingEntries(new (loadFurtherReaders().SearchInputReader)(terminal, checked));
  // A source makes its entries anew for each term.
  return reader.withEqualsFunc((a, b) => Object.is(valueOfEntry(a), valueOfEntry(b)));
}

const BOUNDS = ["min", "max"];
const WHOLE = ["radix", ...BOUNDS];

const line = (masking: boolean): Kind => ({
  create: (terminal) => new StringInputReader(terminal).withInputMasking(masking),
  own: ["minLength", "maxLength", "pattern"],
  holds: "string",
});
const yesOrNo: Kind = {
  create: (terminal) => new BooleanInputReader(terminal),
  own: ["trueInput", "falseInput"],
  holds: "boolean",
};
const double: Kind = { create: (terminal) => new RealInputReader(terminal), own: BOUNDS };

export const KINDS: Readonly<Record<SpecType, Kind>> = {
  string: line(false),
  password: line(true),
  text: { create: (terminal) => new (loadLocalReaders().TextInputReader)(terminal), own: ["editor"], holds: "string" },
  words: { create: (terminal) => new (loadFurtherReaders().WordsInputReader)(terminal), own: ["minWords", "maxWords"] },
  char: { create: (terminal) => new CharInputReader(terminal), own: BOUNDS },
  key: { create: (terminal) => new (loadFurtherReaders().KeyInputReader)(terminal), own: ["pattern"] },
  boolean: yesOrNo,
  confirm: yesOrNo,
  choice: {
    create: (terminal, { choices }) =>
      listingEntries(new ChoiceInputReader(terminal, requireEntries("choices", choices))),
    own: ["choices", "numbers", "inline", "noNumbers"],
  },
  search: { create: searchReader, own: ["source"] },
  byte: { create: (terminal) => new IntInputReader(terminal, "byte"), own: WHOLE },
  short: { create: (terminal) => new IntInputReader(terminal, "short"), own: WHOLE },
  int: { create: (terminal) => new IntInputReader(terminal), own: WHOLE },
  long: { create: (terminal) => new BigIntInputReader(terminal, "long"), own: WHOLE },
  bigint: { create: (terminal) => new BigIntInputReader(terminal), own: WHOLE },
  float: { create: (terminal) => new RealInputReader(terminal, "float"), own: BOUNDS },
  double,
  number: double,
  decimal: {
    create: (terminal) => new (loadFurtherReaders().DecimalInputReader)(terminal),
    own: [...BOUNDS, "maxScale"],
  },
  date: { create: (terminal) => new (loadFurtherReaders().DateInputReader)(terminal), own: ["dateOrder", ...BOUNDS] },
  path: { create: (terminal) => new (loadLocalReaders().PathInputReader)(terminal), own: ["kind", "baseDirectory"] },
};
