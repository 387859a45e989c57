import { createRequire } from "node:module";
import xterm from "@xterm/headless";

// The addon misreads its tables when Node puts them in a pooled buffer.
const { poolSize } = Buffer;
Buffer.poolSize = 0;
const graphemes = createRequire(import.meta.url)("@xterm/addon-unicode-graphemes");
Buffer.poolSize = poolSize;

/** What a person would see of a byte stream, by way of a real terminal emulator. */
export function createScreen(columns: number, rows: number) {
  const emulator = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true, scrollback: 5000 });
  emulator.loadAddon(new graphemes.UnicodeGraphemesAddon());
  const buffer = () => emulator.buffer.active;
  const lines = () =>
    Array.from({ length: buffer().length }, (_, row) => buffer().getLine(row)?.translateToString(true).trimEnd() ?? "");
  return {
    emulator,
    write: (data: string | Uint8Array) => new Promise<void>((resolve) => emulator.write(data, resolve)),
    /** All rows, those scrolled away included, without trailing spaces. */
    text: () => lines().join("\n").trimEnd(),
    cursor: () => ({ row: buffer().baseY + buffer().cursorY, column: buffer().cursorX }),
    /** The cell where `text` last starts, in a row that has no wide character before it. */
    cellAt(text: string) {
      const row = lines().findLastIndex((line) => line.includes(text));
      const cell = buffer()
        .getLine(row)
        ?.getCell(lines()[row]?.indexOf(text) ?? 0);
      if (!cell) throw new Error(`No "${text}" on the screen:\n${lines().join("\n")}`);
      return cell;
    },
  };
}
