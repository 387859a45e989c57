import { englishMessages, type Messages } from "../messages/messages.js";

/** How values are written whatever the locale: as in English, but digits are never grouped. */
export const neutralMessages: Messages = {
  locale: "en",
  text: (code, values) => (code === "number.groupMarks" ? "" : englishMessages.text(code, values)),
};
