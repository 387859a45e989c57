// Records demo/tool/create-service.js in a real pseudo-terminal, and writes docs/images/terminal.svg.
import { writeFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { animatedSvg } from "./picture/animated-svg.js";

const SIZE = { cols: 76, rows: 24 };
const SHOWN_ROWS = 12;
const DEMO = ["create-service.js", "--port", "3000"];
const [ENTER, BACKSPACE, DOWN, RIGHT, LEFT] = ["\r", "\x7f", "\x1b[B", "\x1b[C", "\x1b[D"];

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const emulator = new xterm.Terminal({ ...SIZE, allowProposedApi: true });
const pty = spawn(process.execPath, DEMO, {
  ...SIZE,
  cwd: "demo/tool",
  env: { LANG: "C.UTF-8", TERM: "xterm-256color" },
});
pty.onData((data) => emulator.write(data));

const rows = () => Array.from({ length: SIZE.rows }, (_, row) => emulator.buffer.active.getLine(row));
const text = () => rows().reduce((all, row) => `${all}${row.translateToString(true).trimEnd()}\n`, "");
// The times are set here and not measured, so a busy machine draws the same picture.
const frames = [];

/** Keeps the screen for so many milliseconds, once it shows `awaited`. */
async function shoot(awaited, time, { isStill = false } = {}) {
  for (let tries = 0; !awaited.test(text()); tries++) {
    if (tries > 2000) throw new Error(`The demo never showed ${awaited}:\n${text()}`);
    await delay(10);
  }
  if (text().trimEnd().split("\n").length > SHOWN_ROWS)
    throw new Error(`The demo has outgrown the picture:\n${text()}`);
  const { cursorX: column, cursorY: row } = emulator.buffer.active;
  const cells = rows()
    .slice(0, SHOWN_ROWS)
    .map((line) => Array.from({ length: SIZE.cols }, (_, at) => line.getCell(at)));
  frames.push({ cells, cursor: { column, row }, time, isStill });
}

function press(key, awaited, time, options) {
  pty.write(key);
  return shoot(awaited, time, options);
}

async function type(label, answer, shown = answer) {
  for (const [index, key] of [...answer].entries()) {
    await press(key, new RegExp(`${label} {2}${shown.slice(0, index + 1)}\n`), index + 1 < answer.length ? 110 : 450);
  }
}

try {
  await shoot(/Service name/, 1000);
  await type("Service name", "shop!");
  await press(ENTER, /✖ Service name/, 1600);
  await press(BACKSPACE, /\? Service name {2}shop\n/, 600);
  await press(ENTER, /❯ postgres.*filter/s, 800);
  await press(DOWN, /❯ none/, 600);
  await press(ENTER, /❯ ◉ lint.*filter/s, 800);
  await press(DOWN, /❯ ◯ test/, 450);
  await press(" ", /2 of 3.*❯ ◉ test/s, 1000, { isStill: true });
  await press(ENTER, /● Yes/, 700);
  await press(RIGHT, /● No/, 550);
  await press(LEFT, /● Yes/, 550);
  await press(ENTER, /Registry token\n/, 500);
  await type("Registry token", "12345678", "••••••••");
  await press(ENTER, /characters\./, 4000);
} finally {
  pty.kill();
}
writeFileSync("docs/images/terminal.svg", animatedSvg(frames, `node ${DEMO.join(" ")}`));
