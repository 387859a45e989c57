import { randomUUID } from "node:crypto";
import { join as joinPath } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { SystemProperties } from "../../entries/index.js";
import { fingerprintOf } from "../../packages/web/server/fingerprint.js";
import { makeProject, program, shown } from "../support/project.js";
import { Clock, networkOf, startServer } from "./support/bad-network.js";
import { eventually, serveCommand } from "./support/browser.js";
import { clientOf, http, join, pageOf, startApp } from "./support/http.js";
import { openPage } from "./support/model-page.js";

const name = (textIO, prompt = "Name") => textIO.newStringInputReader().readAsync(prompt);
const newPage = () => ({ "textio-page": randomUUID() });
const stop = (count?: number) => ({ type: "interrupt", turn: 0, typed: "", count });

/** Reloads a client's tab, and gives the reply as text. */
const reload = async (client, own = {}) =>
  (await client.send("textTerminalInit", { body: "", headers: { ...newPage(), "textio-after": "0", ...own } })).text;

describe("a run and its visitor", () => {
  const asksTwice = async (textIO, { sessionData }) => {
    sessionData.changedByTheRun = true;
    return [await name(textIO), await name(textIO)];
  };

  test("a reload resumes while sessionData is equal, and otherwise starts a run that shows nothing of the old", async () => {
    const { url } = await startApp(asksTwice, (app) =>
      app.withSessionDataProvider((request) => ({ user: { name: request.headers["x-user"] } })),
    );
    const client = await join(url, "", { "x-user": "ada", ...newPage() });
    await client.answer("private");
    expect(await reload(client)).toContain("private");
    const second = await reload(client, { "x-user": "bob" });
    expect([second.includes("Name"), second.includes("private")]).toEqual([true, false]);
    expect((await client.poll()).status).toBe(403);
  });

  test("withIdentity decides in place of sessionData, and is asked at every request", async () => {
    const { url } = await startApp(asksTwice, (app) =>
      app.withSessionDataProvider(() => ({ at: randomUUID() })).withIdentity(async ({ headers }) => headers["x-user"]),
    );
    const ada = await join(url, "", { "x-user": "ada", ...newPage() });
    await ada.answer("private");
    expect(await reload(ada)).toContain("private");
    const bob = clientOf(url, { ...ada.headers, "x-user": "bob" });
    expect((await bob.poll()).status).toBe(403);
    expect((await bob.input({ type: "reply", turn: 2, reply: "bob's" })).status).toBe(403);
    expect((await bob.init()).status).toBe(403);
    await ada.answer("ada's");
    expect((await ada.until("end")).result).toEqual(["private", "ada's"]);
  });

  class Open {
    constructor(readonly id: number) {}
  }
  class Closed {
    role = "user";
    #id: number;
    constructor(id: number) {
      this.#id = id;
    }
    id = () => this.#id;
  }
  const circle = (id: number) => {
    const value = { id, all: [] };
    value.all.push(value);
    return value;
  };

  test.each([
    (id) => id,
    (id) => ({ deep: [{ id: BigInt(id) }] }),
    (id) => new Map([["id", id]]),
    (id) => new Set([id]),
    (id) => new Date(id),
    (id) => Buffer.from([id]),
    (id) => new Open(id),
    (id) => ({ text: `${"x".repeat(500)}${id}` }),
    circle,
  ])("data is compared by its contents (%#)", (make) => {
    expect(fingerprintOf(make(1))).toBe(fingerprintOf(make(1)));
    expect(fingerprintOf(make(1))).not.toBe(fingerprintOf(make(2)));
  });

  test.each([(id) => Object.assign(new Closed(id), { id: 0 }), (id) => () => id, (id) => Promise.resolve(id)])(
    "what cannot be looked into equals only itself (%#)",
    (make) => {
      const one = make(1);
      expect(fingerprintOf({ one })).toBe(fingerprintOf({ one }));
      expect(fingerprintOf({ one })).not.toBe(fingerprintOf({ one: make(2) }));
    },
  );
});

describe("a repeated or stale request", () => {
  test.each([
    ["names its run", true],
    ["names only its page, as the first textterm.js did", false],
  ])("an input that %s does not answer the next run", async (_, namesRun) => {
    const { url } = await startApp((textIO) => name(textIO));
    const duplicate = clientOf(url, newPage());
    const { run } = JSON.parse((await duplicate.init()).text);
    if (namesRun) duplicate.headers["textio-run"] = run;
    const other = await join(url, "", { uuid: duplicate.headers.uuid, cookie: duplicate.headers.cookie, ...newPage() });
    expect((await duplicate.input({ type: "reply", turn: 1, reply: "y" })).status).toBe(403);
    await other.answer("n");
    expect((await other.until("end")).result).toBe("n");
  });

  test("an init whose reply is lost twice starts one run, and its cookie then goes to nobody else", async () => {
    const runner = vi.fn(name);
    const { url } = await startApp((textIO) => runner(textIO));
    const headers = { uuid: "tab", ...newPage() };
    await Promise.all([1, 2].map(() => clientOf(url, headers).init()));
    const client = await join(url, "", headers);
    await client.answer("Ada");
    expect([(await client.until("end")).result, runner.mock.calls.length]).toEqual(["Ada", 1]);
    expect((await clientOf(url, headers).init()).status).toBe(403);
  });

  test("the one run goes to a page whose first reply was lost", async () => {
    const folder = makeProject({ "app.js": program(`show(textIO.newIntInputReader().read("Age"));`) });
    const { url, finished } = await serveCommand(folder, "node app.js");
    const headers = { uuid: "tab", ...newPage() };
    await join(url, "", headers);
    const client = await join(url, "", headers);
    await client.answer("7");
    await client.until("end");
    expect(shown((await finished).stdout)).toEqual([7]);
  });
});

describe("a full server", () => {
  function fullServer() {
    const clock = new Clock();
    const server = startServer(clock, (textIO) => name(textIO), [], { maxSessions: 1 });
    onTestFinished(() => server.table.close());
    const line = { server: () => server, copies: () => [10], noticed: () => 0 };
    const tabOf = (user: string) => networkOf(clock, line, { user, secrets: [] }, user);
    return { clock, ada: tabOf("ada"), bob: tabOf("bob") };
  }

  test.each(["leave", "close"] as const)(
    "a closed page's place goes to a waiting visitor in seconds (%s)",
    async (how) => {
      const { clock, ada, bob } = fullServer();
      const [first, second] = [openPage(ada, false), openPage(bob, false)];
      await clock.pass(600_000);
      expect([first.prompt, second.trouble]).toEqual(["Name:", "web.full"]);
      first.run.connection[how]();
      await clock.pass(8000);
      expect([second.prompt, second.trouble]).toEqual(["Name:", undefined]);
    },
  );

  test("a reload keeps its place, and so does a page that is away while nobody waits", async () => {
    const { clock, ada, bob } = fullServer();
    let page = openPage(ada, false);
    await clock.pass(1000);
    page.run.connection.leave();
    await clock.pass(600_000);
    page = openPage(ada, true);
    const waiting = openPage(bob, false);
    await clock.pass(10_000);
    page.run.connection.leave();
    await clock.pass(3000);
    page = openPage(ada, true);
    await clock.pass(60_000);
    expect([page.prompt, waiting.trouble]).toEqual(["Name:", "web.full"]);
  });
});

describe("Stop", () => {
  test("while the program works, it runs the handler once, and answers nothing", async () => {
    const { url } = await startApp(async (textIO) => {
      let stops = 0;
      await new Promise((resolve) =>
        textIO.getTextTerminal().registerUserInterruptHandler(() => resolve(++stops), true),
      );
      return [await name(textIO), stops];
    });
    const client = await join(url);
    for (const _ of ["sent", "repeated"]) await client.input(stop(1));
    await client.answer("Ada");
    expect((await client.until("end")).result).toEqual(["Ada", 1]);
  });

  test.each([
    ["prints", "while (!stops) terminal.println('busy');"],
    ["shows a progress", "const progress = textIO.newProgress(); while (!stops) progress.advance();"],
    ["awaits", "terminal.println('busy'); while (!stops) await new Promise((resolve) => setTimeout(resolve, 5));"],
  ])("it reaches a thread that %s", async (_, work) => {
    const source = `export default async (textIO) => {
      const terminal = textIO.getTextTerminal();
      let stops = 0;
      terminal.registerUserInterruptHandler(() => stops++);
      terminal.println("started");
      ${work}
      return [textIO.newStringInputReader().read("Name"), stops];
    };`;
    const client = await join((await startApp(joinPath(makeProject({ "r.js": source }), "r.js"))).url);
    await client.until("text");
    await client.input(stop());
    await client.answer("Ada");
    expect((await client.until("end")).result).toEqual(["Ada", 1]);
  });

  test("a handler that throws outside a read fails its own run", async () => {
    const { url, errors } = await startApp((textIO) => {
      textIO.getTextTerminal().registerUserInterruptHandler(() => {
        throw new Error("broken");
      });
      return new Promise(() => {});
    });
    const client = await join(url);
    await client.input(stop(1));
    expect([(await client.until("end")).outcome, errors]).toMatchObject(["error", [{ message: "broken" }]]);
  });

  test("it never picks a default", async () => {
    const { url } = await startApp((textIO) => {
      textIO.getTextTerminal().registerUserInterruptHandler(() => {}, true);
      const reader = textIO.newBooleanInputReader().withDefaultValue(true);
      return reader.readAsync("Remove files?").catch((error) => error.name);
    });
    const client = await join(url);
    await client.input({ ...stop(1), turn: 1 });
    expect((await client.until("end")).result).toBe("ReadAbortedError");
  });

  test.each([{ type: "cancel", typed: "" }, stop(1)])("a question that can be cancelled is, by %o", async (input) => {
    const { url } = await startApp(async (textIO) => [
      await textIO
        .newStringInputReader()
        .withCancel()
        .readAsync("One")
        .catch((error) => error.name),
      await name(textIO),
    ]);
    const client = await join(url);
    for (const _ of ["sent", "repeated"]) await client.input({ ...input, turn: 1 });
    await client.input({ type: "cancel", turn: 2, typed: "" });
    await client.answer("Ada");
    expect((await client.until("end")).result).toEqual(["CancelledError", "Ada"]);
  });
});

test.each(["expires", "is closed", "returns", "restarts"])("a progress's timer ends when its run %s", async (how) => {
  const [started, cleared] = [vi.spyOn(globalThis, "setInterval"), vi.spyOn(globalThis, "clearInterval")];
  onTestFinished(() => void vi.restoreAllMocks());
  const timers = [];
  let opened = 0;
  function open(textIO) {
    const before = started.mock.results.length;
    textIO.newProgress();
    timers.push(...started.mock.results.slice(before).map(({ value }) => value));
    opened++;
  }
  const { url, app } = await startApp(
    async (textIO, { initData }) => {
      if (initData) return;
      open(textIO);
      // One that starts after the end must not stay either.
      await name(textIO).catch(() => {});
      open(textIO);
    },
    (own) => own.withMaxInactiveSeconds(how === "expires" ? 0.3 : 60),
  );
  const client = await join(url);
  if (how === "is closed") await app.close();
  if (how === "returns") await client.answer("Ada");
  if (how === "restarts") await client.init("true");
  await eventually(() => expect(opened).toBe(2));
  expect(timers).not.toEqual([]);
  expect(timers.filter((timer) => !cleared.mock.calls.some(([other]) => other === timer))).toEqual([]);
});

describe("a refusal", () => {
  test("is in the server's language", async () => {
    SystemProperties.set("textio.locale", "de");
    onTestFinished(() => void SystemProperties.clear("textio.locale"));
    const { url } = await startApp(name);
    const refusals = await Promise.all([
      http(url, "missing"),
      http(url, "", { headers: { host: "other.test" } }),
      http(url, "textTerminalInit"),
      http(url, "textTerminalData"),
      pageOf(url).send("textTerminalData"),
      clientOf(url).init("{"),
      clientOf(url).init("1".repeat(70_000)),
    ]);
    expect(refusals.map(({ status, text }) => `${status} ${text.split(" ", 5).join(" ")}`)).toEqual([
      "404 Hier gibt es nichts.",
      "403 Dieser Hostname ist nicht erlaubt.",
      "405 Diese Route nimmt diese Methode",
      "400 Der Header uuid braucht 1",
      "403 Die Sitzung ist abgelaufen.",
      "400 Der Inhalt der Anfrage ist",
      "413 Der Inhalt der Anfrage überschreitet",
    ]);
  });

  test("is in the run's language, if it has chosen one", async () => {
    const { url } = await startApp((textIO) => {
      textIO.getTextTerminal().getProperties().put("locale", "fr");
      return name(textIO);
    });
    expect((await (await join(url)).input({})).text).toMatch(/^Le corps de la requête/);
  });
});
