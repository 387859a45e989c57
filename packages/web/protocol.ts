// What a program, the server and the page tell each other. It all travels as JSON.
import type {
  Choice,
  Choices,
  MessageCode,
  MessageKind,
  ProgressState,
  QuestionEnding,
  ReviewRow,
} from "../core/index.js";

/** How text looks. Colours are CSS, and only what is set is present. */
export interface Style {
  readonly color?: string;
  readonly backgroundColor?: string;
  readonly bold?: boolean;
  readonly dim?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly subscript?: boolean;
  readonly superscript?: boolean;
  readonly styleClass?: string;
  readonly fontFamily?: string;
  readonly fontSize?: number;
}

/** A theme's properties, as far as they differ from the built-in one under `theme`, or else from `modern`. Events carry it as `look`. */
export type PageTheme = Readonly<Record<string, string>>;

export type WordCode = Extract<
  MessageCode,
  | `web.${string}`
  | `question.${"checking" | "cancelled" | "timedOut"}`
  | `list.${"noMatch" | "selected" | "ticked"}`
  | "search.running"
  | "progress.waiting"
>;

export interface WindowFrame {
  readonly width: number;
  readonly height: number;
  readonly icon?: string | undefined;
}

export interface Wording {
  readonly locale: string;
  /** The templates that differ from the English ones, which the page has. */
  readonly words: Readonly<Partial<Record<WordCode, string>>>;
}

/** All that holds for the page as a whole. */
export interface Page extends Wording {
  readonly title?: string | undefined;
  readonly backgroundColor?: string | undefined;
  readonly styleClass?: string | undefined;
  /** The keys that have handlers. */
  readonly keys: readonly string[];
  readonly interruptKey?: string | undefined;
  readonly handlesInterrupt: boolean;
  /** Whether the page can start another run. */
  readonly restarts: boolean;
  readonly window?: WindowFrame | undefined;
}

/** Names an entry of the open question's list, or of a search's matches. */
export interface About {
  readonly index: number;
  readonly among?: number | undefined;
}

export interface PageEntry extends Choice {
  readonly description?: string | undefined;
  /** Set if the page must ask for the description. */
  readonly about?: About | undefined;
}

export interface PageChoices extends Omit<Choices, "count" | "at" | "label" | "valueAt" | "matches"> {
  /** An entry that has only a label is that label, which keeps a long list small. */
  readonly entries: readonly (string | PageEntry)[];
  /** For each of its columns. A width is in characters. */
  readonly layout?: readonly { readonly width: number; readonly isNumeric: boolean }[] | undefined;
  /** What follows the list where it is printed as plain lines. */
  readonly invitation: string;
  /** Whether the program has a test of its own for typed text. The page asks for its results as completions. */
  readonly isFilteredByProgram?: true | undefined;
  /** Set if the page can ask which entries a text finds by their values. */
  readonly hasValues?: true | undefined;
}

export function choiceAt({ entries }: PageChoices, index: number): PageEntry {
  const entry = entries[index] as string | PageEntry;
  return typeof entry === "string" ? { label: entry } : entry;
}

export function choicesFrom(choices: PageChoices): Choices {
  const at = (index: number): ReturnType<typeof choiceAt> => choiceAt(choices, index);
  return { ...choices, count: choices.entries.length, at, label: (index) => at(index).label };
}

/** Presses of Up, as positive numbers, and of Down, in their order. */
export type Steps = number | readonly number[];

type Bound = string | number | undefined;

/** What a theme puts in the place of a bare field, or beside it. */
export type TypedControl =
  /** Yes comes first. `words` are the likely ways to type each, in lower case. */
  | {
      readonly kind: "toggle";
      readonly labels: readonly string[];
      readonly words: readonly string[][];
      readonly initial: number | undefined;
      readonly optional: true | undefined;
    }
  /** `keypad` is the mark that a keypad needs beside its digits. Without it, digits are not enough. */
  | { readonly kind: "number"; readonly steps: boolean; readonly keypad: string | undefined; readonly signed: boolean }
  | { readonly kind: "date"; readonly min: Bound; readonly max: Bound }
  | { readonly kind: "search"; readonly takesEmpty: boolean; readonly ticked?: readonly PageEntry[] | undefined }
  | { readonly kind: "review"; readonly rows: readonly ReviewRow[] };

export interface PageQuestion {
  /** Empty for a bare `read`, whose prompt is the line printed before it. */
  readonly prompt: string;
  readonly mode: "line" | "key" | "text";
  readonly masking: boolean;
  readonly promptStyle: Style;
  readonly inputStyle: Style;
  readonly choices?: PageChoices | undefined;
  readonly initialInput?: string | undefined;
  readonly errors?: readonly string[] | undefined;
  readonly completes: boolean;
  readonly canGoBack: boolean;
  readonly canCancel?: true | undefined;
  /** A timeout would take the default, and each key starts that wait again. */
  readonly reportsKeys?: true;
  /** What the arrow keys bring back, in place of the page's own earlier answers. */
  readonly history?: readonly string[];
  readonly isPause?: true;
  readonly help?: string;
  readonly placeholder?: string;
  /** Set unless the question has the classic layout. Only then are the members below it. */
  readonly look?: PageTheme;
  /** How much of `prompt` is the program's own text. */
  readonly label?: number;
  /** What follows that text, such as the format. */
  readonly remark?: string;
  readonly defaultText?: string;
  readonly reasons?: readonly string[];
  /** The prompt gets no symbol. */
  readonly bare?: true;
  readonly hasChecks?: true;
  readonly control?: TypedControl;
  /** The key of the earlier answer that it asks for again. */
  readonly revises?: string;
}

/** A question that is over, as the transcript shows it. */
export interface AnswerEvent {
  readonly type: "answer";
  readonly prompt: string;
  readonly promptStyle: Style;
  readonly text: string;
  readonly inputStyle: Style;
  /** `program` is a timeout or a signal. */
  readonly by: "person" | "handler" | "program";
  /** Whether the arrow keys may bring the text back. */
  readonly recall: boolean;
  /** Set if the open line was printed while the question stood below it, and so is no part of its prompt. */
  readonly ownLine?: true | undefined;
  /** Set unless the question had the classic layout. `text` is then the value that the program got. */
  readonly look?: PageTheme | undefined;
  /** Absent if it was answered. */
  readonly state?: Exclude<QuestionEnding["state"], "answered">;
  readonly bare?: true;
  readonly masked?: true;
  readonly key?: string;
  /** It takes the place of the last answer with its key. */
  readonly revises?: true;
}

export interface PageTable {
  readonly columns: readonly string[];
  readonly numeric: readonly boolean[];
  readonly rows: readonly (readonly string[])[];
}

/** What `say` says, or the last line of some work. */
export interface MessageEvent {
  readonly type: "message";
  readonly kind: MessageKind;
  readonly text: string;
  readonly title?: string | undefined;
  /** Comes before the text where there is no symbol: "Warning: ". */
  readonly verdict?: string | undefined;
  /** Follows the text: how the work ended. */
  readonly outcome?: string | undefined;
  readonly log?: string | undefined;
  /** `text` is then the same in lines, for a page that draws no tables. */
  readonly table?: PageTable | undefined;
  readonly look: PageTheme;
  readonly style: Style;
}

/** What the program knows about a text that is being typed. */
export interface CompletionsEvent {
  readonly type: "completions";
  readonly typed: string;
  /** Whole answers that could replace it. After `steps`, the one that they lead to. */
  readonly values: readonly string[];
  readonly steps?: Steps | undefined;
  /** How it is understood. */
  readonly note?: string | undefined;
  /** For each text that the list may try, the entries that the program's own test finds. */
  readonly filtered?: readonly (readonly [text: string, indexes: readonly number[]])[];
  /** The day that it names, in ISO form. */
  readonly day?: string | undefined;
  /** Of a search, unless that has failed. A reply names them by `among`. */
  readonly matches?: { readonly among: number; readonly choices: PageChoices; readonly total: number } | undefined;
}

export interface DescriptionEvent {
  readonly type: "description";
  readonly about: About;
  readonly text: string;
}

/** The program waits for one input that names this turn. After a handler, the same question gets another. */
export interface TurnEvent {
  readonly type: "turn";
  readonly turn: number;
  readonly resumed?: "continue" | "redraw" | undefined;
}

/** Work under way, such as a progress. It stays below the printed text while no question is open. */
export interface StatusLine {
  readonly text: string;
  /** The same in parts, for a page that draws it. */
  readonly work?: Work;
}

export interface Work {
  readonly id: number;
  readonly parent: number | undefined;
  readonly label: string;
  readonly value: number;
  readonly total: number | undefined;
  readonly figures: string;
  readonly log: string;
  readonly waiting?: ProgressState["waiting"];
  readonly look: PageTheme;
  readonly style: Style;
}

export interface EndEvent {
  readonly type: "end";
  readonly outcome: "dispose" | "abort" | "error";
  readonly result?: unknown;
  /** It was stopped in the middle of work that the server cannot end. */
  readonly mayGoOn?: true | undefined;
}

/** Changes the transcript. Text holds no line break, or ends in one. */
export type Drawing =
  | { readonly type: "text"; readonly text: string; readonly style: Style }
  | { readonly type: "resetLine" | "lineStart" | "clear" }
  | { readonly type: "bookmark" | "resetToBookmark"; readonly name: string }
  /** The last answer with this key no longer stands. */
  | { readonly type: "retract"; readonly key: string }
  | AnswerEvent
  | MessageEvent;

/** Replaces the last event of its type. */
export type State =
  | { readonly type: "page"; readonly page: Page }
  | { readonly type: "question"; readonly question?: PageQuestion }
  | TurnEvent
  | { readonly type: "status"; readonly lines: readonly StatusLine[] }
  | CompletionsEvent
  | DescriptionEvent
  | EndEvent;

export type PageEvent = Drawing | State;
export type Logged<Event = PageEvent> = Event & { readonly seq: number };

/** The reply to each request of the page. */
export interface Update {
  readonly events: readonly Logged[];
  /** In the reply to init: the run's id, which every later request names. */
  readonly run?: string | undefined;
  /** In the reply to init: the page asked to resume a run that is gone, and this is a new one. */
  readonly lost?: true | undefined;
  /** The receipt: the last turn that was closed, if it was this page's input that closed it. */
  readonly taken?: number | undefined;
  /** The last event that was let go to keep within the limit, if the page has not had it. */
  readonly dropped?: number | undefined;
  /** Milliseconds to wait before the next poll, so that other tabs get a connection. */
  readonly pause?: number | undefined;
}

/** With `steps`, Enter came before the page had heard where the arrows lead. */
export type PageReply =
  | string
  | { readonly picked: readonly number[]; readonly among?: number | undefined }
  | { readonly typed: string; readonly steps: Steps }
  | { readonly back: true };

export type Input = { readonly turn: number } & (
  | { readonly type: "reply"; readonly reply: PageReply }
  | { readonly type: "key"; readonly key: string; readonly typed: string }
  /** With `about`, it asks for an entry's description. */
  | { readonly type: "complete"; readonly typed: string; readonly steps?: Steps | undefined; readonly about?: About }
  | { readonly type: "cancel"; readonly typed: string }
  /** It may come outside a turn, so the page counts them, and a repeat is known by that. */
  | { readonly type: "interrupt"; readonly typed: string; readonly count?: number | undefined }
  /** The person has pressed a key that answers nothing yet. */
  | { readonly type: "typing" }
  /** The page is being closed or reloaded. */
  | { readonly type: "leave" }
);

export interface Paths {
  readonly init: string;
  readonly data: string;
  readonly input: string;
}

export const DEFAULT_PATHS: Paths = {
  init: "/textTerminalInit",
  data: "/textTerminalData",
  input: "/textTerminalInput",
};

/** Names one start of a run in a page. A request without it speaks Text-IO's protocol. */
export const PAGE_HEADER = "textio-page";
/** The last event that the page has had. With an init request, it asks to resume the run. */
export const AFTER_HEADER = "textio-after";
/** The run that a request is meant for. */
export const RUN_HEADER = "textio-run";
/** With an init request: the page draws themes. Text-IO's page and older copies of ours need the classic layout. */
export const THEMES_HEADER = "textio-themes";
/** Asks a poll not to wait, because the page wants to know whether the server can be reached. */
export const PROBE_HEADER = "textio-probe";
/** The sign-in has lapsed, so the visitor must be checked as at a reload. */
export const RECHECK_HEADER = "textio-recheck";
/** Marks a refusal as the server's own, and not that of a proxy or a sign-in. */
export const REFUSAL_HEADER = "textio-refusal";
/** That header's value if the run is not, or no longer, this visitor's to see. */
export const OTHER_VISITOR = "other-visitor";
