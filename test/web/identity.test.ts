import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { fingerprintOf } from "../../packages/web/server/fingerprint.js";
import { visit } from "./support/browser.js";
import { join, startApp } from "./support/http.js";
import { lacks } from "./support/tools.js";

const asksTwice = async (textIO) => [
  await textIO.newStringInputReader().readAsync("One"),
  await textIO.newStringInputReader().readAsync("Two"),
];

async function reload(client, own = {}) {
  const headers = { "textio-page": randomUUID(), "textio-after": "0", ...own };
  return (await client.send("textTerminalInit", { body: "", headers })).text;
}

test.each([undefined, null, ""])("an identity of %o leaves it to sessionData who may resume", async (nobody) => {
  const { url } = await startApp(asksTwice, (app) =>
    app.withIdentity(() => nobody).withSessionDataProvider(({ headers }) => ({ user: headers["x-user"] })),
  );
  const client = await join(url, "", { "x-user": "ada" });
  await client.answer("private");
  expect(await reload(client)).toContain("private");
  const second = await reload(client, { "x-user": "bob" });
  expect([second.includes("One"), second.includes("private")]).toEqual([true, false]);
});

test("sessionData that throws when it is read still starts a run, which nobody resumes", async () => {
  const data = {
    get late() {
      throw new Error("Not loaded yet");
    },
  };
  const { url, errors } = await startApp(asksTwice, (app) => app.withSessionDataProvider(() => data));
  const client = await join(url);
  await client.answer("private");
  expect([(await reload(client)).includes("private"), errors]).toEqual([false, []]);
});

test.each([
  ["a symbol", (id) => ({ role: "user", [Symbol.for("id")]: id })],
  ["a property that is not enumerable", (id) => Object.defineProperty({ role: "user" }, "id", { value: id })],
  ["the last of many bytes", (id) => ({ photo: Buffer.alloc(200_000).fill(id, 199_999) })],
])("visitors are told apart by %s", (_, make) => {
  expect(fingerprintOf(make(1))).toBe(fingerprintOf(make(1)));
  expect(fingerprintOf(make(1))).not.toBe(fingerprintOf(make(2)));
});

describe("instances of a class", () => {
  const ids = new WeakMap();
  const idOf = (user) => ids.get(user);
  class Hidden {
    role = "user";
    constructor(id) {
      ids.set(this, id);
    }
  }
  class WithMethod extends Hidden {
    id() {
      return ids.get(this);
    }
  }
  class WithGetter extends Hidden {
    get id() {
      return idOf(this);
    }
  }
  class Fields {
    constructor(readonly privateField: number) {}
    greet() {}
  }

  test.each([
    [WithMethod, false],
    [WithGetter, false],
    [Fields, true],
  ])("are never taken for each other, and are compared by contents unless they hide some (%o)", (Type, isOpen) => {
    expect(fingerprintOf(new Type(1))).not.toBe(fingerprintOf(new Type(2)));
    const [one, other] = [new Type(1), new Type(1)].map(fingerprintOf);
    expect(one === other).toBe(isOpen);
  });

  test("are compared without their getters, which may change or throw", () => {
    class Timed extends Fields {
      get online() {
        throw new Error("Not loaded");
      }
    }
    expect(fingerprintOf(new Timed(1))).toBe(fingerprintOf(new Timed(1)));
  });

  test("differ from those of another class with the same fields", () => {
    expect(fingerprintOf(new Fields(1))).not.toBe(fingerprintOf(new (class extends Fields {})(1)));
  });
});

test.skipIf(lacks("chromium"))("a reload resumes a run whose identity could not be checked for a moment", async () => {
  let isDown = false;
  const identify = (request) => (isDown && request.method === "POST" ? Promise.reject(new Error("Down")) : "ada");
  const { url, errors } = await startApp(asksTwice, (app) => app.withIdentity(identify));
  const { page, answer, isAsked, hasStatus, sees } = await visit(url);
  await answer("One", "kept");
  await isAsked("Two");
  isDown = true;
  await answer("Two", "lost");
  await hasStatus("failed");
  isDown = false;
  await page.reload();
  await isAsked("Two");
  await sees("kept");
  expect(errors).toEqual([new Error("Down")]);
});
