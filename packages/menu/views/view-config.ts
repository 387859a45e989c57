import { ConfigurationError, english, type MessageCode, type Messages } from "../../core/index.js";
import { answerKey } from "../questions.js";
import { createSuggester, quote } from "../suggest.js";

/** Says whether a value is acceptable. It may return a promise in the async forms. */
export type Validator<T> =
  ((value: T) => boolean | PromiseLike<boolean>) | { isValid(value: T): boolean | PromiseLike<boolean> };

/** The wording in force for a view. */
export interface ResolvedViewConfig {
  /** Follows a refused answer on a plain terminal. */
  readonly inputErrorMessage: string;
  /** Follows a menu's items on a plain terminal. */
  readonly selectionMessage: string;
  readonly pauseMessage: string;
  readonly quitMessage: string;
  readonly actionCanceledMessage: string;
  readonly actionSuccessfulMessage: string;
  readonly actionFailedMessage: string;
  readonly backMenuName: string;
  readonly quitMenuName: string;
  /** Follows the question of `confirmDialog`. */
  readonly confirmOption: string;
  /** Says whether an answer to `confirmDialog` confirms. */
  readonly confirmValidator: Validator<string>;
  /** Gives what precedes an item on a plain terminal, from the number that chooses it. The first number is 1. */
  readonly indexNumberFormatter: (number: number) => string;
}

/** Changes to a view's wording. Its children inherit them, and may make their own. */
export type ViewConfig = { readonly [Key in keyof ResolvedViewConfig]?: ResolvedViewConfig[Key] | undefined } & {
  /** Another name for `selectionMessage`. */
  readonly menuSelectionMessage?: string | undefined;
};

export type ConfigChanges = Partial<ResolvedViewConfig>;

function defaultsIn(text: Messages["text"]): ResolvedViewConfig {
  return {
    inputErrorMessage: text("menu.inputError"),
    selectionMessage: text("menu.selection"),
    pauseMessage: text("menu.pause"),
    quitMessage: text("menu.quitting"),
    actionCanceledMessage: text("menu.actionCanceled"),
    actionSuccessfulMessage: text("menu.actionSuccessful"),
    actionFailedMessage: text("menu.actionFailed"),
    backMenuName: text("menu.back"),
    quitMenuName: text("menu.quit"),
    confirmOption: text("menu.confirmOption"),
    // Whatever a properties file says, a no or a bare Enter never confirms.
    confirmValidator: (answer) =>
      !/^(no?)?$/.test(answerKey(answer)) &&
      text("menu.confirmWords").split(",").map(answerKey).includes(answerKey(answer)),
    indexNumberFormatter: (number) => text("menu.index", { number }),
  };
}

export function resolveConfig(changes: ConfigChanges, messages: Messages): ResolvedViewConfig {
  return { ...defaultsIn((code, values) => messages.text(code, values)), ...changes };
}

/** Copies the settings that are given, and refuses a misspelt one. */
export function changesIn(config: ViewConfig = {}): ConfigChanges {
  const known = Object.keys(defaultsIn((code: MessageCode) => english[code]));
  const { menuSelectionMessage, selectionMessage = menuSelectionMessage, ...rest } = config;
  const given = Object.entries({ ...rest, selectionMessage }).filter(([, value]) => value !== undefined);
  for (const [key] of given) {
    if (known.includes(key)) continue;
    throw new ConfigurationError(`A ViewConfig has no setting ${quote(key)}.${createSuggester()(key, known)}`);
  }
  return Object.fromEntries(given);
}

export function validate<T>(validator: Validator<T>, value: T): boolean | PromiseLike<boolean> {
  return typeof validator === "function" ? validator(value) : validator.isValid(value);
}
