import type { Question } from "../../core/index.js";
import type { History } from "./history.js";
import type { Theme } from "./theme.js";
import { ClassicLine } from "./views/classic-line.js";
import { loadCustom } from "./views/custom.lazy.js";
import { loadLists } from "./views/lists.lazy.js";
import { ThemedField } from "./views/themed-field.js";
import { loadThemedToggle } from "./views/themed-toggle.lazy.js";
import type { ClassicWidget, ThemedWidget } from "./widget.js";

// `refresh` redraws the question, in a read that does not block.

export function classicWidget(
  question: Question,
  theme: Theme,
  history: History,
  refresh: (() => void) | undefined,
): ClassicWidget {
  if (question.widget) return new (loadCustom().CustomView)(question, question.widget, theme);
  const { choices } = question;
  return choices
    ? Object.assign(new (loadLists().ClassicList)(question, choices, theme), { refresh })
    : new ClassicLine(question, theme, history);
}

export function themedWidget(
  question: Question,
  theme: Theme,
  history: History,
  refresh: (() => void) | undefined,
): ThemedWidget {
  if (question.widget) return new (loadCustom().CustomView)(question, question.widget, theme);
  const { choices, search, toggle, masking } = question;
  if (choices) return Object.assign(new (loadLists().ThemedList)(question, choices, theme), { refresh });
  if (search && !masking)
    return Object.assign(
      new (loadLists()[question.ticked ? "ThemedSearchList" : "ThemedSearch"])(question, theme, history),
      { refresh },
    );
  return new (toggle ? loadThemedToggle().ThemedToggle : ThemedField)(question, theme, history);
}
