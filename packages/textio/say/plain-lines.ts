import {
  indented,
  type Message,
  type Messages,
  messagesOf,
  type TextTerminal,
  visibleLines,
  withoutHyperlinks,
  withoutStyleCodes,
} from "../../core/index.js";

/** The program's text with no escape code in it. */
export function bareText(text: string): string {
  return visibleLines(withoutHyperlinks(withoutStyleCodes(text)));
}

function wordingOf({ kind, text, title }: Message, messages: Messages): string {
  if (kind === "warn" || kind === "error") return messages.text(`say.${kind}`, { text: bareText(text) });
  if (kind !== "note") return bareText(text);
  return (title ? `${bareText(title)}\n` : "") + indented(bareText(text));
}

/** Gives a message to the terminal as data, or else prints it as plain lines. */
export function sayOn(terminal: TextTerminal, message: Message): void {
  if (terminal.say && terminal.say(message) !== false) return;
  const print = (): void => terminal.println(wordingOf(message, messagesOf(terminal.getProperties())));
  if (message.kind === "error") terminal.executeWithPropertiesPrefix("error", print);
  else print();
}
