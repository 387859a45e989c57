import { firstGrapheme, lastGrapheme, lastTyped } from "../text/characters.js";
import { actionFor, type Binding, type KeyPress } from "./keys.js";

/** Text that is being edited, split at the cursor. */
export interface LineState {
  readonly before: string;
  readonly after: string;
  /** What Ctrl+Y would insert. */
  readonly killed: string;
}

type Command = (line: LineState) => LineState;

/** How many code units a move covers, counted from the cursor into the text on one side. */
type Reach = (text: string) => number;

// Anything but white space and ASCII punctuation belongs to a word.
const WORD = /[^\s!-/:-@[-`{-~]/;
const NOT_SPACE = /\S/;

function wordReach(belongs: RegExp, backwards: boolean): Reach {
  return (text) => {
    const isIn = (reach: number): boolean => belongs.test(text[backwards ? text.length - 1 - reach : reach] as string);
    let reach = 0;
    while (reach < text.length && !isIn(reach)) reach++;
    while (reach < text.length && isIn(reach)) reach++;
    return reach;
  };
}

const characterBack: Reach = (text) => lastGrapheme(text).length;
const characterAhead: Reach = (text) => firstGrapheme(text).length;
const lineBack: Reach = (text) => text.length - text.lastIndexOf("\n") - 1;
const lineAhead: Reach = (text) => (text.includes("\n") ? text.indexOf("\n") : text.length);

type Effect = "move" | "delete" | "kill";

function back(reach: Reach, effect: Effect): Command {
  return ({ before, after, killed }) => {
    const at = before.length - reach(before);
    const passed = before.slice(at);
    return {
      before: before.slice(0, at),
      after: effect === "move" ? passed + after : after,
      killed: (effect === "kill" && passed) || killed,
    };
  };
}

function ahead(reach: Reach, effect: Effect): Command {
  return ({ before, after, killed }) => {
    const passed = after.slice(0, reach(after));
    return {
      before: effect === "move" ? before + passed : before,
      after: after.slice(passed.length),
      killed: (effect === "kill" && passed) || killed,
    };
  };
}

function transpose(edit: LineState): LineState {
  const { before, after } = ahead(characterAhead, "move")(edit);
  const second = lastGrapheme(before);
  const first = lastGrapheme(before.slice(0, before.length - second.length));
  if (first === "" || edit.before === "") return edit;
  return { ...edit, before: before.slice(0, -first.length - second.length) + second + first, after };
}

/** The same column in the line above, or in the one below. */
export function moveRow(edit: LineState, down: boolean): LineState {
  const column = lineBack(edit.before);
  const onEdge = (down ? ahead(lineAhead, "move") : back(lineBack, "move"))(edit);
  if ((down ? onEdge.after : onEdge.before) === "") return edit;
  let moved = back(lineBack, "move")((down ? ahead : back)(() => 1, "move")(onEdge));
  for (let passed = 0; passed < column && !/^(\n|$)/.test(moved.after); ) {
    passed += characterAhead(moved.after);
    moved = ahead(characterAhead, "move")(moved);
  }
  return moved;
}

/** In a secret a word is the whole line, or the cursor would give its spaces away. */
function editingBindings(masking: boolean): Binding<Command>[] {
  const wordBack = masking ? lineBack : wordReach(WORD, true);
  const wordAhead = masking ? lineAhead : wordReach(WORD, false);
  return [
    ["left ctrl+b", back(characterBack, "move")],
    ["right ctrl+f", ahead(characterAhead, "move")],
    ["ctrl+left alt+left alt+b", back(wordBack, "move")],
    ["ctrl+right alt+right alt+f", ahead(wordAhead, "move")],
    ["home ctrl+a", back(lineBack, "move")],
    ["end ctrl+e", ahead(lineAhead, "move")],
    ["backspace ctrl+h", back((text) => lastTyped(text).length, "delete")],
    ["delete ctrl+d", ahead(characterAhead, "delete")],
    ["ctrl+w", back(masking ? lineBack : wordReach(NOT_SPACE, true), "kill")],
    ["alt+backspace ctrl+alt+h", back(wordBack, "kill")],
    ["alt+d ctrl+delete", ahead(wordAhead, "kill")],
    ["ctrl+u", back(lineBack, "kill")],
    ["ctrl+k", ahead(lineAhead, "kill")],
    ["ctrl+y", (edit) => ({ ...edit, before: edit.before + edit.killed })],
    ["ctrl+t", transpose],
  ];
}

/** The line after a key that types, moves or deletes. Gives `undefined` for any other key. */
export function editLine(line: LineState, key: KeyPress, masking = false): LineState | undefined {
  if (key.text !== "") return { ...line, before: line.before + key.text };
  return actionFor(editingBindings(masking), key.name)?.(line);
}
