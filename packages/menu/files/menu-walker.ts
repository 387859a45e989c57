import { type Dialogue, runAsync, runBlocking, type TextTerminal, warn } from "../../core/index.js";
import { type TextIO, TextIoFactory } from "../../textio/index.js";
import { validateMenu } from "./check.js";
import { type MenuExtensions, type MenuValidator, Registry } from "./extensions.js";
import { loadMenu, type Menu, type MenuPath, parseMenu } from "./load.js";
import { formatMenuProblem } from "./problems.js";
import type { AbstractInputRule } from "./rules.js";
import { walk } from "./walk.js";

/** Runs a menu file. Each setting changes the walker and returns it, and a walker can run again. */
export class MenuWalker {
  readonly #menu: Menu;
  readonly #registry = new Registry();
  #validating = true;
  #textIO: TextIO | undefined;

  /** @internal */
  constructor(menu: Menu) {
    this.#menu = menu;
  }

  /** Lets the file set the adapter's fields and call its `execute`. It is known by its class name and by `name`. */
  registerAdapter(adapter: object, name?: string): this;
  registerAdapter(name: string, adapter: object): this;
  registerAdapter(first: object | string, second?: object | string): this {
    const [adapter, name] = typeof first === "string" ? [second, first] : [first, second];
    this.#registry.adapters.register(adapter as object, name as string | undefined);
    return this;
  }

  /** Adds rules that frames can name under `inputRules`. */
  withCustomInputProcessors(...rules: (AbstractInputRule | readonly AbstractInputRule[])[]): this {
    return this.withExtensions({ inputProcessors: rules.flat() });
  }

  /** Adds checks of the whole menu. They run even if the built-in ones do not. */
  withCustomValidators(...validators: (MenuValidator | readonly MenuValidator[])[]): this {
    return this.withExtensions({ validators: validators.flat() });
  }

  /** Adds adapters, input processors and validators at once, as a module exports them. */
  withExtensions(extensions: MenuExtensions): this {
    this.#registry.add(extensions);
    return this;
  }

  /** Runs without the built-in checks. A dead end then ends the run, and an unknown name throws when it is reached. */
  disableInBuiltValidation(): this {
    this.#validating = false;
    return this;
  }

  /** Undoes `disableInBuiltValidation`. */
  enableInBuiltValidation(): this {
    this.#validating = true;
    return this;
  }

  /** Where the menu talks, in place of the factory's `TextIO`. */
  withTextIO(textIO: TextIO): this {
    this.#textIO = textIO;
    return this;
  }

  #start(): [TextTerminal, Dialogue<void>] {
    const report = validateMenu(this.#menu, this.#registry, { frames: this.#validating, bindings: this.#validating });
    report.throwIfErrors();
    for (const problem of report.problems) warn(formatMenuProblem(problem));
    const textIO = this.#textIO ?? TextIoFactory.getTextIO();
    return [textIO.getTextTerminal(), this.#walk(textIO)];
  }

  *#walk(textIO: TextIO): Dialogue<void> {
    const { isShared, end } = this.#registry.adapters.use();
    if (isShared && this.#menu.frames.some(({ bindings }) => bindings.field)) {
      warn("Two runs of a menu share an adapter, and so its fields. Make a walker and its adapters for each person.");
    }
    try {
      yield* walk(textIO, this.#menu, this.#registry);
    } finally {
      end();
    }
  }

  /** Checks the menu, and runs it from its home frame to an exit. Throws `MenuValidationError` if it has errors. */
  run(): void {
    runBlocking(...this.#start());
  }

  /** `run` without blocking. Adapters and rules may then be async. */
  async runAsync(): Promise<void> {
    await runAsync(...this.#start());
  }
}

/**
 * Loads menus written in YAML.
 *
 * @example
 * MenuWalkerInitiator.initMenu(new URL("menu.yml", import.meta.url)).registerAdapter(new Addition()).run();
 */
export const MenuWalkerInitiator: {
  /** Reads a menu from a path or a `file:` URL. Throws `ConfigurationError` if the file cannot be read. */
  initMenu(file: MenuPath): MenuWalker;
  /** Reads a menu from text. Problems are reported under `fileName`. */
  initMenuFromYaml(text: string, fileName?: string): MenuWalker;
} = {
  initMenu: (file) => new MenuWalker(loadMenu(file)),
  initMenuFromYaml: (text, fileName = "<yaml>") => new MenuWalker(parseMenu(text, fileName)),
};
