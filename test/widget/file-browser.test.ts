import { chmodSync, mkdirSync, mkdtempSync, rmdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { fileBrowser } from "../../entries/widget.js";
import { themed } from "../look/support.js";
import { needsPosix } from "../support/posix.js";
import { makeProject } from "../support/project.js";
import { runShell } from "../support/shell.js";

const FILES = { "a.txt": "", "B.txt": "", ".env": "", "src/main.ts": "", "src/deep/x.ts": "" };

function browse(folder: string, options: object, ...pressed: string[]) {
  const { ask, keys, film } = themed({ columns: 200 });
  keys(...pressed);
  const path = ask.path("File", { baseDirectory: folder, widget: fileBrowser(), ...options });
  return { path, film: async () => (await film()).replaceAll(folder, "/work") };
}

test("lists folders first, filters, and comes back to the folder that it left", async () => {
  const keys = ["look", ":sr", "right", "look", "left", "look", ":zz", "enter", "look", "ctrl+u", ":b.", "enter"];
  expect(await browse(makeProject(FILES), { kind: "input-file" }, ...keys).film()).toMatchSnapshot();
});

test.each([
  [{ default: "src/main.ts" }, [], "src/main.ts"],
  [{ default: "src" }, [], "src"],
  [{ default: ".env", kind: "input-file" }, [], ".env"],
  [{ default: "src/main", kind: "output-file" }, [], "src/main"],
  [{ default: "src/main" }, [], "src/main"],
  [{ kind: "directory" }, [":src", "enter", "pagedown", "enter"], "src/deep"],
  [{ kind: "output-file" }, [":a"], "a"],
  [{ kind: "input-file" }, [":a.t"], "a.txt"],
  [{ kind: "input-file" }, [":.e"], ".env"],
  [{ kind: "input-file" }, [":src/deep/x.ts"], "src/deep/x.ts"],
  [{ kind: "input-file" }, [":src/", "enter", ":..", "enter", ":a.txt"], "a.txt"],
  [{ kind: "input-file", widget: fileBrowser({ showHidden: true }) }, [":env"], ".env"],
])("with %o, the keys %j choose %s", (options, keys, name) => {
  const folder = makeProject(FILES);
  expect(browse(folder, options, ...keys, "enter").path).toBe(join(folder, name));
});

test("an optional question has a row for none, and a list gets one path", () => {
  const folder = makeProject({ "a,b": "" });
  expect(browse(folder, { optional: true, kind: "input-file" }, "enter").path).toBeUndefined();
  expect(browse(folder, { list: true }, ":a,b", "enter").path).toEqual([join(folder, "a,b")]);
});

test.each(["q ", "q\\ r", 'q"', "q\n\x1b[8mr"])("the name %j shows on one row, and is given exactly", async (name) => {
  const folder = makeProject({ [name]: "", q: "" });
  const { path, film } = browse(folder, { kind: "input-file" }, ":q", "down", "look", "enter");
  expect(path).toBe(join(folder, name));
  expect(await film()).toContain(`❯ ${name.replace("\n\x1b", "^J^[").trim()}`);
});

test("a loop of links makes no path longer, and one that leads nowhere is refused", async () => {
  const folder = makeProject(FILES);
  needsPosix("symbolic links");
  symlinkSync("..", join(folder, "src/up"));
  symlinkSync("two", join(folder, "one"));
  symlinkSync("one", join(folder, "two"));
  const round = Array(50).fill([":src", "enter", ":up", "enter"]).flat();
  const { path, film } = browse(
    folder,
    { kind: "input-file" },
    ...round,
    ":one",
    "enter",
    "look",
    "ctrl+u",
    ":a.txt",
    "enter",
  );
  expect(path).toBe(join(folder, "a.txt"));
  expect(await film()).toMatch(/link|ELOOP/);
});

test("an unreadable folder says so, and can be left", async () => {
  // Root reads any folder, so the program becomes another user, who cannot enter this run's temporary folder.
  const folder = mkdtempSync("/tmp/textio-");
  onTestFinished(() => {
    rmdirSync(join(folder, "locked"));
    rmSync(folder, { recursive: true });
  });
  chmodSync(folder, 0o755);
  mkdirSync(join(folder, "locked"), 0);
  writeFileSync(join(folder, "open.txt"), "");
  const app = `import { TextIO } from "textio";
    import { TestTerminal } from "textio/testing";
    import { fileBrowser } from "textio/widget";
    function browse(look) {
      const terminal = new TestTerminal().type("lock\\n").inspect(look).press("left").type("open\\n");
      return new TextIO(terminal).ask.path("File", { baseDirectory: "${folder}", widget: fileBrowser() });
    }
    // The first run loads the code.
    browse(() => {});
    if (process.getuid() === 0) process.seteuid(65534);
    console.log(browse(console.log));`;
  const { stdout } = await runShell(makeProject({ "app.js": app }), "node app.js");
  expect(stdout).toMatch(/locked\/\n.*Permission to read it is denied.*open\.txt\n$/s);
});

test("of 100,000 entries, a window is drawn, and the filter reaches the last", () => {
  const browser = fileBrowser();
  const first = browser.init({ type: "path", kind: "input-file", baseDirectory: makeProject() }) as { folder: object };
  // Making that many files would take longer than all the other tests together.
  const entries = Array.from({ length: 100_000 }, (_, n) => ({ name: `f${n}`, folded: `f${n}`, isFolder: false }));
  const widget = { ...browser, init: () => ({ ...first, folder: { ...first.folder, entries } }) };
  const { ask, terminal } = themed({ columns: 200 });
  const screens: string[] = [];
  terminal
    .type("f")
    .press("pagedown")
    .inspect((screen) => screens.push(screen))
    .type("99999\n");
  expect(ask.path("File", { widget })).toMatch(/f99999$/);
  expect(screens[0].match(/ f\d+/g)).toHaveLength(10);
  expect(screens[0]).toContain("11/100000");
});
