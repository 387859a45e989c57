import { ConfigurationError, isPromiseLike } from "../../core/index.js";
import { Adapters, type CommandLineAdapter } from "./adapters.js";
import type { Menu } from "./load.js";
import type { MenuFrame, MenuLocation } from "./model.js";
import type { Report } from "./problems.js";
import { type AbstractInputRule, type Rule, Rules } from "./rules.js";

/** What a validator objects to. It is an error at the top of the file, unless it says otherwise. */
export type MenuFinding =
  string | { readonly message: string; readonly location?: MenuLocation; readonly severity?: "error" | "warning" };

type Validate = (frames: readonly MenuFrame[]) => MenuFinding | readonly MenuFinding[] | undefined;

/** The program's own check of a whole menu, made before the first prompt. */
export type MenuValidator = Validate | { readonly validate: Validate };

/** All that a program adds to a menu file. A module with these exports is one too. */
export interface MenuExtensions {
  /** A list, known by their class names, or an object whose keys name them. */
  readonly adapters?: readonly object[] | Readonly<Record<string, object>> | undefined;
  readonly inputProcessors?: readonly AbstractInputRule[] | undefined;
  readonly validators?: readonly MenuValidator[] | undefined;
}

/** The program's code that one frame names. */
export interface Bound {
  readonly rules: readonly Rule[];
  readonly setField: ((answer: string) => void) | undefined;
  readonly adapter: CommandLineAdapter | undefined;
}

/** The extensions of one walker. */
export class Registry {
  readonly adapters: Adapters = new Adapters();
  readonly #rules = new Rules();
  readonly #validators: Validate[] = [];

  add({ adapters = [], inputProcessors = [], validators = [] }: MenuExtensions): void {
    for (const [name, adapter] of Object.entries(adapters)) {
      this.adapters.register(adapter, Array.isArray(adapters) ? undefined : name);
    }
    for (const rule of [inputProcessors].flat()) this.#rules.register(rule);
    for (const validator of [validators].flat()) {
      const validate = typeof validator === "function" ? validator : validator?.validate?.bind(validator);
      if (!validate) throw new ConfigurationError("A menu validator is a function, or has a validate method.");
      this.#validators.push(validate);
    }
  }

  /** Looks up what a frame names, and reports what is missing. */
  bind({ inputRules, bindings: { field, runAdapter } }: MenuFrame, report: Report): Bound {
    return {
      rules: inputRules.flatMap((rule) => this.#rules.find(rule, report) ?? []),
      setField: field && this.adapters.findSetter(field, report),
      adapter: runAdapter && this.adapters.findRunnable(runAdapter, report),
    };
  }

  runValidators(menu: Menu, report: Report): void {
    for (const validate of this.#validators) {
      const findings = validate(menu.frames);
      if (isPromiseLike(findings)) throw new ConfigurationError("A menu validator cannot be async.");
      for (const finding of [findings ?? []].flat()) {
        const found = typeof finding === "string" ? { message: finding } : finding;
        if (typeof found?.message !== "string") {
          throw new ConfigurationError("A menu validator returns messages, objects with a message, or nothing.");
        }
        const severity = found.severity === "warning" ? "warning" : "error";
        report[severity]("custom", found.location ?? menu.location, found.message);
      }
    }
  }
}
