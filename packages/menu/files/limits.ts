/** The largest menu, in bytes of a file or in UTF-16 units of a string. */
export const MAX_MENU_SIZE: number = 4 * 2 ** 20;

/** The most YAML tokens: values, marks and runs of spaces. Parsing costs time and memory by the token. */
export const MAX_TOKENS = 2_000_000;

/** The most text that all the aliases of a menu may stand for. */
export const MAX_ALIAS_EXPANSION: number = 4 * 2 ** 20;

/** How deep lists and mappings may nest. A menu needs six levels. */
export const MAX_DEPTH = 64;
