/** What menus say. */
export const menuMessages = {} as const;
