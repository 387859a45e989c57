import {
  bareQuestion,
  CancelledError,
  cellText,
  DEFAULT_MAX_ATTEMPTS,
  type Failure,
  type Hold,
  InputTooLongError,
  type Message,
  now,
  type ProgressState,
  type Question,
  ReadAbortedError,
  type ReadOptions,
  ReadTimeoutError,
  type Table,
  TooManyAttemptsError,
  withoutStyleCodes,
} from "../../core/index.js";
import { type SystemTerminalOptions, SystemTextTerminal } from "../../terminals/index.js";
import type { DataQuestion, DataReply } from "./ask-as-data.js";
import { eventWriter, type WriteEvent } from "./event-writer.js";
import { FAULTS, type Fault, parseReply, type ReplyLine } from "./reply.js";

export { askAsData } from "./ask-as-data.js";

const LONGEST_BARE_PROMPT = 1000;

/** A question whose event has been written. */
interface Open {
  readonly id: number;
  readonly key: unknown;
  readonly question: Question;
  readonly canCancel: boolean;
  readonly hold: Hold | undefined;
  faults: number;
}

/** What outlasts a question: the latest id, and the ids and keys of questions that were closed with no reply, which may yet come. */
interface Ids {
  latest: number;
  readonly owed: Map<number, unknown>;
}

// A caller cannot tell that one terminal has taken another's place, as after `dispose`.
const stdinIds: Ids = { latest: 0, owed: new Map() };

/** A cell's value, or its text if JSON cannot hold it. */
function jsonCell(value: unknown): unknown {
  if (typeof value === "string") return withoutStyleCodes(value);
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  try {
    return JSON.stringify(value ?? null) ? (value ?? null) : cellText(value);
  } catch {
    return cellText(value);
  }
}

/** The events and replies of one json terminal. */
export class Conversation {
  readonly #write: WriteEvent;
  /** Reads the lines, and so shares the input with the program as any plain terminal does. */
  readonly #lines: SystemTextTerminal;
  readonly #ids: Ids;
  #unfinishedLine = "";

  constructor({ input, output = 1 }: SystemTerminalOptions) {
    this.#lines = new SystemTextTerminal({ input, output: { write() {} } });
    this.#write = eventWriter(output);
    this.#ids = input ? { latest: 0, owed: new Map() } : stdinIds;
  }

  print(styled: string): void {
    const text = withoutStyleCodes(styled);
    const line = this.#unfinishedLine + text;
    this.#unfinishedLine = line.slice(line.lastIndexOf("\n") + 1).slice(-LONGEST_BARE_PROMPT);
    this.#write("print", { text });
  }

  say({ kind, text, title }: Message): void {
    this.#write("say", { kind, title: title && withoutStyleCodes(title), text: withoutStyleCodes(text) });
  }

  showTable({ columns, rows }: Table): void {
    const objects = rows.map((row) => Object.fromEntries(columns.map((key, at) => [key, jsonCell(row[at])])));
    this.#write("table", { columns, rows: objects });
  }

  showFailure({ code, message, missing, refused, defaults }: Failure): void {
    // As in a question's event, the members of the spec stand beside the key.
    const flat = (questions: Failure["missing"]) => questions.map(({ spec, ...rest }) => ({ ...rest, ...spec }));
    this.#write("failed", { code, message, missing: flat(missing), refused: flat(refused), defaults: flat(defaults) });
  }

  showProgress({ id, parent, kind, state, label, value, total, elapsed, newLines, waiting }: ProgressState): void {
    const log = newLines.length > 0 ? newLines.map(withoutStyleCodes) : undefined;
    const figures = { value, total, elapsed: Math.round(elapsed) };
    const next = waiting && { ...waiting, labels: waiting.labels.map(withoutStyleCodes) };
    this.#write("progress", {
      id,
      parent,
      kind,
      state,
      label: withoutStyleCodes(label),
      ...figures,
      log,
      waiting: next,
    });
  }

  /** The question of a read that has no reader. Its prompt is what a person would see before the cursor. */
  bare(masking: boolean, options: ReadOptions): DataQuestion {
    const fields = {
      prompt: this.#unfinishedLine.trim(),
      ...(options.singleKey ? { type: "key" } : { type: masking ? "password" : "string", minLength: 0 }),
      mask: masking || undefined,
      timeout: options.timeout,
      cancel: options.canCancel ? undefined : false,
    };
    return { ...bareQuestion(masking, options), fields };
  }

  ask(question: Question, { timeout, canCancel }: ReadOptions): DataReply {
    const deadline = timeout === undefined ? undefined : now() + timeout;
    const open = this.#open(question, canCancel);
    try {
      for (;;) {
        let line: string | undefined;
        try {
          line = this.#lines.read(question.masking, { timeout: deadline && Math.max(0, deadline - now()) });
        } catch (error) {
          this.#recover(open, error);
        }
        const reply = this.#take(open, line);
        if (reply !== undefined) return reply;
      }
    } finally {
      open.hold?.release();
    }
  }

  async askAsync(question: Question, { signal, canCancel }: ReadOptions): Promise<DataReply> {
    const open = this.#open(question, canCancel);
    try {
      for (;;) {
        const line = await this.#lines
          .readAsync(question.masking, { signal })
          .catch((error) => this.#recover(open, error));
        const reply = this.#take(open, line);
        if (reply !== undefined) return reply;
      }
    } finally {
      open.hold?.release();
    }
  }

  #open(question: Question, canCancel = false): Open {
    // Under a pseudo-terminal, the echo must be off before the caller hears of a secret's question.
    const hold = question.masking ? this.#lines.holdForDialogue("line") : undefined;
    hold?.ask("secret");
    this.#unfinishedLine = "";
    const id = ++this.#ids.latest;
    const { fields } = question as DataQuestion;
    this.#write("question", { id, ...fields });
    return { id, key: Reflect.get(fields, "key"), question, canCancel, hold, faults: 0 };
  }

  /** Only a line that is too long leaves the question open. */
  #recover({ id, key }: Open, error: unknown): undefined {
    if (error instanceof InputTooLongError) return undefined;
    if (error instanceof ReadTimeoutError || error instanceof ReadAbortedError) {
      this.#ids.owed.set(id, key);
      this.#write("closed", { id, reason: error instanceof ReadTimeoutError ? "timeout" : "aborted" });
    }
    throw error;
  }

  /** Gives the reply in a line, or else tells the caller why it is none. */
  #take(open: Open, line: string | undefined): DataReply | undefined {
    const reply = line === undefined ? "too-long" : parseReply(line);
    const fault = typeof reply === "string" ? reply : (this.#misdirection(open, reply) ?? unfitness(open, reply));
    if (fault) {
      this.#write("error", { id: open.id, code: fault, message: FAULTS[fault] });
      if (++open.faults >= DEFAULT_MAX_ATTEMPTS) throw new TooManyAttemptsError(open.faults, [FAULTS[fault]]);
      return undefined;
    }
    const { kind, given } = reply as ReplyLine;
    if (kind === "cancel") throw new CancelledError();
    if (kind === "back") return { back: true };
    return open.question.spec ? { given } : (given as string);
  }

  /** A reply without an id is set against the oldest question that is owed one, since it may well be meant for that. */
  #misdirection(open: Open, { id, key }: ReplyLine): Fault | undefined {
    const { owed } = this.#ids;
    const [oldest] = [...owed].find(([, owedKey]) => key === undefined || owedKey === key) ?? [];
    if (key !== undefined && key !== open.key) {
      owed.delete(id ?? oldest ?? 0);
      return "wrong-id";
    }
    if (id === open.id) {
      owed.clear();
      return undefined;
    }
    if (id !== undefined) {
      owed.delete(id);
      return "wrong-id";
    }
    return oldest !== undefined && owed.delete(oldest) ? "id-needed" : undefined;
  }
}

function unfitness({ question, canCancel }: Open, { kind, given }: ReplyLine): Fault | undefined {
  if (kind === "back") return question.canGoBack ? undefined : "no-back";
  if (kind === "cancel") return canCancel ? undefined : "no-cancel";
  return question.spec || typeof given === "string" ? undefined : "not-text";
}
