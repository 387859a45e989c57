// A world on a clock of its own: the page's real logic, the real server below HTTP, and a network that misbehaves.
import { Switchboard } from "../../../packages/web/adapters/switchboard.js";
import { inThisThread } from "../../../packages/web/app/programs.js";
import { SessionTable } from "../../../packages/web/app/session-table.js";
import type { Network } from "../../../packages/web/client/network.js";
import { Refusal } from "../../../packages/web/server/refusal.js";

/** Numbers from 0 to 1 that depend on the seed alone. */
export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
  };
}

export class Clock {
  now = 0;
  /** The latest first. */
  readonly #due: { at: number; action: (() => void) | undefined }[] = [];

  readonly after = (milliseconds: number, action: () => void) => {
    const timer = { at: this.now + milliseconds, action };
    this.#due.splice(this.#due.findLastIndex(({ at }) => at > timer.at) + 1, 0, timer);
    return () => {
      timer.action = undefined;
    };
  };

  readonly soon = (action: () => void) => void this.after(0, action);

  /** Lets promises settle after each step. */
  async pass(milliseconds: number, isDone = () => false) {
    const end = this.now + milliseconds;
    while (this.#due.length > 0 && this.#due.at(-1).at <= end && !isDone()) {
      const { at, action } = this.#due.pop();
      if (!action) continue;
      this.now = at;
      action();
      await new Promise((resolve) => process.nextTick(resolve));
    }
    if (!isDone()) this.now = end;
  }
}

/** One server process. A request to it is the name of whoever is signed in. */
export function startServer(clock: Clock, runner, errors: unknown[], settings = {}) {
  const table = new SessionTable<string, { user: string }>(inThisThread(runner), {
    maxSessions: 100,
    maxInactiveMilliseconds: 1_800_000,
    now: () => clock.now,
    sessionData: (user) => ({ user }),
    onEnd() {},
    onError: (error) => errors.push(error),
    ...settings,
  });
  return { table, errors, switchboard: new Switchboard(table, clock) };
}

export interface Browser {
  user: string;
  readonly secrets: string[];
}

export interface Line {
  server(): ReturnType<typeof startServer>;
  /** The delay of each copy of a message that arrives. */
  copies(): number[];
  /** How long it takes to notice that a message is lost, if it is noticed. */
  noticed(): number | undefined;
  /** The status with which a proxy or a sign-in turns a request away, if it does. */
  turnsAway?(): number | undefined;
}

export function networkOf(clock: Clock, line: Line, browser: Browser, uuid: string): Network {
  return {
    after: clock.after,
    send({ route, headers, body = "" }, onReply) {
      const { user } = browser;
      const secrets = [...browser.secrets];
      const hangUps: (() => void)[] = [];
      let isOver = false;
      function settle(status: number, text: string, secret?: string, refusal?: string) {
        if (isOver) return;
        isOver = true;
        if (secret) browser.secrets.push(secret);
        onReply({ status, text, refusal });
      }
      function carry(arrive: () => void) {
        const copies = line.copies();
        for (const delay of copies) clock.after(delay, arrive);
        const noticed = copies.length === 0 ? line.noticed() : undefined;
        if (noticed !== undefined) clock.after(noticed, () => settle(0, ""));
      }
      carry(() => {
        const status = line.turnsAway?.();
        if (status) return carry(() => settle(status, ""));
        const { switchboard, errors } = line.server();
        let given: string | undefined;
        switchboard.take({
          route,
          request: user,
          secrets,
          body,
          header: (name) => (name === "uuid" ? uuid : headers[name]),
          giveSecret(secret) {
            given = secret;
          },
          reply(update) {
            const text = JSON.stringify(update);
            carry(() => settle(200, text, given));
          },
          fail(error) {
            if (error instanceof Refusal) carry(() => settle(error.status, error.code, undefined, error.kind));
            else errors.push(error);
          },
          onHangUp: (listener) => hangUps.push(listener),
        });
      });
      // What is under way still arrives.
      return () => {
        if (!isOver) for (const hangUp of hangUps) hangUp();
        isOver = true;
      };
    },
  };
}
