import { AFTER_HEADER, PROBE_HEADER, RUN_HEADER, type Update } from "../protocol.js";
import { OtherVisitor, Refusal } from "../server/refusal.js";
import type { Session } from "../server/session.js";
import type { Adapter, Message, Pending } from "./adapter.js";
import { parseInput } from "./parse-input.js";

// Below the half minute after which many proxies give up.
const POLL = { kind: "tab", milliseconds: 25_000 } as const;
const FIRST_OUTPUT = { kind: "post", milliseconds: 1000 } as const;
// The reply to an input brings the next question, so that an answer costs one round trip. It is also the receipt,
// which a slow program must not hold up.
const NEXT_QUESTION = { kind: "post", milliseconds: 250 } as const;
const PAUSE_MILLISECONDS = 1000;

/** The last event that the page has had, of this run and no other. */
function positionIn(session: Session, message: Message): number {
  const text = message.header(AFTER_HEADER) ?? "0";
  if (!/^\d{1,15}$/.test(text)) throw new Refusal("web.badPosition");
  const after = Number(text);
  // A page that names no run is still known to have joined this one.
  if ((message.header(RUN_HEADER) ?? session.id) !== session.id || after > session.log.last) {
    throw new Refusal("web.expired");
  }
  return after;
}

function updateAfter(session: Session, page: string, after: number, wait: Pending["wait"], run?: string): Pending {
  const { log } = session;
  return {
    wait,
    hasNews: () => log.last > after || session.ended,
    reply(gaveWay): Update {
      if (session.gone) throw session.stopReason === "restarted" ? new OtherVisitor() : new Refusal("web.expired");
      session.sent(log.last);
      return {
        events: log.after(after),
        run,
        lost: (run !== undefined && session.lostBy === page) || undefined,
        taken: session.receiptFor(page),
        dropped: log.dropped > after ? log.dropped : undefined,
        pause: gaveWay ? PAUSE_MILLISECONDS : undefined,
      };
    },
  };
}

/** textio's own protocol. The page keeps its place in the log, so the adapter keeps nothing. */
export const pageAdapter: Adapter = {
  resumes: (message) => message.header(AFTER_HEADER) !== undefined,

  init: (session, { page }) => updateAfter(session, page, 0, FIRST_OUTPUT, session.id),

  data(session, message) {
    const wait = message.header(PROBE_HEADER) === undefined ? POLL : undefined;
    return updateAfter(session, message.page, positionIn(session, message), wait);
  },

  input(session, message) {
    const after = positionIn(session, message);
    const input = parseInput(message.body);
    const isApplied = session.submit(input, message.page);
    const awaitsProgram = isApplied && !session.ended && (input.type === "complete" || session.turn === undefined);
    return updateAfter(session, message.page, after, awaitsProgram ? NEXT_QUESTION : undefined);
  },
};
