import type { Input } from "../protocol.js";
import { Refusal } from "../server/refusal.js";
import type { Session } from "../server/session.js";
import type { Adapter, Message, Pending } from "./adapter.js";
import { noData } from "./text-io-encoding.js";
import { TextIoView } from "./text-io-view.js";

const POLL = { kind: "poll", milliseconds: 5000 } as const;
const TAKEN: Pending = { hasNews: () => true, reply: () => "OK" };

interface Reader {
  readonly view: TextIoView;
  /** After `restart()` the page polls twice over. Replies on two connections could overtake each other, so one is fed. */
  newest?: Pending;
}

const readers = new WeakMap<Session, Reader>();

function readerOf(session: Session): Reader {
  const reader = readers.get(session) ?? { view: new TextIoView(session) };
  readers.set(session, reader);
  return reader;
}

function poll(session: Session): Pending {
  const reader = readerOf(session);
  const isFed = (): boolean => readers.get(session)?.newest === pending;
  const pending: Pending = {
    wait: POLL,
    hasNews: () => session.gone || (isFed() && reader.view.hasNews),
    reply() {
      // The page would take a refusal for the end of the run that has replaced this one.
      if (session.gone && session.stopReason !== "restarted") throw new Refusal("web.expired");
      return isFed() && !session.gone ? reader.view.next() : noData();
    },
  };
  reader.newest = pending;
  return pending;
}

function inputIn({ header, body: typed }: Message): Input {
  const key = header("textio-handler-id");
  if (header("textio-user-interrupt") === "true") return { type: "interrupt", turn: 0, typed };
  return key ? { type: "key", turn: 0, key, typed } : { type: "reply", turn: 0, reply: typed };
}

/** The protocol of Text-IO 3.4.1's textterm.js. */
export const textIoAdapter: Adapter = {
  resumes: () => false,

  init(session) {
    readers.delete(session);
    return poll(session);
  },

  data: poll,

  input(session, message) {
    readerOf(session).view.submit(inputIn(message));
    return TAKEN;
  },
};
