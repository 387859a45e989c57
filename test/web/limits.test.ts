import { join as joinPath } from "node:path";
import { expect, test } from "vitest";
import { makeProject } from "../support/project.js";
import { clientOf, join, startApp } from "./support/http.js";

const MIB = 1024 * 1024;
const name = (textIO) => textIO.newStringInputReader().readAsync("Name");

test.each([{}, { "transfer-encoding": "chunked" }])(
  "an input may have 1 MiB, and past that gets 413 (%o)",
  async (headers) => {
    const client = await join((await startApp(async (textIO) => (await name(textIO)).length)).url);
    const room = MIB - JSON.stringify({ type: "reply", turn: 1, reply: "" }).length;
    const post = (length: number) =>
      client.send("textTerminalInput", {
        headers,
        body: JSON.stringify({ type: "reply", turn: 1, reply: "x".repeat(length) }),
      });
    expect(await post(room + 1)).toMatchObject({
      status: 413,
      text: `The body is larger than the limit of ${MIB} bytes.`,
    });
    expect((await post(room)).status).toBe(200);
    expect((await client.until("end")).result).toBe(room);
  },
);

test("init data may have 64 KiB, and past that gets 413", async () => {
  const { url } = await startApp(name);
  expect((await clientOf(url).init(`"${"x".repeat(65_534)}"`)).status).toBe(200);
  expect((await clientOf(url).init(`"${"x".repeat(65_535)}"`)).status).toBe(413);
});

test("past the most sessions a page gets 503, until one ends", async () => {
  const { url } = await startApp(name, (app) => app.withMaxSessions(2));
  const waiting = await Promise.all(Array.from({ length: 5 }, async () => clientOf(url)));
  const replies = await Promise.all(waiting.map((client) => client.init()));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 503, 503, 503]);
  expect(replies.find(({ status }) => status === 503)).toMatchObject({
    text: expect.stringContaining("Too many people"),
    headers: { "retry-after": "2" },
  });
  await waiting[replies.findIndex(({ status }) => status === 200)].answer("done");
  expect((await clientOf(url).init()).status).toBe(200);
});

test.each([
  ["a function", 10_000, () => name],
  [
    "a module",
    32,
    () => joinPath(makeProject({ "r.js": "export default (t) => t.getTextTerminal().read(false);" }), "r.js"),
  ],
])("%s gets %i sessions by default", async (_, limit, runner) => {
  const { url } = await startApp(runner());
  let started = 0;
  const startMore = async () => {
    while (started++ < limit) await join(url);
  };
  await Promise.all(Array.from({ length: 16 }, startMore));
  expect((await clientOf(url).init()).status).toBe(503);
});

test.each([
  ["many lines", (terminal) => Array.from({ length: 30_000 }, (_, line) => terminal.println(`${line}`.padStart(99)))],
  ["one text", (terminal) => terminal.println(`${"x".repeat(3 * MIB)}29999`)],
])("of %s, at most 1 MiB is retained, and the reply says so", async (_, print) => {
  const client = clientOf((await startApp((textIO) => void print(textIO.getTextTerminal()))).url);
  expect(JSON.parse((await client.init()).text).dropped).toBeGreaterThan(0);
  expect(client.text().length).toBeLessThanOrEqual(MIB);
  expect(client.text().endsWith("29999\n")).toBe(true);
});

test.each([
  ["resetLine", (terminal) => terminal.resetLine()],
  ["moveToLineStart", (terminal) => terminal.moveToLineStart()],
  ["a carriage return", (terminal) => terminal.print("\r")],
  ["resetToBookmark", (terminal) => terminal.resetToBookmark("start")],
])("a line redrawn 100,000 times with %s does not fill the retained output", async (_, restart) => {
  const { url } = await startApp((textIO) => {
    const terminal = textIO.getTextTerminal();
    terminal.setBookmark("start");
    for (let step = 0; step < 100_000; step++) {
      restart(terminal);
      terminal.print(`step ${step}`);
    }
  });
  const client = await join(url);
  expect(client.events.length).toBeLessThan(10);
  expect(client.text()).toMatch(/step 99999$/);
});

test("a page gets at most 200 completions", async () => {
  const words = Array.from({ length: 500 }, (_, index) => `word${index}`);
  const client = await join(
    (await startApp((textIO) => textIO.newStringInputReader().withCompletions(words).readAsync("W"))).url,
  );
  await client.input({ type: "complete", turn: 1, typed: "w" });
  expect((await client.until("completions")).values).toEqual(words.slice(0, 200));
});
