import { type Form, type FormHost, loadForms, type SchemaFormOptions } from "../core/index.js";
import { loadSupply } from "./answers/supply.lazy.js";
import { readerOf, typeNamed } from "./ask/reader-of.js";
import { loadFlags } from "./flags/run-flags.lazy.js";

/** A form for the `TextIO` that `target` gives when the form is read. */
export function createForm(target: FormHost["target"], schema?: unknown, options?: unknown): Form<never> {
  const terminal = () => target().getTextTerminal();
  const flags: FormHost["flags"] = (...args) => loadFlags().openFlags(...args);
  const host: FormHost = { target, typeNamed, readerOf: (spec) => readerOf(terminal, spec), files: loadSupply, flags };
  return new (loadForms().Form)(host, schema, options as SchemaFormOptions);
}
