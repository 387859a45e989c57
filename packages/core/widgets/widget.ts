import type { MessageCode } from "../messages/catalogue.js";
import type { ChoiceSpec, QuestionSpec } from "../terminal/question-spec.js";

/** A key, as a widget gets it. */
export interface WidgetKey {
  /** Such as `left`, `enter`, `space`, `a`, `shift+a` or `ctrl+a`, and `paste` for pasted text. */
  readonly name: string;
  /** What the key types, or `""`. */
  readonly text: string;
}

/** The styles that a widget can take from the theme. */
export type WidgetStyle = "active" | "input" | "hint" | "match" | "heading" | "placeholder" | "done" | "error";

/** The symbols that a widget can take from the theme. */
export type WidgetSymbol = "pointer" | "checked" | "unchecked" | "on" | "off" | "filter";

/** The space that a widget has, and the theme of the terminal. */
export interface WidgetContext {
  readonly columns: number;
  readonly rows: number;
  /** Gives the text in one of the theme's styles. */
  readonly style: (name: WidgetStyle, text: string) => string;
  /** Gives one of the theme's symbols. */
  readonly symbol: (name: WidgetSymbol) => string;
  /** Whether the terminal shows more than ASCII. */
  readonly unicode: boolean;
  /** textio's messages, in the person's language. */
  readonly messages: { text(code: MessageCode, values?: Readonly<Record<string, string | number>>): string };
}

/** Lines of text, which may hold colour codes. `cursor` is an index into `text`. */
export type WidgetView = string | { readonly text: string; readonly cursor?: number | undefined };

/** A program's own way to draw a question on the ansi terminal. */
export interface Widget<State = unknown> {
  /** Gives the first state. After going back, `spec.default` is the earlier answer. A refusal keeps the state. */
  init(spec: Omit<QuestionSpec, "choices"> & { readonly choices?: readonly ChoiceSpec[] | undefined }): State;
  /** Gives the next state, or `undefined` for a key that is not the widget's own. Enter then answers. */
  update(state: State, key: WidgetKey): State | undefined;
  /** Draws the state. textio adds the prompt, refusals and the answered line. */
  view(state: State, context: WidgetContext): WidgetView;
  /** What Enter answers. It is read and checked as a supplied answer is. */
  value(state: State): unknown;
  /** Answers without Enter. It is asked after each key that `update` has taken. */
  isDone?(state: State): boolean;
  /** The line of keys under the view. */
  readonly help?: string | ((context: WidgetContext) => string) | undefined;
}

/**
 * A widget with its state, for the terminal that draws it.
 * @internal
 */
export interface OpenWidget {
  /** Counts the keys that the widget has taken. */
  readonly changes: number;
  /** Says whether the widget took the key, and whether that answers the question. */
  press(key: WidgetKey): "ignored" | "taken" | "answered";
  /** The answer as a person reads it. */
  readonly answerText: string;
  /** Never throws, since a resize or the program's output can cause a drawing. A failure ends the read instead. */
  draw(context: WidgetContext): { readonly text: string; readonly cursor: number | undefined; readonly help: string };
  throwIfFailed(): void;
}
