import type {
  About,
  CompletionsEvent,
  DescriptionEvent,
  PageQuestion,
  PageReply,
  Steps,
  TypedControl,
} from "../protocol.js";
import type { Theme } from "./theme.js";
import type { Words } from "./words.js";

export type Field = HTMLInputElement | HTMLTextAreaElement;

export type Typed<Kind> = Extract<TypedControl, { kind: Kind }>;

/** What the form lends to the control of a question. */
export interface ControlHost {
  readonly question: PageQuestion;
  readonly theme: Theme;
  readonly field: Field;
  /** The id of the question's label. The ids of a control's own elements start with it. */
  readonly id: string;
  readonly words: Words;
  submit(reply?: PageReply): void;
  complete(typed: string, steps?: Steps): void;
  describe(about: About): void;
  /** The control will submit as soon as it can, so further keys are for the next question. */
  closeTurn(): void;
  /** The control has changed the answer, so a refusal no longer holds. */
  changed(): void;
}

/** What one kind of question adds to the field. */
export interface Control {
  /** Shown below the field. */
  readonly parts: readonly HTMLElement[];
  /** Shown in the field's row. */
  readonly before?: readonly HTMLElement[];
  readonly beside?: readonly HTMLElement[];
  /** Takes the place of OK. `null` is no button at all. */
  readonly submitButton?: HTMLElement | null | undefined;
  /** Called once the parts are in the page. */
  start?(): void;
  /** Says whether the key meant something here. */
  press(stroke: string): boolean;
  typed?(): void;
  suggest?(event: CompletionsEvent): void;
  described?(event: DescriptionEvent): void;
  /** Called for Enter and OK. Says whether the control has dealt with it, so that nothing is sent now. */
  defersSubmit?(): boolean;
  reply(): PageReply;
}

/** Puts a control's text into the field, selected if the next character is to replace it. */
export function showText(field: Field, { text, isSelected }: { text: string; isSelected: boolean }): void {
  if (field.value !== text) field.value = text;
  // `select` would take the focus from a button.
  if (isSelected) field.setSelectionRange(0, text.length);
  else if (field.matches(".textterm-selected")) field.setSelectionRange(text.length, text.length);
  field.classList.toggle("textterm-selected", isSelected);
}
