import {
  AbstractTextTerminal,
  type AskFunction,
  type Failure,
  type Message,
  type Printable,
  type ProgressState,
  type Question,
  type ReadOptions,
  type Reply,
  type Table,
} from "../../core/index.js";
import type { SystemTerminalOptions } from "../../terminals/index.js";
import type { Conversation } from "./conversation.js";
import { loadConversation } from "./conversation.lazy.js";

/**
 * Lets another program answer: it writes events and reads replies, as JSON Lines. `textio/events.schema.json`
 * describes both.
 *
 * @example
 * const textIO = new TextIO(new JsonTextTerminal({ input: 3, output: 4 }));
 */
export class JsonTextTerminal extends AbstractTextTerminal {
  static override propertiesPrefixes: readonly string[] = ["json"];

  readonly #conversation: Conversation;
  /** @internal */
  readonly askAsData: AskFunction<unknown>;

  /** The defaults are stdin and stdout. */
  constructor(options: SystemTerminalOptions = {}) {
    super();
    const { Conversation, askAsData } = loadConversation();
    this.#conversation = new Conversation(options);
    this.askAsData = askAsData;
    // A line and its end are one event. A method of the class would be taken to print only the end.
    this.println = (text: Printable = "") => this.print(`${Array.isArray(text) ? text.join("\n") : String(text)}\n`);
  }

  rawPrint(text: string): void {
    this.#conversation.print(text);
  }

  read(masking: boolean, options: ReadOptions = {}): string {
    return this.#conversation.ask(this.#conversation.bare(masking, options), options) as string;
  }

  override async readAsync(masking: boolean, options: ReadOptions = {}): Promise<string> {
    return (await this.#conversation.askAsync(this.#conversation.bare(masking, options), options)) as string;
  }

  /** @internal */
  accepts(): boolean {
    return true;
  }

  /** @internal */
  ask(question: Question, options: ReadOptions): Reply {
    return this.#conversation.ask(question, options) as Reply;
  }

  /** @internal */
  askAsync(question: Question, options: ReadOptions): Promise<Reply> {
    return this.#conversation.askAsync(question, options) as Promise<Reply>;
  }

  /** Writes a `say` event. */
  say(message: Message): void {
    this.#conversation.say(message);
  }

  /** Writes a `table` event. */
  showTable(table: Table): void {
    this.#conversation.showTable(table);
  }

  /** @internal */
  showFailure(failure: Failure): void {
    this.#conversation.showFailure(failure);
  }

  /** Writes a `progress` event. */
  showProgress(state: ProgressState): void {
    this.#conversation.showProgress(state);
  }
}
