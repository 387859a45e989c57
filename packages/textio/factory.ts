import { internalsOf, type TextTerminal, TurnCounter } from "../core/index.js";
import { findOutsideSettings } from "./answers/outside-settings.js";
import { loadSupply } from "./answers/supply.lazy.js";
import { chooseTerminal } from "./choose-terminal.js";
import type { TextTerminalProvider } from "./provider.js";
import { registerProvider } from "./providers.js";
import { beforeEndOf } from "./terminal-end.js";
import { TextIO } from "./text-io.js";

let shared: TextIO | undefined;

function createShared(): TextIO {
  // First, so that a bad answers file leaves no terminal open.
  const outside = findOutsideSettings();
  const answerer = outside && loadSupply().fromOutside(outside);
  const terminal = chooseTerminal();
  const textIO = new TextIO(terminal);
  if (answerer) textIO.answerFrom(answerer);
  // Events name the variable of each turn of a question, and it is the answerer that counts turns.
  else if (internalsOf(terminal).askAsData) textIO.answerFrom(loadSupply().fromOutside({ variables: [] }));
  else textIO.answerFrom(new TurnCounter());
  beforeEndOf(terminal, () => {
    if (shared === textIO) shared = undefined;
  });
  return textIO;
}

/**
 * Chooses a terminal: the one that the system property `textio.terminal` names, else the first that a provider gives,
 * else the one that fits the standard streams.
 */
export const TextIoFactory: {
  /** The shared instance. After its `dispose`, the next call chooses again. */
  getTextIO(): TextIO;
  /** The terminal of the shared instance. */
  getTextTerminal(): TextTerminal;
  /** Adds a provider for the next choice, and returns a function that removes it. */
  registerProvider(provider: TextTerminalProvider): () => void;
} = {
  getTextIO() {
    shared ??= createShared();
    return shared;
  },
  getTextTerminal: () => TextIoFactory.getTextIO().getTextTerminal(),
  registerProvider,
};
