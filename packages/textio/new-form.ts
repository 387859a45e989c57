import { type Form, type FormHost, loadForms, type SchemaFormOptions } from "../core/index.js";
import { loadSupply } from "./answers/supply.lazy.js";
import { readerOf, typeNamed } from "./ask/reader-of.js";

/** A form for the `TextIO` that `target` gives when the form is read. */
export function createForm(target: FormHost["target"], schema?: unknown, options?: unknown): Form<never> {
  const terminal = () => target().getTextTerminal();
  const host: FormHost = { target, typeNamed, readerOf: (spec) => readerOf(terminal, spec), files: loadSupply };
  return new (loadForms().Form)(host, schema, options as SchemaFormOptions);
}
