import {
  type Attempt,
  abbreviate,
  askOnce,
  askText,
  type Dialogue,
  describeAs,
  InputReader,
  type Messages,
  marksRefusals,
  type ParseResult,
  print,
  printRefusal,
  type Question,
  type Reply,
  settingOf,
  type TerminalSource,
  type TypeDefinition,
  unexpected,
  visible,
} from "../../core/index.js";
import { edit, findEditor } from "./editor.js";

const SHOWN_LENGTH = 40;

/** Drops blank lines at both ends, and keeps the first line's indentation. */
function trimLines(text: string): string {
  const start = text.length - text.trimStart().length;
  return text.slice(text.lastIndexOf("\n", start) + 1).trimEnd();
}

function* askInEditor(attempt: Attempt<string>): Dialogue<Reply> {
  const { terminal, asking, question, waitOptions } = attempt;
  const { definition, messages, defaults, request } = asking;
  // A secret must not touch the disk.
  const canEdit = definition.editor && terminal.isLocal && !question.masking && !definition.possibleValues;
  const editor = canEdit ? findEditor() : undefined;
  if (!editor) return yield* askText(attempt);

  // A terminal would take `errors` to mean that it drew the refused attempt itself, and erase the wrong lines.
  const fresh = { ...question, errors: undefined };
  const pause = (hint: string, asked: Question = fresh): Dialogue<Reply> => {
    const line: Question = {
      ...asked,
      refusedInput: undefined,
      mode: "line",
      hint: ` (${hint})`,
      ending: ": ",
      initialInput: undefined,
    };
    return askOnce({ ...attempt, question: line });
  };
  function* untilSaved(): Dialogue<Reply> {
    yield* print(`${messages.text("text.editorReturned", { editor: visible(editor as string) })}\n`);
    return yield* pause(messages.text("text.editorSaved"));
  }
  const marks = marksRefusals(terminal);
  if (question.errors && !marks) yield* printRefusal(question.errors);
  if (question.errors || request.offered || definition.waitsForEditor) {
    // The editor would cover the refusal, and leave no chance to go further back.
    const reply = yield* pause(messages.text("text.editorHint"), marks ? question : fresh);
    if (reply !== "") return reply;
  } else {
    yield* print(`${question.prompt} (${messages.text("text.editorOpen")})\n`);
  }
  const edited = yield* edit(
    editor,
    (typeof definition.editor === "object" && definition.editor.extension) || "txt",
    question.initialInput ?? defaults?.[0] ?? "",
    waitOptions.signal,
    untilSaved,
    definition.keepsLastNewline,
  );
  // Emptying the file is a wish to clear an earlier answer, as a line of spaces is.
  if (typeof edited === "string") return edited === "" && request.offered ? " " : edited;
  if ("reply" in edited) return edited.reply;
  yield* printRefusal([messages.text("text.editorFailed", { editor: visible(editor), cause: edited.cause })]);
  return yield* askText({ ...attempt, question: fresh });
}

/** Reads several lines, joined by `\n`. On a plain terminal, a line that holds only a dot ends them. */
export class TextInputReader extends InputReader<string> {
  constructor(source: TerminalSource) {
    super(source);
    this.set({ mode: "text", single: true, trim: trimLines, canonical: String, ask: askInEditor });
    describeAs(this, TextInputReader.prototype.parse, "text", "accepts.string");
  }

  /**
   * Opens `$VISUAL` or `$EDITOR`, on a file with the `extension`, which is `txt` by default. Without an editor, or
   * without a person at this machine's keyboard, the text is typed.
   */
  withEditor(editor: boolean | { readonly extension?: string | undefined } = true): this {
    const given = editor && typeof editor === "object" ? { extension: editor.extension } : Boolean(editor);
    return this.set(settingOf("editor", given, "withEditor"));
  }

  protected parse(text: string, messages: Messages): ParseResult<string> {
    return text === "" ? unexpected(messages.text("text.expected")) : { value: text.replace(/\r\n?/g, "\n") };
  }

  protected override format(text: string): string {
    const lineEnd = text.indexOf("\n");
    return abbreviate(text, lineEnd < 0 ? SHOWN_LENGTH : Math.min(lineEnd, SHOWN_LENGTH));
  }
}

export const text: TypeDefinition = {
  help: "Several lines",
  holds: "string",
  options: ["editor"],
  create: (terminal) => new TextInputReader(terminal),
};
