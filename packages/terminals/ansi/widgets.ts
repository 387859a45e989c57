import type { Question } from "../../core/index.js";
import type { History } from "./history.js";
import type { Theme } from "./theme.js";
import { ClassicLine } from "./views/classic-line.js";
import { loadCustom } from "./views/custom.lazy.js";
import { loadLists } from "./views/lists.lazy.js";
import { ThemedField } from "./views/themed-field.js";
import { loadThemedToggle } from "./views/themed-toggle.lazy.js";
import type { ClassicWidget, Refresh, ThemedWidget } from "./widget.js";

export function classicWidget(question: Question, theme: Theme, history: History, refresh: Refresh): ClassicWidget {
  if (question.widget) return new (loadCustom().CustomView)(question, question.widget, theme);
  const { choices } = question;
  if (!choices) return new ClassicLine(question, theme, history);
  return Object.assign(new (loadLists().ClassicList)(question, choices, theme), { refresh });
}

export function themedWidget(question: Question, theme: Theme, history: History, refresh: Refresh): ThemedWidget {
  if (question.widget) return new (loadCustom().CustomView)(question, question.widget, theme);
  const { choices, search, toggle, masking } = question;
  if (choices) return Object.assign(new (loadLists().ThemedList)(question, choices, theme), { refresh });
  if (search && !masking) {
    const Search = question.ticked ? loadLists().ThemedSearchList : loadLists().ThemedSearch;
    return Object.assign(new Search(question, theme, history), { refresh });
  }
  return new (toggle ? loadThemedToggle().ThemedToggle : ThemedField)(question, theme, history);
}
