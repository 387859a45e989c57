import { expect, test } from "vitest";
import { TextIO } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { kindOfProperty } from "../../packages/core/index.js";
import { THEMES } from "../../packages/core/properties/themes.js";
import { makeProject } from "../support/project.js";
import { startPty } from "../support/pty.js";
import { TOOLS, themed } from "./support.js";

const APP = `import { execSync } from "node:child_process";
import { ask } from "textio";
const answers = [ask.int("Port", { default: 80 }), ask.confirm("TLS?"), ask.choice("Size", ["small", "large"])];
answers.push(ask.string("Name", { check: () => void execSync("echo from a child", { stdio: "inherit" }) }));
console.log(JSON.stringify(answers));`;
const KEYS = "x\r\ryes\r2\rshop\r";

test.each(Object.keys(THEMES))("a file can say all that %s does", (name) => {
  for (const [key, value] of Object.entries(THEMES[name])) expect(kindOfProperty(key)?.parse(value), key).toBeDefined();
  const [built, own] = [themed({ theme: name }), themed({ theme: "classic", properties: THEMES[name] })];
  for (const { ask, keys } of [built, own]) {
    keys(":x\n", ":1\n", "space", "enter");
    ask.int("N");
    ask.choices("Tools", TOOLS);
  }
  expect(own.terminal.getRawOutput()).toBe(built.terminal.getRawOutput());
});

test("a colour, a symbol and a prefix of the user's win over the theme", async () => {
  const properties = { "symbol.done": "OK", "input.color": "magenta", "warn.prompt.color": "yellow" };
  const { io, keys, emulate } = themed({ properties });
  keys(":abc\n");
  io.newStringInputReader().withPropertiesPrefix("warn").read("Name");
  const screen = await emulate();
  expect(screen.text()).toBe("OK Name  abc");
  expect(["Name", "abc"].map((text) => screen.cellAt(text).getFgColor())).toEqual([3, 5]);
});

test("a program's default theme gives way to the user's", () => {
  const screens = [undefined, "modern" as const].map((theme) => {
    const terminal = new TestTerminal({ theme }).type("1\n");
    terminal.getProperties().put("theme.default", "guide");
    new TextIO(terminal).ask.int("N");
    return terminal.screen();
  });
  expect(screens.map((screen) => screen.includes("│"))).toEqual([true, false]);
});

test.each([undefined, "guide", "classic"])("keys sent at once give the same answers under %s", async (theme) => {
  const pty = startPty(makeProject({ "app.js": APP }), "node app.js", { env: { TEXTIO_THEME: theme } });
  await pty.waitFor("Port");
  pty.type(KEYS);
  await pty.waitFor('[80,true,"large","shop"]');
  expect(pty.text()).toContain("from a child");
  expect(pty.text().match(/Name/g)).toHaveLength(1);
});

test("an unknown theme warns, and a narrower window leaves nothing behind", async () => {
  const pty = startPty(makeProject({ "app.js": APP }), "node app.js", { env: { TEXTIO_THEME: "neon" } });
  await pty.waitFor("? Port");
  expect(pty.text()).toContain('"neon", but expected one of modern');
  pty.type("\ry\r");
  await pty.waitFor("type to filter");
  pty.resize(30, 24);
  pty.type("\x0e\x10");
  await pty.waitFor(/Yes\n\? Size\n {2}❯ small\n {4}large\n {2}↑↓ move · enter select$/);
  pty.type("\r");
  await pty.waitFor(/\n✔ Port {2}80\n✔ TLS\? {2}Yes\n✔ Size {2}small\n\? Name$/);
});
