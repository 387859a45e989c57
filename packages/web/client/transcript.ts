import { MAX_RETAINED } from "../limits.js";
import type { AnswerEvent, Drawing, Style } from "../protocol.js";
import { answerBlock, messageBlock } from "./blocks.js";
import { element } from "./dom.js";
import type { Painter } from "./painter.js";
import type { Role } from "./settings.js";
import type { Words } from "./words.js";

const MAX_BLOCKS = 20_000;
const MAX_LENGTH: number = 2 * MAX_RETAINED;

const lengthOf = (text: string | null): number => [...(text ?? "")].length;

/** Copies of a line's spans, cut to a range of its characters. */
function slice(line: Element, from: number, to: number = Number.POSITIVE_INFINITY): Node[] {
  let start = 0;
  return Array.from(line.children).flatMap((span) => {
    const characters = [...(span.textContent ?? "")];
    const text = characters.slice(Math.max(0, from - start), Math.max(0, to - start)).join("");
    start += characters.length;
    return text === "" ? [] : Object.assign(span.cloneNode(), { textContent: text });
  });
}

/** What has been printed. Whole lines go to the log, where a screen reader announces them once. */
export class Transcript {
  readonly log: HTMLElement = element("div", "log", { role: "log" });
  /** Holds the line that has not ended yet. */
  readonly tail: HTMLElement = element("span", "tail");
  readonly #painter: Painter;
  readonly #bookmarks = new Map<string, { line: HTMLElement; column: number }>();
  readonly #words: Words;
  /** The line of the last answer with each key. */
  readonly #answers = new Map<string, HTMLElement>();
  #aside: Element | null | undefined;
  #line = element("span", "line");
  /** Set while text is written over the line. */
  #column: number | undefined;
  #blocks = 0;
  #length = 0;

  constructor(painter: Painter, words: Words) {
    this.#words = words;
    this.#painter = painter;
    this.tail.append(this.#line);
  }

  draw(event: Drawing): void {
    if (event.type === "text") this.write(event.text, "prompt", event.style);
    else if (event.type === "resetLine") this.#reopen(this.#line, 0);
    else if (event.type === "lineStart") this.#column = 0;
    else if (event.type === "clear") this.clear();
    else if (event.type === "bookmark") {
      this.#bookmarks.set(event.name, { line: this.#line, column: this.#column ?? lengthOf(this.#line.textContent) });
    } else if (event.type === "resetToBookmark") this.#resetTo(event.name);
    else if (event.type === "retract") this.#retract(event.key);
    else if (event.type === "message") {
      this.endLine();
      this.#line.append(messageBlock(event, this.#painter));
      this.#commit();
    } else if (event.type === "answer" && event.look) this.#drawEnding(event);
    else if (event.type === "answer") {
      if (event.ownLine) this.endLine();
      if (event.prompt !== "") this.#put(event.prompt, "prompt", event.promptStyle);
      if (event.text !== "") this.#put(event.text, "input", event.inputStyle);
      this.write("\n", "prompt", {});
    }
  }

  /** Keeps an answer out of sight while it is being asked for again. */
  setAside(key: string | undefined): void {
    this.#aside?.removeAttribute("hidden");
    this.#aside = key === undefined ? undefined : this.#answers.get(key)?.lastElementChild;
    this.#aside?.setAttribute("hidden", "");
  }

  #retract(key: string): void {
    const line = this.#answers.get(key);
    if (line?.parentNode !== this.log) return;
    this.#length -= line.textContent.length;
    line.replaceChildren();
  }

  #drawEnding(event: AnswerEvent): void {
    const { key, state } = event;
    if (event.ownLine) this.endLine();
    const earlier = key !== undefined && event.revises && this.#answers.get(key);
    const line = this.#line;
    // A step back leaves no line, so that the transcript holds the answers that stand.
    const blocks =
      state === "back" ? [] : [answerBlock(event, Array.from(line.childNodes), this.#painter, this.#words)];
    if (earlier && earlier.parentNode === this.log) {
      this.#length -= earlier.textContent.length;
      earlier.replaceChildren(...(state ? [] : blocks.splice(0)));
      this.#length += earlier.textContent.length;
    }
    if (blocks.length === 0) return;
    line.append(...blocks);
    if (key !== undefined) this.#answers.set(key, line);
    this.#commit();
  }

  write(text: string, role: Role, style: Style): void {
    const firstBreak = text.indexOf("\n");
    if (firstBreak < 0) {
      this.#put(text, role, style);
      return;
    }
    if (this.#column !== undefined && firstBreak > 0) this.#put(text.slice(0, firstBreak), role, style);
    const from = this.#column === undefined ? 0 : firstBreak;
    const lineStart = text.lastIndexOf("\n") + 1;
    this.#line.append(this.#painter.span(text.slice(from, lineStart), role, style));
    this.#commit();
    if (lineStart < text.length) this.#put(text.slice(lineStart), role, style);
  }

  /** Ends the open line, if it holds anything. */
  endLine(): void {
    if (this.#line.hasChildNodes()) this.write("\n", "prompt", {});
  }

  clear(): void {
    this.log.replaceChildren();
    this.#bookmarks.clear();
    this.#answers.clear();
    this.#blocks = 0;
    this.#length = 0;
    this.#reopen(this.#line, 0);
  }

  #put(text: string, role: Role, style: Style): void {
    const span = this.#painter.span(text, role, style);
    const column = this.#column;
    if (column === undefined) {
      const last = this.#line.lastElementChild;
      // A long row of dots stays one node.
      if (last?.cloneNode().isEqualNode(span.cloneNode())) (last.firstChild as Text).appendData(text);
      else if (text !== "") this.#line.append(span);
      return;
    }
    const end = column + lengthOf(text);
    const rest = slice(this.#line, end);
    this.#line.replaceChildren(...slice(this.#line, 0, column), span, ...rest);
    this.#column = rest.length > 0 ? end : undefined;
  }

  #commit(): void {
    this.log.append(this.#line);
    this.#blocks++;
    this.#length += this.#line.textContent?.length ?? 0;
    while (this.#blocks > 1 && (this.#blocks > MAX_BLOCKS || this.#length > MAX_LENGTH)) {
      this.#drop(this.log.firstElementChild as Element);
    }
    this.#reopen(element("span", "line"), 0);
  }

  #drop(block: Element): void {
    this.#blocks--;
    this.#length -= block.textContent?.length ?? 0;
    block.remove();
  }

  #reopen(line: HTMLElement, column: number): void {
    line.replaceChildren(...(column > 0 ? slice(line, 0, column) : []));
    this.tail.replaceChildren(line);
    this.#line = line;
    this.#column = undefined;
  }

  #resetTo(name: string): void {
    const { line, column } = this.#bookmarks.get(name) ?? {};
    if (!line || column === undefined) return;
    // A bookmark whose line is no longer kept lies before all that is.
    while (line !== this.#line && this.log.lastElementChild) {
      const last = this.log.lastElementChild;
      this.#drop(last);
      if (last === line) break;
    }
    this.#reopen(line, column);
  }
}
