import { ConfigurationError } from "../../core/index.js";
import type { TextIO } from "../../textio/index.js";
import { quote } from "../suggest.js";
import type { MenuReference } from "./model.js";
import type { Report } from "./problems.js";

/** Joins a menu to the program. The menu sets its fields to answers, and `runAdapter` calls `execute`. */
export interface CommandLineAdapter {
  /** Its result is printed, unless that is `undefined`, `null` or `""`. It may be async under `runAsync`. */
  execute(textIO: TextIO): unknown;
}

/** The names that a file may set: own writable values and the class's setters, but no method and nothing of Object. */
function fieldsOf(adapter: object): string[] {
  const isField = new Map<string, boolean>();
  // The end of the chain is Object.prototype, of whichever realm.
  for (let owner = adapter; owner === adapter || (owner && Object.getPrototypeOf(owner)); ) {
    for (const [name, { set, writable, value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      const holdsValue = owner === adapter && writable === true && typeof value !== "function";
      if (!isField.has(name)) isField.set(name, set !== undefined || holdsValue);
    }
    owner = Object.getPrototypeOf(owner);
  }
  return [...isField.keys()].filter((name) => isField.get(name));
}

const runsUsing = new WeakMap<object, number>();

/** The adapters of one walker. */
export class Adapters {
  readonly #all = new Set<object>();
  readonly #byName = new Map<string, object>();

  register(adapter: object, givenName: string | undefined): void {
    if (typeof adapter !== "object" || adapter === null) {
      throw new ConfigurationError("An adapter must be an object. For a class, register an instance.");
    }
    const className: string | undefined = Object.getPrototypeOf(adapter)?.constructor?.name;
    const names = [givenName, className === "Object" ? undefined : className];
    const [name, secondName] = names.filter((candidate) => candidate);
    if (name && (this.#byName.get(name) ?? adapter) !== adapter) {
      throw new ConfigurationError(`Two adapters are named ${quote(name)}. Give one of them another name.`);
    }
    if (name) this.#byName.set(name, adapter);
    if (secondName && !this.#byName.has(secondName)) this.#byName.set(secondName, adapter);
    this.#all.add(adapter);
  }

  #named({ name, location }: MenuReference, report: Report): object | undefined {
    const adapter = this.#byName.get(name);
    if (adapter) return adapter;
    const advice = report.suggest(name, this.#byName.keys());
    return report.error("unknown-adapter", location, `No adapter ${quote(name)} is registered.${advice}`);
  }

  /** Counts a run as using the adapters until `end` is called, and says whether another run is using one with fields. */
  use(): { readonly isShared: boolean; end(): void } {
    const adapters = [...this.#all].filter((adapter) => fieldsOf(adapter).length > 0);
    const count = (change: number): void => {
      for (const adapter of adapters) runsUsing.set(adapter, (runsUsing.get(adapter) ?? 0) + change);
    };
    const isShared = adapters.some((adapter) => runsUsing.get(adapter));
    count(1);
    return { isShared, end: () => count(-1) };
  }

  findRunnable(reference: MenuReference, report: Report): CommandLineAdapter | undefined {
    const adapter = this.#named(reference, report) as CommandLineAdapter | undefined;
    if (!adapter || typeof adapter.execute === "function") return adapter;
    const message = `The adapter ${quote(reference.name)} has no execute method.`;
    return report.error("unknown-adapter", reference.location, message);
  }

  /** Gives what sets `Adapter.field`, or `field` in every adapter that has it. */
  findSetter({ name, location }: MenuReference, report: Report): ((answer: string) => void) | undefined {
    if (name.includes(",")) return report.error("unknown-field", location, "A frame can bind only one field.");
    const dot = name.lastIndexOf(".");
    const field = name.slice(dot + 1);
    const named = dot < 0 ? undefined : this.#named({ name: name.slice(0, dot), location }, report);
    if (dot >= 0 && !named) return undefined;
    const candidates = named ? [named] : [...this.#all];
    const owners = candidates.filter((adapter) => fieldsOf(adapter).includes(field));
    if (owners.length === 0) {
      const subject = named ? `The adapter ${quote(name.slice(0, dot))} has no` : "No registered adapter has a";
      const advice = report.suggest(field, candidates.flatMap(fieldsOf));
      return report.error("unknown-field", location, `${subject} field ${quote(field)}.${advice}`);
    }
    return (answer) => {
      for (const owner of owners) (owner as Record<string, unknown>)[field] = answer;
    };
  }
}
