/** What the browser page says. */
export const webMessages = {} as const;
