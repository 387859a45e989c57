import { keepingStyleCodes, type Message, visibleLines } from "../../../core/index.js";
import { type Line, spaces, styledLines, widthOf } from "../screen/cells.js";
import { wrap } from "../screen/wrap.js";
import { printable, type SayTheme, under } from "./theme.js";

// A box's two sides, and a margin of two cells within each.
const BOX_WIDTH = 6;
const LEAST_BOXED = 8;
// A box cuts a word that is wider than its rows. One longer than this is a URL or a key, which people copy.
const LONGEST_CUT = 30;
/** Laying text out takes about a hundred bytes for each character, so longer text is left for the terminal to wrap. */
export const MAX_LAID_OUT: number = 128 * 1024;

/** A space that hangs past a row's end would make the terminal wrap. */
function trimmed(row: Line): Line {
  return row.slice(0, row.findLastIndex((cell) => cell.text !== " ") + 1);
}

const wrapped = (lines: readonly Line[], width: number, cutsWords = false): Line[] =>
  lines.flatMap((line) => wrap(line, Math.max(2, width), cutsWords ? 0 : line.length).map(trimmed));

/** Text beside a symbol, with its further rows beside `rail`. */
export function hanging(symbol: Line, text: readonly Line[], theme: SayTheme, columns: number, rail?: Line): Line[] {
  const first = theme.gutter(symbol);
  const further = under(first, rail ?? theme.symbols.rail);
  return wrapped(text, columns - widthOf(first)).map((row, index) => [...(index === 0 ? first : further), ...row]);
}

function noteLines({ text, title = "" }: Message, theme: SayTheme, columns: number): Line[] {
  const room = columns - BOX_WIDTH;
  const heading = title === "" ? [] : styledLines(title, theme.heading);
  const given = styledLines(text, theme.text);
  const hasLongWord = wrapped([...heading, ...given], room).some((row) => widthOf(row) > Math.max(room, LONGEST_CUT));
  if (room < LEAST_BOXED || hasLongWord) return wrapped([...heading, ...given], columns);
  const [topLeft = [], topRight = [], bottomLeft = [], bottomRight = [], across = [], side = []] =
    theme.symbols.box.map((cell) => [cell]);
  const rule = (length: number): Line => Array.from({ length }, () => across).flat();
  const headings = wrapped(heading, room, true);
  // A title that takes several rows goes inside.
  const inBorder = headings.length === 1 ? (headings.pop() as Line) : [];
  const body = [...headings, ...wrapped(given, room, true)];
  const width = body.reduce((widest, row) => Math.max(widest, widthOf(row)), widthOf(inBorder));
  const label = inBorder.length === 0 ? [] : [...spaces(1), ...inBorder, ...spaces(1)];
  return [
    [...topLeft, ...across, ...label, ...rule(width + 3 - widthOf(label)), ...topRight],
    ...body.map((row) => [...side, ...spaces(2), ...row, ...spaces(width + 2 - widthOf(row)), ...side]),
    [...bottomLeft, ...rule(width + 4), ...bottomRight],
  ];
}

/** The rows of a message. Only one with a word that is too long for any is wider than `columns`. */
function messageLines(message: Message, theme: SayTheme, columns: number): Line[] {
  const { kind } = message;
  const { symbols, spacing } = theme;
  if (kind === "note") return [...spacing, ...noteLines(message, theme, columns)];
  const text = styledLines(message.text, kind === "title" ? theme.heading : theme.text);
  if (kind === "title") return hanging(symbols.title, text, theme, columns);
  if (kind !== "end" && kind !== "cancel") {
    const symbol = symbols[kind === "plain" ? "rail" : kind === "error" ? "failure" : kind];
    return [...spacing, ...hanging(symbol, text, theme, columns)];
  }
  // With no rail to close, an end without words has nothing to show.
  if (message.text === "" && symbols.rail.length === 0) return [];
  return [...spacing, ...hanging(symbols[kind], text, theme, columns, []), ...spacing.map(() => [])];
}

/** Pieces that end within no character, escape sequence or line end. */
function* piecesOf(text: string): Generator<string> {
  for (let start = 0; start < text.length; ) {
    const piece = text.slice(start, start + MAX_LAID_OUT);
    const unfinished = /(\x1b[[\d;:]*|[\r\ud800-\udbff])$/.exec(piece.slice(-64))?.[0].length ?? 0;
    const length = start + piece.length < text.length ? piece.length - unfinished : piece.length;
    yield piece.slice(0, length);
    start += length;
  }
}

/** The text that prints a message, in one piece or in several. */
export function* messageText(message: Message, theme: SayTheme, columns: number): Generator<string> {
  const { text, title = "" } = message;
  if (text.length + title.length <= MAX_LAID_OUT) return yield printable(messageLines(message, theme, columns));
  const kind = message.kind === "note" ? "plain" : message.kind;
  yield printable(messageLines({ kind, text: "" }, theme, columns)).slice(0, -1);
  for (const piece of piecesOf(title ? `${title}\n${text}` : text)) yield keepingStyleCodes(piece, visibleLines);
  yield "\n";
}
