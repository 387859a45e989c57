// Whole processes: the demo's tool, and `textio form`.
import { join } from "node:path";
import { expect, test } from "vitest";
import { converse } from "../programs/support.js";
import { makeProject, ROOT } from "../support/project.js";
import { runShell } from "../support/shell.js";

const TOOL = join(ROOT, "demo/tool/create-service.js");
const run = (command: string, env = {}, input = "") =>
  runShell(makeProject(), command, { env: { TOOL, ...env }, input });

test("a caller with stdin closed finishes in three runs from the output alone, and has seen every default", async () => {
  const [env, args] = [{}, new Set<string>()];
  let seen = "";
  for (let runs = 1; ; runs++) {
    const { status, stdout, stderr } = await run(`node "$TOOL" ${[...args].join(" ")} <&-`, env);
    if (status === 0) {
      expect(stdout).toContain(
        '"port":8080,"db":{"kind":"postgres","host":"examples","pool":10},"tools":["lint"],"git":true',
      );
      break;
    }
    expect(runs, stderr).toBeLessThan(3);
    seen += stderr;
    for (const [, verb, way, accepted] of stderr.matchAll(/^No answer.* (Pass|Set) (\S+)\. It accepts: (.*)/gm)) {
      const value = /a choice of '(.*?)'/.exec(accepted)?.[1] ?? "examples";
      if (verb === "Set") env[way] = value;
      else args.add(`${way}=${value}`);
    }
    for (const [, flag] of stderr.matchAll(/^With (--\S+), the defaults/gm)) args.add(flag);
  }
  for (const shown of [
    /--port.*default 8080/,
    /--db-pool.*default 10/,
    /--tools.*default 'lint'/,
    /--git.*default 'Y'/,
  ])
    expect(seen).toMatch(shown);
});

test("the help goes to stdout with status 0 and fits the window, and a fault to stderr with status 2", async () => {
  const [help, fault] = await Promise.all([
    run('node "$TOOL" --help -Dtextio.locale=ja', { COLUMNS: "60" }),
    run('node "$TOOL" --prot'),
  ]);
  expect(help).toEqual({ status: 0, stdout: expect.stringMatching(/^使い方/), stderr: "" });
  const rows = help.stdout.split("\n").filter((line) => line.startsWith(" "));
  expect(Math.max(...rows.map((line) => line.replace(/[\u2e80-\uffff]/g, "xx").length))).toBeLessThanOrEqual(60);
  expect(fault).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(/^Unknown option "--prot"/) });
});

test("the printed command runs as it stands", async () => {
  const folder = makeProject();
  const first = await runShell(folder, `node '${TOOL}' shop`, { input: "\n1\nit's $(here)\n\n2,3\nn\ns3cret-token\n" });
  const [command, result] = first.stdout.trimEnd().split("\n").slice(-2);
  const again = await runShell(folder, command, { env: { TEXTIO_ANSWER_TOKEN: "s3cret-token" } });
  expect(again).toEqual({ status: 0, stdout: `${result}\n`, stderr: "" });
});

test("under the json terminal, the report is one failed event", async () => {
  const { of, status } = await converse(makeProject(), [TOOL, "--port", "1", "--db-kind", "none"]).finish();
  expect([status, of("question")]).toEqual([2, []]);
  expect(of("failed")).toMatchObject([
    {
      missing: [
        { key: "name", flag: "--name" },
        { key: "token", variable: "TEXTIO_ANSWER_TOKEN" },
      ],
      refused: [{ key: "port", source: "--port", min: 1024 }],
      defaults: [
        { flag: "--tools", default: ["lint"] },
        { flag: "--git", default: true },
      ],
    },
  ]);
});

test("textio form prints JSON, and takes flags, variables and a pipe", async () => {
  const properties = { name: { type: "string" }, port: { type: "integer" }, git: { type: "boolean" } };
  const folder = makeProject({ "s.json": JSON.stringify({ properties, required: ["name"] }), "bad.json": "{" });
  const env = { CLI: join(ROOT, "dist/cli.js"), TEXTIO_ANSWER_GIT: "no" };
  const [done, help, fault, bad] = await Promise.all(
    ["s.json --port 3", "s.json --help", "s.json --port x", "bad.json"].map((args) =>
      runShell(folder, `node "$CLI" form ${args}`, { env, input: "shop\n" }),
    ),
  );
  expect(done).toEqual({ status: 0, stdout: '{"name":"shop","port":3,"git":false}\n', stderr: "Name: \n" });
  expect(help).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage: textio form s.json.*--port/s) });
  expect([fault.status, fault.stdout, bad.status]).toEqual([2, "", 1]);
  expect(bad.stderr).toMatch(/^textio: The schema "bad.json" cannot be read: .*\n$/);
});
