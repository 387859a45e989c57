// What clack offers to those who draw their own prompts. Programs also put the characters in their messages.
import { unsupported } from "../dropin/index.js";

type Unsupported = (...given: unknown[]) => never;

export type LimitOptionsParams<Option> = { options: readonly Option[] } & Record<string, unknown>;

export const symbol: Unsupported = () => unsupported("clack's symbol");
export const symbolBar: Unsupported = () => unsupported("clack's symbolBar");
export const limitOptions: Unsupported = () => unsupported("clack's limitOptions");
export const formatInstructionFooter: Unsupported = () => unsupported("clack's formatInstructionFooter");
export const SELECT_INSTRUCTIONS: string[] = [];
export const MULTISELECT_INSTRUCTIONS: string[] = [];

export const isCI = (): boolean => process.env.CI === "true";
export const isTTY = (output: object): boolean => Reflect.get(output, "isTTY") === true;
export const unicode: boolean = process.env.TERM !== "linux";
export const unicodeOr = (text: string, fallback: string): string => (unicode ? text : fallback);

export const S_BAR = "│";
export const S_BAR_END = "└";
export const S_BAR_END_RIGHT = "┘";
export const S_BAR_H = "─";
export const S_BAR_START = "┌";
export const S_BAR_START_RIGHT = "┐";
export const S_CHECKBOX_ACTIVE = "◻";
export const S_CHECKBOX_INACTIVE = "◻";
export const S_CHECKBOX_SELECTED = "◼";
export const S_CONNECT_LEFT = "├";
export const S_CORNER_BOTTOM_LEFT = "╰";
export const S_CORNER_BOTTOM_RIGHT = "╯";
export const S_CORNER_TOP_LEFT = "╭";
export const S_CORNER_TOP_RIGHT = "╮";
export const S_ERROR = "■";
export const S_INFO = "●";
export const S_PASSWORD_MASK = "▪";
export const S_RADIO_ACTIVE = "●";
export const S_RADIO_INACTIVE = "○";
export const S_STEP_ACTIVE = "◆";
export const S_STEP_CANCEL = "■";
export const S_STEP_ERROR = "▲";
export const S_STEP_SUBMIT = "◇";
export const S_SUCCESS = "◆";
export const S_WARN = "▲";
