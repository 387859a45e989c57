import { AnswerSet } from "../answers/answer-set.js";
import { Unattended } from "../answers/unattended.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import { EndOfInputError, InvalidAnswerError, TextIoError } from "../errors.js";
import { warn } from "../host.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { quotable } from "../text/visible.js";
import { checkUnusedFlags, failureOf } from "./failed-run.js";
import type { FormHost, FormPlan, RunFlags } from "./field.js";
import type { FlagOptions } from "./form-types.js";
import { GroupState } from "./group-state.js";
import { keepingFieldsApart, listFields } from "./list-fields.js";
import type { Scope } from "./part.js";
import { review } from "./review.js";
import { RunState } from "./run-state.js";
import { Sources } from "./sources.js";

/** What counts only for the outermost form. */
export interface FormSettings {
  review?: { readonly prompt: string | undefined } | undefined;
  canCancel: boolean;
  memory?: string | undefined;
  flags?: FlagOptions | undefined;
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

  constructor(host: FormHost, plan: FormPlan, settings: FormSettings, isAsync: boolean, parsed?: RunFlags) {
    const target = host.target();
    const { answerer } = target;
    const unattended =
      answerer instanceof Unattended
        ? answerer
        : new Unattended({ sources: [], noInput: false, readsVariables: !!answerer });
    const terminal = target.getTextTerminal();
    const flags = parsed ?? (settings.flags && host.flags(plan, settings.flags, terminal));
    const options = { terminal, canCancel: settings.canCancel, isAsync, flags };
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
    const [flags, ...files] = this.#run.options.flags?.sets() ?? [];
    // The files of `--answers` come right after the variables.
    this.#run.outside = unattended.sources.toSpliced(1, 0, ...files);
    if (unattended.readsVariables && unattended.sources.some(({ name }) => name))
      for (const { key } of listFields(this.#plan)) unattended.fieldKeys.add(key);
    const supplied = new Sources([flags ?? [], this.#run.outside].flat(), { ...rules, unpacked: this.#unpacked });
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

  /** Passes all the fields once. Says whether they are complete, and no fault has been found. */
  *#pass(scope: Scope): Dialogue<boolean> {
    const run = this.#run;
    let isComplete = false;
    try {
      isComplete = yield* this.#root.fill(this.#plan, scope, false);
    } catch (error) {
      run.lookPast(error, "");
    }
    run.endLookAhead();
    if (isComplete || run.isLookingAhead) yield* checkUnusedFlags(run);
    return isComplete;
  }

  /** Passes the fields without the person first, so that a wrong flag is told before they have answered anything. */
  *#tryFlags(flags: RunFlags): Dialogue<void> {
    const trial = new FormRun(this.#host, this.#plan, this.#settings, this.#run.options.isAsync, flags);
    const run = trial.#run;
    for (const fault of flags.faults) run.faults.push(fault);
    run.lookAhead();
    yield* trial.#pass(trial.#scope());
    const refused = run.faults.find((fault) => fault instanceof InvalidAnswerError);
    if (refused) throw failureOf(run, refused);
  }

  *dialogue(): Dialogue<unknown> {
    const run = this.#run;
    const { flags } = run.options;
    try {
      if (flags && (run.noInput ? flags.faults.length > 0 : !flags.isEmpty)) yield* this.#tryFlags(flags);
      const scope = this.#scope();
      for (;;) {
        const isComplete = yield* this.#pass(scope);
        if (run.faults[0]) throw failureOf(run, run.faults[0]);
        if (isComplete && (yield* this.#review())) break;
      }
    } catch (error) {
      // The input has ended at the review.
      if (error instanceof EndOfInputError && run.faults.length === 0 && !this.terminal.redraws)
        throw failureOf(run, error);
      // The form's own errors arise outside any read, so nothing else puts them in the terminal's language.
      if (error instanceof TextIoError) error.attribute("", run.messages);
      throw error;
    }
    this.#end();
    flags?.end(
      this.#isAttended
        ? {
            written: this.#root.written(),
            variables: run.passed.flatMap((state) => state.neededVariable ?? []),
            needsYes: run.passed.some((state) => state.isEmptySecret),
          }
        : undefined,
    );
    return this.#root.result;
  }
}
