import { existsSync } from "node:fs";
import { join as joinPath } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import express from "express";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createTextIoApp } from "../../entries/web.js";
import { makeProject } from "../support/project.js";
import { runShell } from "../support/shell.js";
import { eventually } from "./support/browser.js";
import { clientOf, http, join, startApp } from "./support/http.js";

const name = (textIO) => textIO.newStringInputReader().readAsync("Name");
const interrupt = { type: "interrupt", turn: 0, typed: "" };
const moduleOf = (source: string) => joinPath(makeProject({ "runner.js": source }), "runner.js");

describe("an async runner", () => {
  test("each page has its own run, properties and data", async () => {
    const { url } = await startApp(
      async (textIO, { initData, sessionData }) => {
        const properties = textIO.getTextTerminal().getProperties();
        properties.put("own", initData as string);
        return [await name(textIO), properties.getString("own"), sessionData.user];
      },
      (app) => app.withSessionDataProvider(async (request) => ({ user: request.headers["x-user"] })),
    );
    const [a, b] = [await join(url, '"A"', { "x-user": "ada" }), await join(url, '"B"', { "x-user": "bob" })];
    await b.answer("two");
    await a.answer("one");
    expect((await a.until("end")).result).toEqual(["one", "A", "ada"]);
    expect((await b.until("end")).result).toEqual(["two", "B", "bob"]);
  });

  test("a repeated POST never answers twice", async () => {
    const client = await join((await startApp(async (textIO) => [await name(textIO), await name(textIO)])).url);
    const input = { type: "reply", turn: (await client.until("turn")).turn, reply: "once" };
    await Promise.all([client.input(input), client.input(input)]);
    await client.input(input);
    await client.answer("next");
    expect((await client.until("end")).result).toEqual(["once", "next"]);
  });

  test("an exception ends only its session, and the page gets no detail", async () => {
    const { url, errors } = await startApp(async (textIO) => {
      if ((await name(textIO)) === "fail") throw new Error("private detail");
    });
    const [failing, other] = [await join(url), await join(url)];
    await failing.answer("fail");
    expect((await failing.until("end")).outcome).toBe("error");
    expect(JSON.stringify(failing.events)).not.toMatch(/private|\.ts/);
    expect(errors).toMatchObject([{ message: "private detail" }]);
    await other.answer("fine");
    expect((await other.until("end")).outcome).toBe("dispose");
  });

  test("an interrupt ends only its session, and the listeners hear of each end", async () => {
    const [onAbort, onDispose] = [vi.fn(), vi.fn()];
    const { url, errors } = await startApp(name, (app) => app.withOnAbort(onAbort).withOnDispose(onDispose));
    const [stopped, other] = [await join(url, "1"), await join(url, "2")];
    await stopped.input(interrupt);
    expect((await stopped.until("end")).outcome).toBe("abort");
    await other.answer("fine");
    await eventually(() => expect(onDispose.mock.calls).toEqual([["fine", { initData: 2, sessionData: {} }]]));
    expect(onAbort.mock.calls).toEqual([[{ initData: 1, sessionData: {} }]]);
    expect(errors).toEqual([]);
  });

  test("an idle session expires though its page polls, and its finally block runs", async () => {
    const seen = [];
    const { url, errors } = await startApp(
      (textIO) => name(textIO).catch((error) => seen.push(error.name, error.cause.message)),
      (app) => app.withMaxInactiveSeconds(0.5),
    );
    const client = await join(url);
    expect((await client.poll()).status).toBe(403);
    expect({ seen, errors }).toEqual({ seen: ["EndOfInputError", "The session was expired."], errors: [] });
  });

  test("a session whose program works while its page waits does not expire", async () => {
    const { url } = await startApp(
      () => delay(4000, "late"),
      (app) => app.withMaxInactiveSeconds(1.5),
    );
    expect((await (await join(url)).until("end")).result).toBe("late");
  });

  test("a runner that catches everything and asks again cannot hang the server", async () => {
    const { url } = await startApp(async (textIO) => {
      for (;;) await name(textIO).catch(() => {});
    });
    await (await join(url)).input(interrupt);
    expect((await http(url, "")).status).toBe(200);
  });

  test("a read that is left waiting when the runner returns is no unhandled rejection", async () => {
    const { url, errors } = await startApp((textIO) => void name(textIO));
    expect((await (await join(url)).until("end")).outcome).toBe("dispose");
    expect(errors).toEqual([]);
  });

  test("a blocking read is refused with advice", async () => {
    const { url, errors } = await startApp((textIO) => textIO.newIntInputReader().read("Age"));
    expect((await (await join(url)).until("end")).outcome).toBe("error");
    expect(String(errors[0])).toMatch(
      /ConfigurationError.*Use readAsync, or give createTextIoApp the path of a module/,
    );
  });

  test("an answer to a question that has timed out does not go to the next", async () => {
    const controller = new AbortController();
    const { url } = await startApp(async (textIO) => {
      const first = textIO.newStringInputReader().withSignal(controller.signal).readAsync("First");
      return [await first.catch((error) => error.name), await name(textIO)];
    });
    const client = await join(url);
    const { turn } = await client.until("turn");
    controller.abort();
    await client.input({ type: "reply", turn, reply: "late" });
    await client.answer("right");
    expect((await client.until("end")).result).toEqual(["ReadAbortedError", "right"]);
  });

  test("closing the app fails the waiting reads and frees the port", async () => {
    const ended = vi.fn();
    const { app, url } = await startApp((textIO) => name(textIO).finally(ended));
    const port = app.getPort();
    await join(url);
    await app.close();
    expect(ended).toHaveBeenCalledOnce();
    expect((await startApp(name, (again) => again.withPort(port))).url).toBe(url);
  });
});

describe("a module", () => {
  const BLOCKING = `export default (textIO, { initData }) => {
    if (initData === "exit") process.exit(3);
    if (initData === "throw") throw new Error("private detail");
    return textIO.newIntInputReader().read("Age") + 1;
  };`;

  test.each([String, pathToFileURL])("blocks in a thread for each session", async (locate) => {
    const { url } = await startApp(locate(moduleOf(BLOCKING)));
    const [a, b] = [await join(url), await join(url)];
    await b.answer("20");
    await a.answer("10");
    expect([(await a.until("end")).result, (await b.until("end")).result]).toEqual([11, 21]);
  });

  test("its exception or exit ends only its session", async () => {
    const { url, errors } = await startApp(moduleOf(BLOCKING));
    for (const how of ['"exit"', '"throw"']) expect((await (await join(url, how)).until("end")).outcome).toBe("error");
    await eventually(() => expect(errors).toMatchObject([{ message: "private detail" }]));
    const other = await join(url);
    await other.answer("1");
    expect((await other.until("end")).result).toBe(2);
  });

  test("its finally block runs when the session expires", async () => {
    const file = moduleOf(`import { writeFileSync } from "node:fs";
      export default (textIO) => { try { textIO.newIntInputReader().read("Age"); }
      finally { writeFileSync(new URL("done", import.meta.url), ""); } };`);
    const { url, errors } = await startApp(file, (app) => app.withMaxInactiveSeconds(2));
    await (await join(url)).until("turn");
    await eventually(() => expect(existsSync(joinPath(file, "../done"))).toBe(true));
    expect(errors).toEqual([]);
  });

  test("a thread that never ends is stopped, and its place goes to the next page", async () => {
    const file = moduleOf(`export default (textIO, { initData }) => {
      textIO.getTextTerminal().println("started");
      if (initData) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    };`);
    const { url } = await startApp(file, (app) => app.withMaxSessions(1));
    const stuck = await join(url, "true");
    await stuck.until("text");
    expect((await clientOf(url).init()).status).toBe(503);
    await stuck.input(interrupt);
    expect((await (await join(url)).until("end")).outcome).toBe("dispose");
  });

  test.each([
    [
      "a runner",
      `export default (textIO) => textIO.getTextTerminal().print(textIO.newStringInputReader().read("Name"));`,
    ],
    [
      "a script",
      `import { TextIoFactory as f } from "textio"; f.getTextIO().newStringInputReader().readAsync("Name").then((name) => f.getTextTerminal().print(name));`,
    ],
  ])("%s takes no answer from the server's environment", async (_, source) => {
    vi.stubEnv("TEXTIO_ANSWER_NAME", "from the server");
    vi.stubEnv("TEXTIO_NO_INPUT", "true");
    onTestFinished(() => void vi.unstubAllEnvs());
    const client = await join((await startApp(moduleOf(source))).url);
    await client.answer("from the page");
    expect((await client.until("end")).outcome).toBe("dispose");
    expect(client.text()).toBe("from the page");
  });

  test("one that exports no runner is reported", async () => {
    const { url, errors } = await startApp(moduleOf("export const runner = () => {};"));
    expect((await (await join(url)).until("end")).outcome).toBe("error");
    await eventually(() => expect(String(errors[0])).toContain("has no default export that is a function"));
  });
});

test("a function takes no answer from the server's environment, and the process ends when the app closes", async () => {
  const source = `import { createTextIoApp } from "textio/web";
    const app = await createTextIoApp((textIO) => textIO.newStringInputReader().readAsync("Name")).start();
    const reply = await fetch("http://127.0.0.1:" + app.getPort() + "/textTerminalInit", { method: "POST", headers: { uuid: "1" } });
    console.log((await reply.json()).action);
    await app.close();`;
  const result = await runShell(makeProject({ "app.js": source }), "node app.js", { env: { TEXTIO_ANSWER_NAME: "x" } });
  expect(result).toEqual({ status: 0, stdout: "READ\n", stderr: "" });
});

test("in Express under a sub-path, it redirects to the slash, takes parsed bodies and passes on the rest", async () => {
  const app = createTextIoApp(async (textIO, { initData }) => [initData, await name(textIO)]);
  const site = express().use(express.json(), express.text()).use("/tools/ask", app.handler);
  const server = site.get("/tools/ask/other", (_, response) => response.send("other")).listen(0, "127.0.0.1");
  await new Promise((resolve) => server.on("listening", resolve));
  onTestFinished(() => void server.close());
  const root = `http://127.0.0.1:${server.address().port}/`;
  expect((await fetch(`${root}tools/ask?x=1`)).url).toBe(`${root}tools/ask/?x=1`);
  expect((await http(root, "tools/ask/other")).text).toBe("other");
  const client = await join(`${root}tools/ask/`, '{"a":1}', { "content-type": "application/json" });
  await client.answer("Ada");
  expect((await client.until("end")).result).toEqual([{ a: 1 }, "Ada"]);
});

test.each([
  [() => createTextIoApp(undefined), "needs a function, or the path or URL"],
  [() => createTextIoApp("missing.js"), "missing.js is not a file"],
  [() => createTextIoApp(name).withPort(70_000), "withPort needs a whole number from 0 to 65535"],
  [() => createTextIoApp(name).withMaxSessions(0), "withMaxSessions needs a whole number of at least 1"],
  [() => createTextIoApp(name).withMaxInactiveSeconds(Number.NaN), "needs a number above 0"],
  [() => createTextIoApp(name).withStaticFilesLocation("missing"), "missing is not a folder"],
  [() => createTextIoApp(name).withPaths({ init: "/textTerminalData" }), "needs different paths"],
])("a bad setting is refused at once (%#)", (configure, message) => {
  expect(configure).toThrow(message);
});
