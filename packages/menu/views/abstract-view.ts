import { ConfigurationError, type Dialogue, runAsync, runBlocking } from "../../core/index.js";
import type { TextIO } from "../../textio/index.js";
import { askValue, configOf, confirm, pause, type Setting } from "./components.js";
import { rememberChoice } from "./context.js";
import { callAt, settingOf, startDisplay } from "./navigation.js";
import type { PromptType, PromptValue } from "./prompt-types.js";
import { type DisplayMethod, lineageOf, type Position } from "./run.js";
import {
  type ConfigChanges,
  changesIn,
  type ResolvedViewConfig,
  type Validator,
  type ViewConfig,
} from "./view-config.js";

function block<T>(setting: Setting, talk: (setting: Setting) => Dialogue<T>): T {
  return runBlocking(setting.textIO.getTextTerminal(), talk(setting));
}

async function wait<T>(view: AbstractView, talk: (setting: Setting) => Dialogue<T>): Promise<T> {
  const setting = settingOf(view);
  return runAsync(setting.textIO.getTextTerminal(), talk(setting));
}

/** What menus and actions share: a place in a tree of views, and ways to talk to the person. */
export abstract class AbstractView {
  /** Shown when the view runs. */
  runningTitle: string;
  /** Shown in the menu that holds the view. */
  nameInParentMenu: string;
  /** @internal */
  readonly configChanges: ConfigChanges;
  /** @internal */
  chosenTextIO: TextIO | undefined;
  /** @internal */
  hasChildren = false;
  #parent: AbstractView | undefined;

  constructor(runningTitle: string, nameInParentMenu: string = runningTitle, viewConfig?: ViewConfig) {
    if (typeof runningTitle !== "string" || typeof nameInParentMenu !== "string") {
      throw new ConfigurationError("A view takes a title, its name in the parent menu, and then any ViewConfig.");
    }
    this.runningTitle = runningTitle;
    this.nameInParentMenu = nameInParentMenu;
    this.configChanges = changesIn(viewConfig);
  }

  /** @internal */
  get isMenu(): boolean {
    return false;
  }

  /**
   * Shows the view once. Gives the item to go to, or nothing to leave.
   * @internal
   */
  visit(_position: Position): Dialogue<AbstractView | undefined> {
    throw new ConfigurationError("A view must extend MenuView or ActionView, or have a display method of its own.");
  }

  /** @internal */
  overrides(method: DisplayMethod): boolean {
    return this[method] !== AbstractView.prototype[method];
  }

  /** @internal */
  leave(position: Position): Dialogue<unknown> {
    return position.parent
      ? callAt(position, "onBack", () => this.onBack())
      : callAt(position, "onQuit", () => this.onQuit());
  }

  /** @internal */
  descendsFrom(view: AbstractView): boolean {
    return view.hasChildren ? lineageOf(this).includes(view) : view === this;
  }

  /** Shows the view and all that it leads to, until the person quits or goes back to the action that called this. */
  display(): void {
    runBlocking(...startDisplay(this, "display"));
  }

  /** `display` without blocking. Actions, validators, `onBack` and `onQuit` may then be async. */
  async displayAsync(): Promise<void> {
    await runAsync(...startDisplay(this, "displayAsync"));
  }

  /** Runs just before the person goes back to the parent view. */
  protected onBack(): void | Promise<void> {}

  /** Runs when the person leaves a view that has no parent. It prints the quit message. */
  protected onQuit(): void | Promise<void> {
    this.println(this.viewConfig.quitMessage);
  }

  /** Says where Back leads from a view made at run time: to a menu, or on with the action that displays it. */
  setParentView(parent: AbstractView | undefined): this {
    if (parent?.descendsFrom(this)) throw new ConfigurationError("A view cannot be its own ancestor.");
    if (parent) parent.hasChildren = true;
    this.#parent = parent;
    return this;
  }

  getParentView(): AbstractView | undefined {
    return this.#parent;
  }

  /**
   * Where the view asks and prints. The default is the parent's, and in the end the factory's. For the calling code, and all that
   * it awaits or schedules, the choice holds even if other code makes another.
   */
  withTextIO(textIO: TextIO): this {
    this.chosenTextIO = textIO;
    rememberChoice(this, textIO);
    return this;
  }

  /** The `TextIO` that the view is using, for questions that need more than `prompt`. */
  getTextIO(): TextIO {
    return settingOf(this).textIO;
  }

  /** The wording in force: the view's own, then its ancestors', then the terminal's language. */
  get viewConfig(): ResolvedViewConfig {
    return configOf(settingOf(this));
  }

  print(value: unknown): void {
    this.getTextIO().getTextTerminal().print(String(value));
  }

  println(value: unknown = ""): void {
    this.getTextIO().getTextTerminal().println(String(value));
  }

  /** Asks until the answer is of the type, a string by default, and passes the validator. */
  prompt<Type extends PromptType = "string">(
    message: string,
    type: Type = "string" as Type,
    validator?: Validator<PromptValue<Type>>,
  ): PromptValue<Type> {
    return block(settingOf(this), (setting) => askValue(setting, message, type, validator));
  }

  /** `prompt` without blocking. */
  promptAsync<Type extends PromptType = "string">(
    message: string,
    type: Type = "string" as Type,
    validator?: Validator<PromptValue<Type>>,
  ): Promise<PromptValue<Type>> {
    return wait(this, (setting) => askValue(setting, message, type, validator));
  }

  /** Asks once. Any answer but `y` or `Y` prints the message of `actionCanceled` and gives `false`. */
  confirmDialog(message: string): boolean {
    return block(settingOf(this), (setting) => confirm(setting, message));
  }

  /** `confirmDialog` without blocking. */
  confirmDialogAsync(message: string): Promise<boolean> {
    return wait(this, (setting) => confirm(setting, message));
  }

  /** Waits for Enter. */
  pause(): void {
    block(settingOf(this), pause);
  }

  /** `pause` without blocking. */
  pauseAsync(): Promise<void> {
    return wait(this, pause);
  }

  /** Prints "Action canceled." */
  actionCanceled(): void {
    this.println(this.viewConfig.actionCanceledMessage);
  }

  /** Prints "Action successful!" */
  actionSuccessful(): void {
    this.println(this.viewConfig.actionSuccessfulMessage);
  }

  /** Prints "Action failed." */
  actionFailed(): void {
    this.println(this.viewConfig.actionFailedMessage);
  }
}
