import { connect } from "node:net";
import fc from "fast-check";
import { expect, test } from "vitest";
import { EventLog } from "../../packages/web/server/event-log.js";
import { ROOT } from "../support/project.js";
import { clientOf, http, join, startApp } from "./support/http.js";

const SEED = { seed: 4, numRuns: 400 };
const visible = fc.stringMatching(/^[!-~]{0,40}$/);

/** Asks for ever, and records the answers. */
function recording(answers: unknown[]) {
  return async (textIO) => {
    textIO.getTextTerminal().registerUserInterruptHandler(() => {});
    for (;;)
      answers.push(await textIO.newEnumInputReader(["a", "b", "c"]).withMaxAttempts(10_000).readListAsync("Pick"));
  };
}

test("any input body is refused with 400, ignored, or taken as a valid answer", async () => {
  const answers: string[][] = [];
  const { url, errors } = await startApp(recording(answers));
  const client = await join(url);
  const odd = fc.jsonValue({ maxDepth: 2 });
  const index = fc.oneof(fc.integer({ min: -1, max: 4 }), fc.double(), odd);
  const reply = fc.oneof(
    fc.constantFrom("1", "2,3"),
    odd,
    fc.record({ picked: fc.array(index, { maxLength: 3 }) }),
    fc.record({ back: odd }),
  );
  const type = fc.oneof(fc.constantFrom("reply", "reply", "key", "interrupt", "complete", "leave", "stop"), odd);
  const shaped = fc.record({ type, reply, key: fc.oneof(fc.string(), odd), typed: fc.oneof(fc.string(), odd) });
  const statuses = new Set();
  await fc.assert(
    fc.asyncProperty(fc.oneof({ arbitrary: shaped, weight: 4 }, fc.uint8Array(), fc.json()), async (input) => {
      const { turn } = await client.until("turn");
      const isShaped = typeof input === "object" && !(input instanceof Uint8Array);
      const { status } = await (isShaped
        ? client.input({ ...input, turn })
        : client.send("textTerminalInput", { body: input }));
      statuses.add(status);
    }),
    SEED,
  );
  expect([...statuses].sort()).toEqual([200, 400]);
  expect([...new Set(answers.flat())].sort()).toEqual(["a", "b", "c"]);
  expect(errors).toEqual([]);
});

test("any method, path, header and init body gets a clear status", async () => {
  const { url, errors } = await startApp(
    (textIO) => textIO.dispose(),
    (app) => app.withStaticFilesLocation(`${ROOT}docs`),
  );
  const routes = fc.constantFrom("textTerminalInit", "textTerminalData", "textTerminalInput", "", "textterm.js");
  const pieces = fc.array(fc.oneof(fc.constantFrom("..", "/", "%", "%2f", "%00", "?", "\\", "__proto__"), visible), {
    maxLength: 5,
  });
  const names = [
    "uuid",
    "cookie",
    "origin",
    "textio-page",
    "textio-after",
    "textio-handler-id",
    "textio-user-interrupt",
  ];
  const request = fc.record({
    method: fc.constantFrom("GET", "POST", "POST", "PUT", "OPTIONS"),
    headers: fc.dictionary(fc.constantFrom(...names), visible, { maxKeys: 2 }),
    body: fc.oneof(fc.json(), fc.uint8Array()),
  });
  const { headers: known } = await join(url);
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(
        routes,
        pieces.map((all) => all.join("")),
      ),
      request,
      async (path, sent) => {
        const headers = { ...known, "content-length": String(Buffer.byteLength(sent.body)), ...sent.headers };
        const { status, text } = await http(url, path, { ...sent, headers });
        expect([200, 400, 403, 404, 405]).toContain(status);
        if (status !== 200) expect(text).toMatch(/^[A-Z].*\.$/);
      },
    ),
    SEED,
  );
  expect(errors).toEqual([]);
});

test("a request that breaks off in its body leaves the server serving", async () => {
  const { app, url, errors } = await startApp(recording([]));
  const socket = connect(app.getPort(), "127.0.0.1").resume();
  socket.end("POST /textTerminalInit HTTP/1.1\r\nHost: localhost\r\nuuid: 1\r\nContent-Length: 100\r\n\r\n{");
  await new Promise((resolve) => socket.on("close", resolve));
  expect((await clientOf(url).init()).status).toBe(200);
  expect(errors).toEqual([]);
});

/** A plain model of a screen. */
function draw(screen, event) {
  const lineStart = screen.text.lastIndexOf("\n") + 1;
  if (event.type === "text") {
    const [first, ...rest] = event.text.split("\n");
    const text = screen.text.slice(0, screen.at) + first + screen.text.slice(screen.at + first.length);
    return rest.length > 0
      ? { ...screen, text: `${text}\n`, at: text.length + 1 }
      : { ...screen, text, at: screen.at + first.length };
  }
  if (event.type === "lineStart") return { ...screen, at: lineStart };
  if (event.type === "bookmark") return { ...screen, mark: lineStart };
  const at = { resetLine: lineStart, clear: 0, resetToBookmark: screen.mark }[event.type];
  return { text: screen.text.slice(0, at), at, mark: Math.min(at, screen.mark) };
}

test("a page gets to the same screen from wherever it reads the log", () => {
  const step = fc.oneof(
    fc.stringMatching(/^[a-z]{1,5}\n?$/).map((text) => [{ type: "text", text, style: {} }]),
    fc.constantFrom("resetLine", "lineStart", "lineStart", "clear").map((type) => [{ type }]),
    fc.constant([
      { type: "text", text: "\n", style: {} },
      { type: "bookmark", name: "m" },
    ]),
    fc.constant([{ type: "resetToBookmark", name: "m" }]),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(step, fc.boolean()), { maxLength: 30, size: "max" }), (steps) => {
      const log = new EventLog();
      const blank = { text: "", at: 0, mark: 0 };
      let [expected, page, after] = [blank, blank, 0];
      for (const [events, reads] of steps) {
        // A terminal resets only to a bookmark that it has.
        if (events[0].type === "resetToBookmark" && expected.mark === 0) continue;
        for (const event of events) log.append(event);
        expected = events.reduce(draw, expected);
        if (reads) [page, after] = [log.after(after).reduce(draw, page), log.last];
      }
      expect(log.after(after).reduce(draw, page).text).toBe(expected.text);
      expect(log.after(0).reduce(draw, blank).text).toBe(expected.text);
    }),
    { seed: 4, numRuns: 3000 },
  );
});
