/** What a message is for. `plain` has no symbol, and `cancel` closes a dialogue that was given up. */
export type MessageKind =
  "title" | "info" | "success" | "warn" | "error" | "step" | "note" | "end" | "plain" | "cancel";

/** What `say` says. Its texts are as the program gave them, so they may hold line breaks and control characters. */
export interface Message {
  readonly kind: MessageKind;
  readonly text: string;
  /** Of a note. */
  readonly title?: string | undefined;
}

/** What `say.table` shows. Each row has a value for each column, as the program gave it. */
export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly unknown[])[];
}

/** A task, a spinner or a bar at one moment. Its texts are as the program gave them. */
export interface ProgressState {
  /** The same for all states of one piece of work. */
  readonly id: number;
  /** The `id` of the task that started this one. */
  readonly parent?: number | undefined;
  /** Whether it comes from `say.task` or from `newProgress`. */
  readonly kind: "task" | "progress";
  /** Any but `running` is the last. `finished` and `stopped` pass no verdict, and `cleared` leaves no line. */
  readonly state: "running" | "succeeded" | "failed" | "cancelled" | "finished" | "stopped" | "cleared";
  /** In the last state, the text that the work ended with, if it gave one. */
  readonly label: string;
  readonly value: number;
  /** Without it, a spinner shows. */
  readonly total?: number | undefined;
  /** In milliseconds. */
  readonly elapsed: number;
  /** The share done, the count, the rate and the time, in the person's language, the most important first. */
  readonly figures: readonly string[];
  /** The logged lines to show now: the last few, and after a success none. */
  readonly log: readonly string[];
  /** All lines that were logged since the state before. */
  readonly newLines: readonly string[];
  /** On the latest task of `say.tasks`: how many have yet to start, and the labels of the first few. */
  readonly waiting?: { readonly count: number; readonly labels: readonly string[] } | undefined;
}
