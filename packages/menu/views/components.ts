import {
  callCheck,
  customize,
  type Dialogue,
  type InputReader,
  internalsOf,
  messagesOf,
  print,
  visibleLines,
  whenReady,
} from "../../core/index.js";
import type { TextIO } from "../../textio/index.js";
import { askWith, lineReader } from "../questions.js";
import { type PromptType, type PromptValue, readerFor } from "./prompt-types.js";
import { type ConfigChanges, type ResolvedViewConfig, resolveConfig, type Validator, validate } from "./view-config.js";

/** Where a view asks and prints, and in which words. */
export interface Setting {
  readonly textIO: TextIO;
  readonly changes: ConfigChanges;
}

export function configOf({ textIO, changes }: Setting): ResolvedViewConfig {
  return resolveConfig(changes, messagesOf(textIO.getTextTerminal().getProperties()));
}

function* askLine<T>(setting: Setting, reader: InputReader<T, never>, message: string, key?: string): Dialogue<T> {
  // A rich terminal puts a symbol before the prompt, which must not be left on a line of its own.
  const prompt = message.replace(/^\n+/, "");
  if (prompt !== message) yield* print("\n".repeat(message.length - prompt.length));
  const { inputErrorMessage } = configOf(setting);
  return yield* askWith(setting.textIO, reader, {
    prompt,
    key,
    plainText: (errors) => (errors ? inputErrorMessage : prompt),
  });
}

export function askValue<Type extends PromptType>(
  setting: Setting,
  message: string,
  type: Type,
  validator: Validator<PromptValue<Type>> | undefined,
): Dialogue<PromptValue<Type>> {
  const reader = readerFor(setting.textIO, type);
  if (validator) {
    reader.withValueChecker((value, _, messages) => {
      const word = (valid: boolean): string | undefined =>
        valid ? undefined : setting.changes.inputErrorMessage?.trim() || messages.text("menu.tryAgain");
      return whenReady(validate(validator, value), word);
    });
  }
  return askLine(setting, reader, message);
}

export function* confirm(setting: Setting, message: string): Dialogue<boolean> {
  const { confirmOption, confirmValidator, actionCanceledMessage } = configOf(setting);
  const reader = lineReader(setting.textIO).withDefaultValue("");
  // Every language takes "y", so a recording that holds it replays in all of them.
  if (!setting.changes.confirmValidator && validate(confirmValidator, "y")) {
    // A program says yes with `true`. For a person, and so in a recording, that is one more word that cancels.
    const isProgram = internalsOf(setting.textIO.getTextTerminal()).askAsData !== undefined;
    if (isProgram)
      customize(reader, { describe: () => ({ type: "confirm", default: false }), noun: "accepts.boolean" });
    customize(reader, {
      trim: (word) => ((isProgram && word === "true") || validate(confirmValidator, word) ? "y" : word.trim()),
    });
  }
  const answer = yield* askLine(setting, reader, message + confirmOption, message);
  if (yield* callCheck("The confirmValidator", () => validate(confirmValidator, answer))) return true;
  yield* print(`${actionCanceledMessage}\n`);
  return false;
}

export function* pause(setting: Setting): Dialogue<void> {
  const reader = lineReader(setting.textIO).withDefaultValue("");
  yield* askLine(setting, reader, configOf(setting).pauseMessage, "pause");
}

/** Gives the index of the chosen name. The last one leaves the menu, and is recorded as `leave` in any language. */
export function* choose(
  setting: Setting,
  title: string,
  names: readonly string[],
  leave: "back" | "quit",
): Dialogue<number> {
  const { indexNumberFormatter, selectionMessage, inputErrorMessage } = configOf(setting);
  const reader = setting.textIO.newChoiceInputReader(
    names.map((label, index) => ({ label, index, value: index === names.length - 1 ? leave : undefined })),
  );
  const listing = (): string =>
    names.map((name, index) => `${indexNumberFormatter(index + 1)}${visibleLines(name)}\n`).join("");
  const chosen = yield* askWith(setting.textIO, reader, {
    prompt: title,
    key: title.trim() ? undefined : "menu",
    plainText: (errors) => (errors ? inputErrorMessage : `${title}\n${listing()}${selectionMessage}`),
  });
  return chosen.index;
}
