// Turns screens of an emulator into an SVG that loops by CSS alone, because an <img> runs no script.
const CELL = { width: 9, height: 21 };
const MARGIN = 18;
const TITLE_HEIGHT = 30;
const [BACKGROUND, FOREGROUND] = ["#0d1117", "#e6edf3"];
const PALETTE = ["#484f58", "#ff7b72", "#3fb950", "#d29922", "#58a6ff", "#bc8cff", "#39c5cf", "#b1bac4"];

const left = (column) => MARGIN + column * CELL.width;
const top = (row) => TITLE_HEIGHT + MARGIN / 2 + row * CELL.height;
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const colorOf = (cell) => (cell.isFgPalette() ? PALETTE[cell.getFgColor()] : FOREGROUND);

function attributesOf(cell) {
  const color = cell.isInverse() ? BACKGROUND : colorOf(cell);
  return [
    color === FOREGROUND ? "" : ` fill="${color}"`,
    cell.isBold() ? ' font-weight="bold"' : "",
    cell.isDim() ? ' opacity=".6"' : "",
  ].join("");
}

const box = (column, row, width, fill) =>
  `<rect x="${left(column)}" y="${top(row)}" width="${width}" height="${CELL.height - 1}" fill="${fill}"/>`;

/** Each character has its own place, so the columns hold in any font. */
function shapesOfRow(cells, row) {
  const runs = [];
  for (const [column, cell] of cells.entries()) {
    if (cell.getChars().trim() === "") continue;
    const attributes = attributesOf(cell);
    if (runs.at(-1)?.attributes !== attributes) runs.push({ attributes, cell, columns: [], text: "" });
    runs.at(-1).columns.push(column);
    runs.at(-1).text += escaped(cell.getChars());
  }
  return runs.map(({ attributes, cell, columns, text }) => {
    const width = (columns.at(-1) - columns[0] + 1) * CELL.width;
    const behind = cell.isInverse() ? box(columns[0], row, width, colorOf(cell)) : "";
    return `${behind}<text x="${columns.map(left).join(" ")}" y="${top(row) + 15}"${attributes}>${text}</text>`;
  });
}

/** Each shape is drawn once, in a group with the others that show in the same frames. */
function groupsOf(frames) {
  const shownIn = new Map();
  for (const [index, { cells, cursor }] of frames.entries()) {
    const caret = box(cursor.column, cursor.row, 2, FOREGROUND);
    for (const shape of [...cells.flatMap(shapesOfRow), caret]) {
      shownIn.set(shape, [...(shownIn.get(shape) ?? []), index]);
    }
  }
  const groups = new Map();
  for (const [shape, indexes] of shownIn) {
    if (!groups.has(`${indexes}`)) groups.set(`${indexes}`, { indexes, shapes: [] });
    groups.get(`${indexes}`).shapes.push(shape);
  }
  return [...groups.values()];
}

/** A frame is `{ cells, cursor, time, isStill }`. The one with `isStill` shows where nothing moves. */
export function animatedSvg(frames, title) {
  const timeOf = (some) => some.reduce((sum, { time }) => sum + time, 0);
  const total = timeOf(frames);
  const still = frames.findIndex(({ isStill }) => isStill);
  const groups = groupsOf(frames);
  const keyframes = groups.map(({ indexes }, id) => {
    const changes = frames.flatMap((_, index) => {
      const shows = indexes.includes(index);
      if (index > 0 && shows === indexes.includes(index - 1)) return [];
      return `${Number(((100 * timeOf(frames.slice(0, index))) / total).toFixed(2))}%{opacity:${Number(shows)}}`;
    });
    return `#g${id}{animation-name:k${id}}@keyframes k${id}{${changes.join("")}}`;
  });
  const { cells } = frames[0];
  const [width, height] = [left(cells[0].length) + MARGIN, top(cells.length) + MARGIN / 2];
  const size = `width="${width}" height="${height}"`;
  const font = 'font-family="Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="15"';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}" ${font} fill="${FOREGROUND}">`,
    `<title>${escaped(title)}</title>`,
    "<style>",
    `g{animation:${total}ms step-end infinite}`,
    "@media (prefers-reduced-motion:reduce){g{animation:none!important}}",
    ...keyframes,
    "</style>",
    `<rect ${size} rx="8" fill="${BACKGROUND}"/>`,
    ...[1, 3, 2].map((color, at) => `<circle cx="${left(0.5 + 2 * at)}" cy="17" r="5" fill="${PALETTE[color]}"/>`),
    `<text x="${width / 2}" y="21" text-anchor="middle" font-size="12" opacity=".6">${escaped(title)}</text>`,
    ...groups.map(
      ({ indexes, shapes }, id) =>
        `<g id="g${id}"${indexes.includes(still) ? "" : ' opacity="0"'}>${shapes.join("")}</g>`,
    ),
    "</svg>\n",
  ].join("\n");
}
