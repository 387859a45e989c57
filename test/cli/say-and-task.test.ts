import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/project.js";
import { KEYS } from "../support/pty.js";
import { projectWithCommand, run } from "./support.js";

test("say prints on stderr, and refuses an unknown kind", async () => {
  const { stdout, stderr } = await run("textio say warn Low disk; textio say shout x; echo $?");
  expect(stdout).toBe("2\n");
  expect(stderr).toMatch(/^Warning: Low disk\ntextio: Unknown kind "shout"/);
});

test("a task uses no shell, gives its command's stdout and status, and its stderr only if it fails", async () => {
  const { stdout, stderr } = await run(`
    textio task One -- echo '$HOME; *' --help
    textio task Two -- sh -c 'echo quiet >&2'
    textio task Three -- sh -c 'echo why >&2; exit 7'; echo $?
    textio task Four -- no-such-command; echo $?`);
  expect(stdout).toBe("$HOME; * --help\n7\n127\n");
  expect(stderr).toMatchInlineSnapshot(`
    "One...
    One  done
    Two...
    Two  done
    Three...
    Three  failed
    why
    Four...
    Four  failed
    textio: "no-such-command" was not found.
    "
  `);
});

test("a task passes a signal on, and waits for its command", async () => {
  const child = `process.on("SIGTERM", () => process.exit(9)); process.kill(process.ppid); setInterval(() => {}, 1000)`;
  expect((await run(`textio task Wait -- node -e '${child}'; echo $?`)).stdout).toBe("9\n");
});

test("Ctrl+C reaches a task's command, and ends the script", async () => {
  const terminal = projectWithCommand().inTerminal(
    "textio task Wait -- sh -c 'echo ready; exec sleep 60'; echo went on",
  );
  await terminal.waitFor("ready");
  terminal.type(KEYS.ctrl("c"));
  expect(await terminal.exited).toBe(130);
  expect(terminal.text()).toContain("■ Wait");
  expect(terminal.text()).not.toContain("went on");
});

const ARCHIVE = `mkdir data; TMPDIR=$PWD sh ${join(ROOT, "demo/archive.sh")}`;
const ADMIN = `ADMIN_HISTORY=history node ${join(ROOT, "demo/admin.js")}`;

test("the shell demo runs in a terminal and through a pipe", async () => {
  const terminal = projectWithCommand().inTerminal(ARCHIVE);
  await terminal.waitFor("Folder");
  terminal.type("data\r");
  await terminal.waitFor("Name of the archive");
  terminal.type("mine\r");
  expect(await terminal.exited).toBe(0);
  expect(terminal.text()).toMatch(/✔ Packing .*data\n✔ Measuring\n● Wrote .*mine.tar.gz, of \d+/s);
  expect((await run(ARCHIVE, "data\n\n")).stderr).toMatch(/Measuring {2}done\nWrote .*backup.tar.gz, of \d+ bytes/);
});

test("the admin demo runs in a terminal, and its next run has its history", async () => {
  const project = projectWithCommand();
  const terminal = project.inTerminal(`${ADMIN}; echo again; ${ADMIN}`, { TEXTIO_THEME: undefined });
  const steps = [
    ["admin", "upgrade\r"],
    ["Works in London", "free\r"],
    [/business plan.\n\? admin/, "backup\r"],
    ["Works in London", "\t"],
    ["1 selected", "grace\r"],
    ["Press Enter to continue", "\r"],
    [/Grace Hopper\n\? admin/, "users\r\r"],
    [/again\n\? admin/, `${KEYS.up}\r\r`],
  ] as const;
  for (const [shown, keys] of steps) {
    await terminal.waitFor(shown);
    terminal.type(keys);
  }
  expect(await terminal.exited).toBe(0);
  expect(`\n${terminal.text()}\n`).toMatchInlineSnapshot(`
    "
    ✔ admin  upgrade
    ✔ User  山田 花子
    ✔ 山田 花子 is on the business plan.
    ✔ admin  backup
    ✔ Users  Ada Lovelace, Grace Hopper
    ✔ Back up Ada Lovelace
    ✔ Back up Grace Hopper
    ✔ admin  users
    name          city       plan      seats
    ────────────  ─────────  ────────  ─────
    Ada Lovelace  London     team         12
    山田 花子     東京       business      1
    Grace Hopper  Arlington  business   1500
    Émile Baudot             free          3
    ✔ admin  (none)
    again
    ✔ admin  users
    name          city       plan      seats
    ────────────  ─────────  ────────  ─────
    Ada Lovelace  London     team         12
    山田 花子     東京       free          1
    Grace Hopper  Arlington  business   1500
    Émile Baudot             free          3
    ✔ admin  (none)
    "
  `);
  expect(readFileSync(join(project.folder, "history"), "utf8")).toBe('"upgrade"\n"backup"\n"users"\n');
});

test("the admin demo runs through a pipe", async () => {
  const { stdout, status } = await run(ADMIN, "upgrade\n4\nbackup\nada\n1\n\n\nusers\n");
  expect(status).toBe(0);
  expect(stdout).toContain("Back up Ada Lovelace  done");
  expect(stdout).toMatch(/^Émile Baudot +business +3$/m);
});
