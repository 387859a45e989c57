import { domKeyOf } from "../dom-key.js";
import type { Style } from "../protocol.js";

export type Role = "prompt" | "input";

/** The page's own styling and interrupt key. What the program sets wins over them. */
export type Settings = Record<`${Role}${"Color" | "BackgroundColor" | "StyleClass"}`, string> &
  Record<`${Role}${"Bold" | "Italic" | "Underline"}`, boolean> &
  Record<`userInterruptKey${"Ctrl" | "Shift" | "Alt"}`, boolean> & {
    paneBackgroundColor: string;
    paneStyleClass: string;
    /** A DOM key code or a character. */
    userInterruptKeyCode: number | string;
  };

export function defaultSettings(): Settings {
  return {
    promptColor: "",
    promptBackgroundColor: "",
    promptStyleClass: "",
    promptBold: false,
    promptItalic: false,
    promptUnderline: false,
    inputColor: "",
    inputBackgroundColor: "",
    inputStyleClass: "",
    inputBold: false,
    inputItalic: false,
    inputUnderline: false,
    paneBackgroundColor: "",
    paneStyleClass: "",
    userInterruptKeyCode: domKeyOf("c").keyCode,
    userInterruptKeyCtrl: true,
    userInterruptKeyShift: false,
    userInterruptKeyAlt: false,
  };
}

export function styleIn(settings: Settings, role: Role): Style {
  return {
    color: settings[`${role}Color`],
    backgroundColor: settings[`${role}BackgroundColor`],
    styleClass: settings[`${role}StyleClass`],
    bold: settings[`${role}Bold`],
    italic: settings[`${role}Italic`],
    underline: settings[`${role}Underline`],
  };
}

export function isInterruptKeyIn(settings: Settings, event: KeyboardEvent): boolean {
  const code = settings.userInterruptKeyCode;
  return (
    event.keyCode === (typeof code === "number" ? code : domKeyOf(code.toLowerCase()).keyCode) &&
    event.ctrlKey === settings.userInterruptKeyCtrl &&
    event.shiftKey === settings.userInterruptKeyShift &&
    event.altKey === settings.userInterruptKeyAlt
  );
}
