import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { cleanEnv, makeProject } from "../support/project.js";

const PRELUDE = `const { ask, askAsync, CancelledError, MockTextTerminal, TextIO } = textio;
class Leaving extends MockTextTerminal { read() { throw new CancelledError(); } async readAsync() { this.read(); } }
const io = new TextIO(new Leaving());
const cancel = () => { try { io.ask.string("Name"); } finally { console.log("finally"); } };
const cancelAsync = async () => { try { await io.askAsync.string("Name"); } finally { console.log("finally"); } };
`;
const CANCELLED = { status: 130, stdout: "finally\n", stderr: 'Cancelled. Prompt: "Name".\n' };
const TRACE = /\n {4}at /;

const project = (body: string) =>
  makeProject({
    "app.mjs": `import * as textio from "textio";\n${PRELUDE}${body}`,
    "app.cjs": `const textio = require("textio");\n${PRELUDE}${body}`,
  });

function node(cwd: string, args: string[], env = {}) {
  const program = process.env.TEXTIO_TEST_NODE ?? process.execPath;
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env: cleanEnv(env), input: "", encoding: "utf8" });
  return { status, stdout, stderr };
}

const run = (body: string, env = {}) => node(project(body), ["app.mjs"], env);

describe("an uncaught cancel runs finally blocks, and ends with its message and status 130", () => {
  test.each([
    ["at the top of a CommonJS module", "cancel();", "app.cjs"],
    ["at the top of an ES module", "cancel();", "app.mjs"],
    ["under a top-level await", "await cancelAsync();", "app.mjs"],
    ["as an unhandled rejection", "cancelAsync(); setInterval(() => {}, 1000);", "app.cjs"],
    ["as a strict unhandled rejection", "cancelAsync();", "--unhandled-rejections=strict app.mjs"],
    ["in a timer, with source maps", "setTimeout(cancel);", "--enable-source-maps app.mjs"],
  ])("%s", (_, body, args) => {
    expect(node(project(body), args.split(" "))).toEqual(CANCELLED);
  });

  test("in a minified bundle", () => {
    const folder = project("cancel();");
    const [entry, outfile] = [join(folder, "app.cjs"), join(folder, "bundle.cjs")];
    buildSync({ entryPoints: [entry], outfile, bundle: true, minify: true, platform: "node", logLevel: "error" });
    expect(node(folder, ["bundle.cjs"])).toEqual(CANCELLED);
  });
});

test.each([
  ['ask.int("Age")', {}, /^The input ended.*"Age"\.\n$/],
  ['ask.int("Age")', { TEXTIO_NO_INPUT: "1" }, /^No answer to "Age".*\n$/],
  ['ask.int("Age")', { TEXTIO_ANSWER_AGE: "x" }, /^The answer to "Age".*\n$/],
  ["throw new textio.ReadTimeoutError()", {}, /^No answer was given in time\.\n$/],
])("%s with %j ends with one line and status 1", (body, env, stderr) => {
  expect(run(body, env)).toMatchObject({ status: 1, stderr: expect.stringMatching(stderr) });
});

test("TEXTIO_DEBUG brings the trace back, and keeps the status", () => {
  expect(run("cancel();", { TEXTIO_DEBUG: "1" })).toMatchObject({ status: 130, stderr: expect.stringMatching(TRACE) });
});

test.each(['throw new Error("mine")', "throw null", 'ask.int("Q", { min: 2, max: 1 })'])(
  "after a caught cancel, %s ends as it does without one",
  (fault) => {
    const folder = project(`if (process.env.FIRST) try { io.ask.string("Name"); } catch {}\n${fault};`);
    const plain = node(folder, ["app.mjs"]);
    expect(plain.stderr).toContain("Node.js v");
    expect(node(folder, ["app.mjs"], { FIRST: "1" })).toEqual(plain);
  },
);

test.each([
  ["uncaughtException", "cancel()"],
  ["unhandledRejection", "cancelAsync()"],
])("a program's %s listener gets the error and decides", (event, call) => {
  const body = `try { io.ask.string("Earlier"); } catch {}
process.once("${event}", (error) => { console.log(error.name); setTimeout(() => console.log("goes on")); });
${call};`;
  expect(run(body)).toEqual({ status: 0, stdout: "finally\nCancelledError\ngoes on\n", stderr: "" });
});

test("nothing listens before the first such error, and one monitor after many", () => {
  const { stdout } = run(`const events = ["uncaughtException", "unhandledRejection", "uncaughtExceptionMonitor"];
const count = () => console.log(events.map((event) => process.listenerCount(event)).join());
count();
for (let turn = 0; turn < 20; turn++) try { io.ask.string("Name"); } catch {}
count();`);
  expect(stdout).toBe("0,0,0\n0,0,1\n");
});

test("a caught error's stack has its name, its message and the program's own call", () => {
  const body = 'function setUp() { ask.int("Age"); }\ntry { setUp(); } catch (error) { console.log(error.stack); }';
  expect(run(body, { TEXTIO_NO_INPUT: "1" }).stdout).toMatch(/^MissingAnswerError: No answer[\s\S]*\n {4}at setUp /);
});

test("a worker's error reaches the thread that started it", () => {
  const body = `import { isMainThread, Worker } from "node:worker_threads";
if (isMainThread) new Worker(new URL(import.meta.url)).on("error", (error) => console.log(error.code));
else io.ask.string("Name");`;
  expect(run(body)).toEqual({ status: 0, stdout: "ERR_TEXTIO_CANCELLED\n", stderr: "" });
});

test("Node's test runner reports a stray cancel as a failure, and runs the next test", () => {
  const { status, stdout } = run(`import { test } from "node:test";
test("first", () => new Promise(() => setTimeout(cancel)));
test("second", () => console.log("second ran"));`);
  expect(status).toBe(1);
  expect(stdout).toContain("second ran");
});

test("an error in an exit listener is still told", () => {
  expect(run('process.on("exit", cancel);')).toEqual(CANCELLED);
});

test("the status holds in a program that has replaced process.exit", () => {
  expect(run("process.exit = () => {}; cancel();")).toEqual(CANCELLED);
});

test("the program's own error keeps its trace, even with the code of ours", () => {
  const body = 'try { cancel(); } catch (error) { throw Object.assign(new Error("mine"), error); }';
  expect(run(body)).toMatchObject({ status: 1, stderr: expect.stringMatching(TRACE) });
});
