import { dialogueMessages } from "./english/dialogue.js";
import { formMessages } from "./english/forms.js";
import { menuMessages } from "./english/menu.js";
import { readerMessages } from "./english/readers.js";
import { terminalMessages } from "./english/terminal.js";
import { valueMessages } from "./english/values.js";
import { webMessages } from "./english/web.js";

/** The code of a message. The property `message.<code>` rewords it. */
export type MessageCode = keyof (typeof dialogueMessages &
  typeof valueMessages &
  typeof readerMessages &
  typeof formMessages &
  typeof terminalMessages &
  typeof webMessages &
  typeof menuMessages);

/** Templates by code. `{name}` inserts a value, and `{name|one|other}` picks a plural form. */
export type Catalogue = Readonly<Record<MessageCode, string>>;

/** Another language's templates. English stands in for one that is missing. */
export type Translation = Partial<Catalogue>;

export const english: Catalogue = {
  ...dialogueMessages,
  ...valueMessages,
  ...readerMessages,
  ...formMessages,
  ...terminalMessages,
  ...webMessages,
  ...menuMessages,
};
