import { AnswerSet } from "../answers/answer-set.js";
import { Unattended } from "../answers/unattended.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import { TextIoError } from "../errors.js";
import { warn } from "../host.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { quotable } from "../text/visible.js";
import type { FormHost, FormPlan } from "./field.js";
import { GroupState } from "./group-state.js";
import { keepingFieldsApart } from "./list-fields.js";
import type { Scope } from "./part.js";
import { review } from "./review.js";
import { RunState } from "./run-state.js";
import { Sources } from "./sources.js";

/** What counts only for the outermost form. */
export interface FormSettings {
  review?: { readonly prompt: string | undefined } | undefined;
  canCancel: boolean;
  memory?: string | undefined;
}

/** One filling-in of a form. */
export class FormRun {
  readonly #host: FormHost;
  readonly #plan: FormPlan;
  readonly #settings: FormSettings;
  readonly #run: RunState;
  readonly #root: GroupState;
  /** The sets that were made of supplied objects and arrays. */
  readonly #unpacked: AnswerSet[] = [];
  readonly #reviewed = new Set<string>();
  #isAttended = false;

  constructor(host: FormHost, plan: FormPlan, settings: FormSettings, isAsync: boolean) {
    const target = host.target();
    const unattended = target.answerer ?? new Unattended({ sources: [], noInput: false });
    const options = { terminal: target.getTextTerminal(), canCancel: settings.canCancel, isAsync };
    this.#host = host;
    this.#plan = plan;
    this.#settings = settings;
    this.#run = new RunState(options, unattended, (state) => this.#root.rewindTo(state));
    this.#root = new GroupState(this.#run);
  }

  get terminal(): TextTerminal {
    return this.#run.options.terminal;
  }

  #scope(): Scope {
    const { memory } = this.#settings;
    const { messages, unattended } = this.#run;
    const parseJson = (text: string): unknown => this.#host.files().parseJson(text);
    const rules = { isForAnother: keepingFieldsApart(this.#plan), messages, parseJson };
    const supplied = new Sources(unattended.sources, { ...rules, unpacked: this.#unpacked });
    const defaults = new Sources(memory ? [new AnswerSet(this.#host.files().recall(memory))] : [], rules);
    return { key: "", sourceKey: "", label: "", depth: 0, asks: "always", isComputed: false, supplied, defaults };
  }

  *#review(): Dialogue<boolean> {
    const run = this.#run;
    // If nobody was asked, nobody may be there.
    this.#isAttended ||= run.passed.some((state) => state.askedAs !== undefined);
    if (!this.#settings.review || !this.#isAttended) return true;
    const choice = yield* review(
      this.terminal,
      [...this.#root.entries()],
      this.#settings.review.prompt,
      run.going(),
      this.#reviewed,
    );
    if (choice === "accept") return true;
    if (choice === undefined) yield* run.goBack();
    else if (choice.action) choice.action.run();
    else run.returnTo(choice.state);
    return false;
  }

  #end(): void {
    const { memory } = this.#settings;
    if (memory)
      this.#host.files().remember(
        memory,
        this.#run.passed.flatMap((state) => state.memory()),
      );
    // A misspelt key would otherwise give way to a default in silence.
    const unused = this.#unpacked.flatMap((set) => set.unusedEntries());
    const [first] = unused;
    const more = unused.length > 1 ? ` and ${unused.length - 1} more` : "";
    if (first) warn(`${first.source}: no question used the key "${quotable(first.key)}"${more}.`);
  }

  *dialogue(): Dialogue<unknown> {
    const scope = this.#scope();
    try {
      for (;;) {
        const isComplete = yield* this.#root.fill(this.#plan, scope, false);
        this.#run.endLookAhead();
        if (isComplete && (yield* this.#review())) break;
      }
    } catch (error) {
      // The form's own errors arise outside any read, so nothing else puts them in the terminal's language.
      if (error instanceof TextIoError) error.attribute("", this.#run.messages);
      throw error;
    }
    this.#end();
    return this.#root.result;
  }
}
