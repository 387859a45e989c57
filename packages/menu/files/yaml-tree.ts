import { Composer, type CST, isAlias, isMap, isScalar, Lexer, LineCounter, type ParsedNode, Parser } from "yaml";
import { abbreviate, visible } from "../../core/index.js";
import { quote } from "../suggest.js";
import { MAX_ALIAS_EXPANSION, MAX_DEPTH, MAX_TOKENS } from "./limits.js";
import type { MenuLocation } from "./model.js";
import type { Report } from "./problems.js";

export interface Entry {
  readonly key: MenuLocation;
  readonly value: Tree;
}

/** YAML with its aliases and merge keys resolved. Every scalar is text, so `no` and `007` stay as written. */
export type Tree = { readonly location: MenuLocation } & (
  | { readonly kind: "text"; readonly text: string; readonly plain: boolean }
  | { readonly kind: "list"; readonly items: readonly Tree[] }
  | { readonly kind: "mapping"; readonly entries: ReadonlyMap<string, Entry> }
);

/** Ends the reading of a file, once the reason is in the report. */
class Abandoned extends Error {}

// The library's own alias resolution and check for repeated keys take quadratic time, so both are done here.
class TreeReader {
  readonly #lines = new LineCounter();
  readonly #anchors = new Map<string, { readonly tree: Tree; readonly size: number }>();
  readonly #file: string;
  readonly #report: Report;
  #expansion = 0;

  constructor(file: string, report: Report) {
    this.#file = file;
    this.#report = report;
  }

  #locate(offset: number): MenuLocation {
    const { line, col } = this.#lines.linePos(offset);
    return { file: this.#file, line, column: col };
  }

  #abandon(code: "syntax" | "limit", offset: number, message: string): never {
    this.#report.error(code, this.#locate(offset), message);
    throw new Abandoned();
  }

  /** The library's errors do not name this cause, and nobody can see it. */
  #abandonBroken(text: string): never {
    const match = /(^ *-?|:)\u00a0/m.exec(text);
    if (!match) throw new Abandoned();
    this.#abandon("syntax", match.index + match[0].length - 1, "This is a no-break space. YAML needs an ordinary one.");
  }

  *#tokens(text: string): Generator<CST.Token> {
    const parser = new Parser(this.#lines.addNewLine);
    this.#lines.addNewLine(0);
    // Lexing is cheap, so all of it comes first, and too long a file is refused before it is parsed.
    const lexemes: string[] = [];
    for (const lexeme of new Lexer().lex(text)) {
      if (lexemes.push(lexeme) <= MAX_TOKENS) continue;
      this.#abandon("limit", 0, `The menu has more than the limit of ${MAX_TOKENS} YAML tokens.`);
    }
    for (const lexeme of lexemes) {
      for (const token of parser.next(lexeme)) {
        yield token;
        // The parser has lost its way, and would give an error for each token that follows.
        if (token.type === "error") return;
      }
      if (parser.stack.length > MAX_DEPTH) {
        this.#abandon("limit", parser.offset - lexeme.length, `The nesting is deeper than the limit of ${MAX_DEPTH}.`);
      }
    }
    yield* parser.end();
  }

  read(text: string): Tree {
    const composer = new Composer({ schema: "failsafe", uniqueKeys: false, merge: false, resolveKnownTags: false });
    let root: ParsedNode | null = null;
    for (const { contents, errors, warnings, range } of composer.compose(this.#tokens(text), true, text.length)) {
      for (const [severity, faults] of [["warning", warnings] as const, ["error", errors] as const]) {
        for (const { pos, message } of faults) {
          this.#report[severity]("syntax", this.#locate(pos[0]), `${visible(abbreviate(message))}.`);
        }
      }
      if (errors.length > 0) this.#abandonBroken(text);
      if (!contents || contents.range[0] === contents.range[1]) continue;
      if (root) this.#abandon("syntax", range[0], "A menu file holds one YAML document, and this is a second.");
      root = contents;
    }
    return this.#convert(root, 0);
  }

  #convert(node: ParsedNode | null, fallbackOffset: number): Tree {
    if (!node) return { kind: "text", text: "", plain: true, location: this.#locate(fallbackOffset) };
    const [start, end] = node.range;
    const location = this.#locate(start);
    if (isAlias(node)) return { ...this.#follow(node.source, start), location };

    const before = this.#expansion;
    let tree: Tree;
    if (isScalar(node)) tree = { kind: "text", text: node.source, plain: node.type === "PLAIN", location };
    else if (isMap(node)) tree = { kind: "mapping", entries: this.#entries(node.items, start), location };
    else tree = { kind: "list", items: node.items.map((item) => this.#convert(item, start)), location };
    if (node.anchor) this.#anchors.set(node.anchor, { tree, size: end - start + this.#expansion - before });
    return tree;
  }

  #follow(name: string, offset: number): Tree {
    const anchor = this.#anchors.get(name);
    if (!anchor) {
      this.#abandon("syntax", offset, `No anchor ${quote(name)} ends before this alias. If it is text, quote it.`);
    }
    this.#expansion += anchor.size;
    if (this.#expansion > MAX_ALIAS_EXPANSION) {
      this.#abandon("limit", offset, `Aliases expand to more than the limit of ${MAX_ALIAS_EXPANSION / 2 ** 20} MiB.`);
    }
    return anchor.tree;
  }

  #entries(pairs: readonly { key: ParsedNode; value: ParsedNode | null }[], start: number): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    const merged: Tree[] = [];
    for (const pair of pairs) {
      const key = this.#convert(pair.key, start);
      const value = this.#convert(pair.value, pair.key?.range[0] ?? start);
      if (key.kind !== "text") this.#report.error("structure", key.location, "A key must be text.");
      else if (key.plain && key.text === "<<") merged.push(value);
      else if (!entries.has(key.text)) entries.set(key.text, { key: key.location, value });
      else this.#report.error("structure", key.location, `The key ${quote(key.text)} is given twice.`);
    }
    for (const source of merged.flatMap((value) => (value.kind === "list" ? value.items : value))) {
      if (source.kind !== "mapping")
        this.#report.error("structure", source.location, 'Only a mapping can follow "<<".');
      else for (const [key, entry] of source.entries) if (!entries.has(key)) entries.set(key, entry);
    }
    return entries;
  }
}

/** Gives nothing if the text is not YAML or breaks a limit. The report then says why. */
export function readTree(text: string, file: string, report: Report): Tree | undefined {
  try {
    return new TreeReader(file, report).read(text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"));
  } catch (error) {
    if (error instanceof Abandoned) return undefined;
    throw error;
  }
}
