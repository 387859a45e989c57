// Draws docs/images/terminal.svg from the screen of `npm start` in a real pseudo-terminal.
import { writeFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";

const [COLUMNS, ROWS] = [62, 10];
const CELL = { width: 9, height: 21 };
const MARGIN = 18;
const PALETTE = ["#484f58", "#ff7b72", "#3fb950", "#d29922", "#58a6ff", "#bc8cff", "#39c5cf", "#b1bac4"];
const STEPS = [
  ["Username", "ann\r"],
  ["Password", "secret1\r"],
  ["Age", "30\r"],
  ["January", "ber"],
  ["1/4", "\x1b[B"],
  ["2/4", ""],
];

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const emulator = new xterm.Terminal({ cols: COLUMNS, rows: ROWS + 12, allowProposedApi: true });
const env = { LANG: "C.UTF-8", TERM: "xterm-256color" };
const pty = spawn(process.execPath, ["demo/user-data.js"], { cols: COLUMNS, rows: emulator.rows, env });
emulator.write("$ npm start\r\n");
pty.onData((data) => emulator.write(data));
const lines = () => Array.from({ length: ROWS }, (_, row) => emulator.buffer.active.getLine(row));

for (const [awaited, keys] of STEPS) {
  for (let tries = 0; !lines().some((line) => line.translateToString().includes(awaited)); tries++) {
    if (tries > 500) throw new Error(`The demo never showed "${awaited}".`);
    await delay(20);
  }
  pty.write(keys);
}

function attributesOf(cell) {
  const color = cell.isFgPalette() ? ` fill="${PALETTE[cell.getFgColor()]}"` : "";
  const weight = cell.isBold() ? ' font-weight="bold"' : "";
  return (
    color + weight + (cell.isDim() ? ' opacity="0.6"' : "") + (cell.isUnderline() ? ' text-decoration="underline"' : "")
  );
}

/** Each character has its own place, so the columns hold in any font. */
function drawLine(line, row) {
  const runs = [];
  for (let column = 0; column < COLUMNS; column++) {
    const cell = line.getCell(column);
    if (cell.getChars().trim() === "") continue;
    const attributes = attributesOf(cell);
    if (runs.at(-1)?.attributes !== attributes) runs.push({ attributes, places: [], text: "" });
    runs.at(-1).places.push(MARGIN + column * CELL.width);
    runs.at(-1).text += cell.getChars().replace("&", "&amp;").replace("<", "&lt;");
  }
  const y = MARGIN + row * CELL.height + 15;
  return runs.map(
    ({ attributes, places, text }) => `<text x="${places.join(" ")}" y="${y}"${attributes}>${text}</text>`,
  );
}

const size = `width="${COLUMNS * CELL.width + 2 * MARGIN}" height="${ROWS * CELL.height + 2 * MARGIN}"`;
const font = 'font-family="Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="15"';
const svg = [
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font} fill="#e6edf3">`,
  `<rect ${size} rx="8" fill="#0d1117"/>`,
  ...lines().flatMap(drawLine),
  "</svg>\n",
];
writeFileSync("docs/images/terminal.svg", svg.join("\n"));
pty.kill();
