import {
  AbstractTextTerminal,
  CancelledError,
  EndOfInputError,
  Handlers,
  HIDDEN,
  type InterruptHandler,
  type KeyHandler,
  ReadAbortedError,
  type ReadOptions,
  ReadTimeoutError,
  requireKeyStroke,
  styleOf,
  TextIoError,
  type TextStyle,
} from "../core/index.js";

/** A line that is typed and entered, a key pressed after typing some text, or the passing of a reader's timeout. */
export type MockInput = string | { readonly key: string; readonly typed?: string } | { readonly timeout: true };

/** A run of output in one style. */
export interface StyledSpan {
  readonly text: string;
  /** Whether the program printed it or the person typed it. */
  readonly role: "prompt" | "input";
  readonly style: TextStyle;
}

/**
 * A terminal for tests. It takes its answers from a list and records a transcript, with secrets masked.
 *
 * @example
 * const terminal = new MockTextTerminal(["12", "30"]);
 * new TextIO(terminal).newIntInputReader().withMinVal(13).read("Age"); // 30
 */
export class MockTextTerminal extends AbstractTextTerminal {
  static override propertiesPrefixes: readonly string[] = ["mock"];

  readonly #inputs: MockInput[];
  readonly #spans: StyledSpan[] = [];
  readonly #handlers = new Handlers(this);
  #next = 0;
  #readCalls = 0;
  #maxReads = Number.POSITIVE_INFINITY;

  constructor(inputs: Iterable<MockInput> = []) {
    super();
    this.#inputs = [...inputs];
  }

  /** The list itself, used and unused. Push onto it to add inputs. */
  getInputs(): MockInput[] {
    return this.#inputs;
  }

  /** Adds a key to the inputs, such as `"ctrl U"`. The next line goes on from `typed`, unless the handler ends the read. */
  pressKey(key: string, typed = ""): this {
    this.#inputs.push({ key: requireKeyStroke(key), typed });
    return this;
  }

  /** Trims a text's lines and drops the blank ones, so that it can be compared with `getOutput`. */
  static stripAll(text: string): string {
    return text
      .split("\n")
      .map((line) => line.trim())
      .filter((line) => line !== "")
      .join("\n");
  }

  /** The transcript with its lines trimmed, and the blank ones dropped. */
  getOutput(): string {
    return MockTextTerminal.stripAll(this.getRawOutput());
  }

  /** The exact transcript: what was printed, and each answer with a line break. */
  getRawOutput(): string {
    return this.#spans.map((span) => span.text).join("");
  }

  /** The transcript with its styles. */
  getSpans(): readonly StyledSpan[] {
    return [...this.#spans];
  }

  /** How often a line was asked for, refused answers included. */
  getReadCalls(): number {
    return this.#readCalls;
  }

  /** Makes any read beyond this many throw. There is no limit by default. */
  setMaxReads(maxReads: number): void {
    this.#maxReads = maxReads;
  }

  getMaxReads(): number {
    return this.#maxReads;
  }

  #record(text: string, role: StyledSpan["role"]): void {
    const style = styleOf(this.getProperties(), role);
    const last = this.#spans.at(-1);
    const continues = last?.role === role && JSON.stringify(last.style) === JSON.stringify(style);
    if (continues) this.#spans.pop();
    this.#spans.push({ text: continues ? last.text + text : text, role, style });
  }

  #takeLine(masking: boolean, canCancel: boolean | undefined): string {
    for (let typed = ""; ; ) {
      const input = this.#inputs[this.#next];
      if (input === undefined) throw new EndOfInputError();
      this.#next++;
      if (typeof input !== "object") return typed + input;
      if ("timeout" in input) throw new ReadTimeoutError();
      typed += input.typed ?? "";
      const key = requireKeyStroke(input.key);
      const interrupts = key === "ctrl+c" && !this.#handlers.has(key);
      const cancels = key === "escape" ? !this.#handlers.has(key) : interrupts && !this.#handlers.hasInterrupt();
      if (canCancel && cancels) throw new CancelledError(masking ? "" : typed);
      // A real terminal would end the process here, which a test cannot want.
      if (interrupts && !this.#handlers.hasInterrupt()) throw new ReadAbortedError(key, masking ? "" : typed);
      const outcome = interrupts ? this.#handlers.runInterrupt(typed) : this.#handlers.run(key, typed, masking);
      if (outcome.action === "return") return outcome.text;
    }
  }

  read(masking: boolean, options?: ReadOptions): string {
    if (this.#readCalls >= this.#maxReads) {
      throw new TextIoError("ERR_TEXTIO_TOO_MANY_READS", `Too many read calls: the limit is ${this.#maxReads}.`);
    }
    this.#readCalls++;
    const line = this.#takeLine(masking, options?.canCancel);
    this.#record(`${masking ? HIDDEN : line}\n`, "input");
    return line;
  }

  rawPrint(text: string): void {
    this.#record(text, "prompt");
  }

  override registerHandler(keyStroke: string, handler: KeyHandler): boolean {
    this.#handlers.register(keyStroke, handler);
    return true;
  }

  override registerUserInterruptHandler(handler: InterruptHandler | undefined, abortRead = false): boolean {
    this.#handlers.registerInterrupt(handler, abortRead);
    return true;
  }
}
