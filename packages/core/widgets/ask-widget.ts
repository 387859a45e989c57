import { checkSupplied, entryReader, fallbackOf, isBlank } from "../answers/read-supplied.js";
import type { AskFunction } from "../dialogue/ask/ask-once.js";
import type { Asking } from "../dialogue/asking.js";
import { ask, type WaitOptions } from "../dialogue/dialogue.js";
import { labelOf, showValues } from "../dialogue/wording/labels.js";
import { ConfigurationError } from "../errors.js";
import type { Question } from "../terminal/question.js";
import type { QuestionSpec } from "../terminal/question-spec.js";
import { refusePromise } from "../terminal/waiting.js";
import type { OpenWidget, Widget, WidgetContext, WidgetKey } from "./widget.js";

// More than the answered line has room for.
const MAX_ENTRIES_SHOWN = 1000;

const resultOf = <T>(member: keyof Widget, result: T): T =>
  refusePromise(result, `A widget's ${member} returned a promise. A widget cannot wait.`);

/** A widget's number is the number itself, where a supplied one is digits in the question's radix. */
function inRadix<T>(asking: Asking<T>, given: unknown): unknown {
  const { radix = 10, possibleValues } = asking.definition;
  if (radix === 10 || possibleValues) return given;
  if (Array.isArray(given)) return given.map((entry) => inRadix(asking, entry));
  return typeof given === "number" || typeof given === "bigint" ? given.toString(radix) : given;
}

function textOf<T>(asking: Asking<T>, given: unknown): string {
  if (isBlank(asking, given)) return showValues(asking, fallbackOf(asking) ?? []);
  const read = entryReader(asking);
  const labels = (Array.isArray(given) ? given.slice(0, MAX_ENTRIES_SHOWN) : [given ?? ""]).map((entry) => {
    const { text, verdict } = read(entry);
    return "value" in verdict ? labelOf(asking, verdict.value) : text;
  });
  return labels.join(asking.request.list ? `${asking.separator.trim()} ` : " ");
}

/** Holds a widget's state through all attempts at one question. */
class WidgetRun<T> implements OpenWidget {
  changes = 0;
  answerText = "";
  /** Unset where a key handler answered in the widget's place. */
  answer: { readonly given: unknown } | undefined;
  readonly #widget: Widget;
  readonly #asking: Asking<T>;
  readonly #stop = new AbortController();
  #state: unknown;
  #failure: { readonly error: unknown } | undefined;

  constructor(widget: Widget, asking: Asking<T>, spec: QuestionSpec) {
    this.#widget = widget;
    this.#asking = asking;
    this.#state = resultOf("init", widget.init(spec as Parameters<Widget["init"]>[0]));
  }

  press(key: WidgetKey): "ignored" | "taken" | "answered" {
    const widget = this.#widget;
    const next = resultOf("update", widget.update(this.#state, key));
    if (next === undefined && key.name !== "enter") return "ignored";
    if (next !== undefined) {
      this.#state = next;
      this.changes++;
      if (!resultOf("isDone", widget.isDone?.(next))) return "taken";
    }
    this.answer = { given: inRadix(this.#asking, resultOf("value", widget.value(this.#state)) ?? null) };
    this.answerText = textOf(this.#asking, this.answer.given);
    return "answered";
  }

  draw(context: WidgetContext): ReturnType<OpenWidget["draw"]> {
    try {
      const view = resultOf("view", this.#widget.view(this.#state, context));
      const { text, cursor } = typeof view === "string" ? { text: view, cursor: undefined } : (view ?? {});
      if (typeof text !== "string" || !(cursor === undefined || Number.isInteger(cursor))) {
        throw new ConfigurationError(
          "A widget's view must give text, or { text, cursor } with an index as its cursor.",
        );
      }
      const { help = "" } = this.#widget;
      return { text, cursor, help: String(typeof help === "function" ? help(context) : help) };
    } catch (error) {
      this.#failure ??= { error };
      // Once this drawing is over.
      queueMicrotask(() => this.#stop.abort());
      return { text: "", cursor: undefined, help: "" };
    }
  }

  throwIfFailed(): void {
    if (this.#failure) throw this.#failure.error;
  }

  /** The same wait, which a failed drawing also ends. */
  untilFailure(waitOptions: WaitOptions): WaitOptions {
    return {
      ...waitOptions,
      signal: AbortSignal.any([this.#stop.signal, waitOptions.signal ?? []].flat()),
      // A key may move it.
      get deadline() {
        return waitOptions.deadline;
      },
    };
  }
}

/** Runs the attempts at one question through a widget. */
export function askWithWidget<T>(widget: Widget): AskFunction<T> {
  let run: WidgetRun<T> | undefined;
  return function* ({ asking, question, waitOptions }) {
    run ??= new WidgetRun(widget, asking, question.spec as QuestionSpec);
    run.answer = undefined as WidgetRun<T>["answer"];
    // The hint says what to type.
    const drawn: Question = { ...question, widget: run, hint: "", mode: "line", choices: undefined };
    try {
      const reply = yield* ask(drawn, run.untilFailure(waitOptions));
      return run.answer ? { pendingCheck: checkSupplied({ ...asking, isDrawn: true }, run.answer.given) } : reply;
    } finally {
      run.throwIfFailed();
    }
  };
}
