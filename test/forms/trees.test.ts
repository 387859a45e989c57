import { readFileSync, statSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { form, MockTextTerminal, TextIO } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { answersFile, FORMATS, newRun } from "../answers/support.js";
import { thrownBy } from "../core/support.js";
import { needsPosix } from "../support/posix.js";
import { MODES } from "../support/project.js";
import { catchWarnings, typeInto, unattended } from "./support.js";

const route = () =>
  form().field("path", { type: "string" }, "Path").field("open", { type: "confirm", default: false }, "Public?");
const service = (io, bounds = {}) =>
  io
    .newForm()
    .field("name", { type: "string" }, "Name")
    .field("db", form().field("host", { type: "string" }, "Host"), "Database")
    .field("routes", route(), "Route", { list: true, ...bounds });
const reviewed = (bounds?) => (io) => service(io, bounds).withReview();
const [A, B] = [
  { path: "/a", open: false },
  { path: "/b", open: true },
];
const SHOP = { name: "shop", db: { host: "h" }, routes: [A, B] };
const LINES = ["shop", "h", "y", "/a", "", "y", "/b", "y", ""];
const users = (io) =>
  io.newForm().field("users", form().field("name", { type: "string" }).field("token", { type: "password" }), "User", {
    list: true,
  });

describe.each(MODES)("%s", (mode) => {
  const fill = (make, ...lines: string[]) => typeInto(mode, make, lines);

  test("questions say which group and item they belong to", async () => {
    const { result, output } = await fill(service, ...LINES);
    expect(result).toStrictEqual(SHOP);
    expect(output).toContain("Database / Host: h\nAdd Route 1? (Y/N) [N]: y\nRoute 1 / Path: /a");
  });

  test("nothing is asked that the bounds decide", async () => {
    const { result } = await fill(
      (io) => service(io, { minItems: 1, maxItems: 2 }),
      "shop",
      "h",
      "/a",
      "",
      "y",
      "/b",
      "y",
    );
    expect(result).toEqual(SHOP);
  });

  test("going back crosses items and groups, and a no drops the later items", async () => {
    const back = (steps: number) => Array(steps).fill("<");
    expect((await fill(service, ...LINES.slice(0, -1), ...back(7), "g", ...Array(7).fill(""))).result).toEqual({
      ...SHOP,
      db: { host: "g" },
    });
    expect((await fill(service, ...LINES.slice(0, -1), ...back(3), "n")).result.routes).toEqual([A]);
  });

  test("the review shows the tree, and changes, removes and adds an item", async () => {
    const { result, output } = await fill(reviewed(), ...LINES, "7", "/c", "6", "7", "/d", "", "");
    expect(result.routes).toEqual([
      { path: "/c", open: true },
      { path: "/d", open: false },
    ]);
    expect(output).toContain(
      "3: Database / Host: h\n4: Route 1 / Path: /a\n5: Route 1 / Public? N\n6: Remove Route 1\n",
    );
  });

  test("the review offers nothing that the bounds forbid", async () => {
    const { output } = await fill(reviewed({ minItems: 1, maxItems: 1 }), "shop", "h", "/a", "", "");
    expect(output).not.toMatch(/Remove|Add/);
  });

  test("an item's check runs after the item, and an outer one may name a path", async () => {
    const checked = route().withCheck(({ path }) =>
      path[0] === "/" ? undefined : { field: "path", message: "No slash." },
    );
    const make = (io) =>
      io
        .newForm()
        .field("routes", checked, "Route", { list: true })
        .withCheck(({ routes }) => (routes.length < 2 ? { field: "routes", message: "Too few." } : undefined))
        .withCheck(({ routes }) =>
          routes[0].path === routes[1].path ? { field: "routes.1.path", message: "Twice." } : undefined,
        );
    const { result, output } = await fill(make, "y", "a", "", "/a", "", "y", "/a", "y", "", "/b");
    expect(result.routes).toEqual([A, B]);
    expect(output).toMatch(
      /No slash\.\s+Route 1 \/ Path[\s\S]*Too few\.\s+Add Route 2\?[\s\S]*Twice\.\s+Route 2 \/ Path/,
    );
  });

  test("a function may give the form, whose answers stay while they fit", async () => {
    const seat = ({ seats }) => form().field("seat", { type: "int", max: seats }).field("meal", { type: "string" });
    const make = (io) => io.newForm().field("seats", { type: "int" }).field("mine", seat).withReview();
    expect((await fill(make, "9", "7", "fish", "2", "5", "3", "")).result).toEqual({
      seats: 5,
      mine: { seat: 3, meal: "fish" },
    });
  });

  test("a secret in an item is hidden from the review and from an outer check", async () => {
    const make = (io) =>
      users(io)
        .withCheck(({ users: [{ name, token }] }) =>
          name === "x" ? { field: "users.0.name", message: `No ${token}` } : undefined,
        )
        .withReview();
    const { output } = await fill(make, "y", "x", "hunter2", "", "ann", "");
    expect(output).toContain("No ********");
    expect(output).not.toContain("hunter2");
  });

  test("withDefaults offers a whole tree, and passes over what does not fit", async () => {
    const make = (io) => service(io).withDefaults({ ...SHOP, name: {} });
    expect((await fill(make, "shop", ...Array(8).fill(""))).result).toEqual(SHOP);
    expect((await fill((io) => service(io).withDefaults({ db: 3, routes: "x" }), "n", "h", "")).result.routes).toEqual(
      [],
    );
  });

  test("a supplied array is the whole repeat, and the person gives only what has no default", async () => {
    const make = (io) =>
      service(io).withAnswers({ dbHost: "h", verbose: true, routes: [{ path: "/a" }, { open: true }] });
    expect((await fill(make, "shop", "/b")).result).toEqual(SHOP);
  });

  test("a field with ask: false is in neither the questions nor the review", async () => {
    const make = (io) =>
      io
        .newForm()
        .field("a", { type: "int" })
        .field("dry", { type: "confirm", default: false }, "Dry?", { ask: false })
        .withReview();
    const { result, output } = await fill(make, "1", "");
    expect([result, output.includes("Dry")]).toEqual([{ a: 1, dry: false }, false]);
    expect((await fill((io) => make(io).withAnswers({ dry: true }), "1", "")).result.dry).toBe(true);
  });
});

describe("supplied answers", () => {
  test.each([
    ["a.json", JSON.stringify({ $schema: "s.json", ...SHOP })],
    ["a.yaml", "name: shop\ndb: {host: h}\nroutes:\n- path: /a\n- path: /b\n  open: yes\n"],
    ["a.properties", "name=shop\ndb.host=h\nroutes[0].path=/a\nroutes[1].path=/b\nroutes[1].open=yes\n"],
  ])("%s has the shape of the result", (name, text) => {
    expect(service(newRun({ answers: answersFile(name, text), noInput: true })).read()).toEqual(SHOP);
  });

  test("withAnswers wins over a variable, and that over a file, and arrays are never mixed", () => {
    const answers = answersFile("a.json", JSON.stringify({ ...SHOP, routes: [B, B] }));
    const variables = { NAME: "v", DB_HOST: "v", ROUTES: '[{"path": "/a"}]' };
    expect(service(newRun({ answers, variables })).withAnswers({ name: "c" }).read()).toEqual({
      name: "c",
      db: { host: "v" },
      routes: [A],
    });
  });

  test("a variable gives the secret of a supplied item", () => {
    const read = users(newRun({ variables: { USERS_0_TOKEN: "t" } })).withAnswers({ users: [{ name: "ann" }] });
    expect(read.read()).toEqual({ users: [{ name: "ann", token: "t" }] });
  });

  test("a number in JSON text keeps its digits", () => {
    const ids = newRun({ variables: { IDS: '[{"id": 9007199254740993}]' } }).newForm();
    expect(ids.field("ids", form().field("id", { type: "bigint" }), "Id", { list: true }).read().ids).toEqual([
      { id: 9007199254740993n },
    ]);
  });

  test("a field does not take the answer of another whose key looks like its own", () => {
    const make = (io) =>
      io
        .newForm()
        .field("username", { type: "string", default: "-" })
        .field("user", form().field("name", { type: "string" }));
    const expected = { username: "-", user: { name: "ann" } };
    expect(make(newRun({ variables: { USER_NAME: "ann" }, noInput: true })).read()).toEqual(expected);
    expect(make(newRun({ answers: answersFile("a.yaml", "user: {name: ann}"), noInput: true })).read()).toEqual(
      expected,
    );
  });

  test("one error names what is missing throughout the tree", () => {
    const { missing } = thrownBy(() => service(unattended({ routes: [{}, A, {}] })).read());
    expect(missing.map(({ variable }) => variable.slice(14))).toEqual([
      "NAME",
      "DB_HOST",
      "ROUTES_0_PATH",
      "ROUTES_2_PATH",
    ]);
  });

  test.each([
    [{ routes: [] }, "routes", "1 or more items"],
    [{ routes: [A, A, A] }, "routes", "2 or fewer items"],
    [{ routes: Array(50_001).fill(A) }, "routes", "50000 or fewer items"],
    [{ routes: "[{s3cret" }, "routes", "an array of objects"],
    [{ routes: ["/a"] }, "routes", "an array of objects"],
    [{ routes: [{ path: "/", open: 3 }] }, "routes.0.open", "Invalid value"],
    [{ db: "s3cret" }, "db", "an object"],
  ])("case %# is refused under its key", (answers, key, reason) => {
    const error = thrownBy(() => service(unattended({ ...SHOP, ...answers }), { minItems: 1, maxItems: 2 }).read());
    expect(error).toMatchObject({ name: "InvalidAnswerError", key, reason: expect.stringContaining(reason) });
    expect(error.message).not.toContain("s3cret");
  });

  test("a misspelt key in a supplied item gives a warning", () => {
    const warnings = catchWarnings();
    service(unattended({ ...SHOP, routes: [{ path: "/", opn: true }] })).read();
    expect(warnings).toEqual(['code: no question used the key "routes.0.opn".']);
  });
});

describe.each(FORMATS)("stored as %s", (format) => {
  test("a recording keeps version 1, and replays after an item was removed", () => {
    const record = answersFile(`a.${format}`);
    const result = reviewed()(newRun({ record }, [...LINES, "6", ""])).read();
    expect(result.routes).toEqual([B]);
    expect(readFileSync(record, "utf8")).toMatch(/\$version\W+1\W*\n/);
    expect(service(newRun({ answers: record })).read()).toEqual(result);
  });

  test("a run resumes in the middle of a repeat, and can remove a resumed item", () => {
    const file = answersFile(`a.${format}`);
    const resume = (...lines: string[]) => reviewed()(newRun({ answers: file, record: file }, lines)).read();
    expect(() => resume(...LINES.slice(0, 7))).toThrow(/input/i);
    expect(resume("y", "", "6", "").routes).toEqual([B]);
    expect(service(newRun({ answers: file })).read().routes).toEqual([B]);
  });

  test("memory offers the last finished run, in a private file without secrets", () => {
    const file = answersFile(`new/folder/last.${format}`);
    const run = (...lines: string[]) =>
      users(new TextIO(new MockTextTerminal(lines)))
        .withMemory(file)
        .read();
    run("y", "ann", "hunter2", "");
    expect(() => run("", "bob")).toThrow(/input/i);
    expect(run("", "", "other", "")).toEqual({ users: [{ name: "ann", token: "other" }] });
    expect(readFileSync(file, "utf8")).not.toMatch(/hunter2|other|token/);
    needsPosix("modes of files");
    expect(statSync(file).mode & 0o777).toBe(0o600);
  });

  test("a damaged memory gives a warning, and is written anew", () => {
    const [warnings, file] = [catchWarnings(), answersFile(`last.${format}`)];
    writeFileSync(file, "{[\\u");
    const run = (...lines: string[]) =>
      service(new TextIO(new MockTextTerminal(lines)))
        .withMemory(file)
        .read();
    run(...LINES);
    expect(run(...Array(9).fill(""))).toEqual(SHOP);
    expect(warnings).toEqual([expect.stringContaining("cannot be read")]);
  });
});

test("the answered lines of a removed item leave the screen", () => {
  const terminal = new TestTerminal({ theme: "modern" });
  for (const line of LINES) terminal.type(line).press("enter");
  terminal.type("Remove Route 1").press("enter", "enter");
  expect(reviewed()(new TextIO(terminal)).read().routes).toEqual([B]);
  expect(terminal.screen()).toContain("/b");
  expect(terminal.screen()).not.toContain("/a");
});

test.each([
  [{ minItems: 1 }, 'not "minItems"'],
  [{ list: true, check: () => {} }, 'not "check"'],
  [{ list: true, minItems: 3, maxItems: 2 }, "whole numbers"],
  [{ list: true, minItems: 0.5 }, "whole numbers"],
])("the options %o of a group are refused", (options, problem) => {
  expect(() => form().field("r", route(), "R", options)).toThrow(problem);
});

test("groups nest 64 deep, and no deeper", () => {
  const nest = (depth: number) => (depth === 0 ? form() : form().field("a", nest(depth - 1)));
  expect(JSON.stringify(unattended().newForm().field("a", nest(63)).read())).toHaveLength(64 * 6 + 2);
  expect(() => nest(65)).toThrow("more than 64 deep");
  const endless = () => form().field("a", endless);
  expect(() => unattended().newForm().field("a", endless).read()).toThrow("more than 64 deep");
});
