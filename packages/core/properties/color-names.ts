import names from "color-name";

/** The named colours of CSS. */
export const COLOR_NAMES: Readonly<Record<string, readonly number[]>> = names;
