/** What rich terminals and progress bars say. */
export const terminalMessages = {
  "help.move": "move",
  "help.select": "select",
  "help.toggle": "toggle",
  "help.confirm": "confirm",
  "help.back": "back",
  "help.filter": "type to filter",
  "help.finish": "finish",
  "key.enter": "enter",
  "key.space": "space",
  "key.shift": "shift",
  "key.ctrl": "ctrl",
  "key.tab": "tab",
  "list.noMatch": "No entry matches.",
  "list.selected": "{count} selected",
  "progress.left": "{time} left",
  "progress.done": "done in {time}",
} as const;
