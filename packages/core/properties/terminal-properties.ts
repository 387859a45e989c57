import type { TextTerminal } from "../terminal/text-terminal.js";
import { type Listener, PropertiesOf, type Watcher } from "./properties-of.js";

export type { PropertyValue } from "./properties-of.js";

/** Listens for every change, those made by the start and end of a scope included. */
export type PropertyListener = Listener<TextTerminal>;

/** Listens for changes to one property, and gets the default when it is removed. */
export type ValueListener<T> = Watcher<TextTerminal, T>;

/** Changes properties for the length of a scope. */
export type PropertiesConfigurator = (properties: TerminalProperties) => void;

/**
 * The styling and wording of one terminal. Keys have no terminal prefix: `prompt.color`, not `textio.prompt.color`.
 * A typed getter gives its default for a missing value, and also, with a warning, for a bad one.
 */
export class TerminalProperties extends PropertiesOf<TextTerminal> {}

/** Lets `warn.prompt.color` stand for `prompt.color`, and so on, where the prefix is `warn`. */
export function prefixConfigurator(prefix: string): PropertiesConfigurator {
  return (properties) => {
    for (const key of properties.getMatchingKeys((key) => key.startsWith(`${prefix}.`))) {
      properties.put(key.slice(prefix.length + 1), properties.getString(key));
    }
  };
}
