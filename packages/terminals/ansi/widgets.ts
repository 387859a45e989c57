import type { Question } from "../../core/index.js";
import { FieldWidget } from "./field-widget.js";
import type { History } from "./history.js";
import { LineWidget } from "./line-widget.js";
import { loadLists } from "./lists.lazy.js";
import type { Theme } from "./theme.js";
import { loadToggleWidget } from "./toggle-widget.lazy.js";
import type { ClassicWidget, ThemedWidget } from "./widget.js";

export function classicWidget(question: Question, theme: Theme, history: History): ClassicWidget {
  const { choices } = question;
  return choices ? new (loadLists().ListWidget)(question, choices, theme) : new LineWidget(question, theme, history);
}

/** `refresh` redraws the question, in a read that does not block. */
export function themedWidget(
  question: Question,
  theme: Theme,
  history: History,
  refresh: (() => void) | undefined,
): ThemedWidget {
  const { choices, search, toggle, masking } = question;
  if (choices) return new (loadLists().ChoiceWidget)(question, choices, theme);
  const field = new FieldWidget(question, theme, history);
  if (search && !masking) return new (loadLists().SearchWidget)(question, search, theme, field, refresh);
  return toggle ? new (loadToggleWidget().ToggleWidget)(question, toggle, theme, field) : field;
}
