import type { Question } from "../../../core/index.js";
import type { History } from "../history/history.js";
import type { Theme } from "../theme.js";
import { ClassicLine } from "./classic-line.js";
import type { ClassicControl, Refresh, ThemedControl } from "./control.js";
import { loadCustom } from "./custom.lazy.js";
import { loadLists } from "./lists.lazy.js";
import { ThemedField } from "./themed-field.js";
import { loadThemedToggle } from "./themed-toggle.lazy.js";

export function classicControl(question: Question, theme: Theme, history: History, refresh: Refresh): ClassicControl {
  if (question.widget) return new (loadCustom().WidgetControl)(question, question.widget, theme);
  const { choices } = question;
  if (!choices) return new ClassicLine(question, theme, history);
  return Object.assign(new (loadLists().ClassicList)(question, choices, theme), { refresh });
}

export function themedControl(question: Question, theme: Theme, history: History, refresh: Refresh): ThemedControl {
  if (question.widget) return new (loadCustom().WidgetControl)(question, question.widget, theme);
  const { choices, search, toggle, masking } = question;
  if (choices) return Object.assign(new (loadLists().ThemedList)(question, choices, theme), { refresh });
  if (search && !masking) {
    const Search = question.ticked ? loadLists().ThemedSearchList : loadLists().ThemedSearch;
    return Object.assign(new Search(question, theme, history), { refresh });
  }
  return new (toggle ? loadThemedToggle().ThemedToggle : ThemedField)(question, theme, history);
}
