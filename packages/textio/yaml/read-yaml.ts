import { Composer, type CST, isAlias, isMap, isScalar, Lexer, LineCounter, type ParsedNode, Parser } from "yaml";
import { strayFence, unwrap } from "../fence.js";
import type { YamlEntry, YamlFault, YamlLimits, YamlLocation, YamlTree } from "./tree.js";

/** The lexer puts this before each scalar that has no quotes. */
const SCALAR_MARK = "\x1f";
// YAML takes these spaces for letters, so an indent or a colon with one silently becomes part of some text.
const ODD_SPACE_IN_KEY = /^(?:-?|[^:\n]*:)(?=[\u00a0\u2000-\u200a\u202f\u3000])/;
const ODD_SPACE = /(?:^ *-?|:)(?=[\u00a0\u2000-\u200a\u202f\u3000])/m;
const HASH_WORD = /[ \t]*#[^\s#]/y;

/** An opening bracket takes as much memory as this many other tokens. */
const BRACKET_COST = 4;

/**
 * The library builds quoted text a piece at a time, which for megabytes takes far too much memory. Gives the text of a
 * long line in quotes, if it is simple: a JSON string means the same in YAML.
 */
function longQuotedText(lexeme: string): string | undefined {
  if (lexeme.length < 1000 || lexeme.includes("\n")) return undefined;
  if (lexeme.startsWith("'")) {
    const pieces = lexeme.slice(1).split("''");
    return pieces.at(-1)?.endsWith("'") ? pieces.join("'").slice(0, -1) : undefined;
  }
  try {
    return lexeme.startsWith('"') ? JSON.parse(lexeme) : undefined;
  } catch {
    return undefined;
  }
}

export interface YamlOptions {
  readonly file: string;
  readonly limits: YamlLimits;
  /** Listens for each fault, and may throw to end the reading. */
  report(fault: YamlFault): void;
}

interface Anchor {
  readonly tree: YamlTree;
  readonly text: number;
  readonly values: number;
}

/** Ends the reading of a file, once the reason is reported. */
class Abandoned extends Error {}

// The library's own alias resolution and check for repeated keys take quadratic time, so both are done here.
class TreeReader {
  readonly #lines = new LineCounter();
  /** An anchor is `undefined` until its value ends. */
  readonly #anchors = new Map<string, Anchor | undefined>();
  /** By offset. The library gets a stand-in of the same length for each. */
  readonly #longTexts = new Map<number, string>();
  readonly #text: string;
  readonly #options: YamlOptions;
  #values = 0;
  #aliasText = 0;
  #aliasValues = 0;

  constructor(text: string, options: YamlOptions) {
    this.#text = text;
    this.#options = options;
    this.#lines.addNewLine(0);
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.#lines.addNewLine(at + 1);
  }

  #locate(offset: number): YamlLocation {
    const { line, col } = this.#lines.linePos(offset);
    return { file: this.#options.file, line, column: col };
  }

  #abandon(fault: YamlFault): never {
    this.#options.report(fault);
    throw new Abandoned();
  }

  #limit(limit: keyof YamlLimits, amount: number, offset: number): void {
    if (amount > this.#options.limits[limit]) this.#abandon({ kind: "limit", limit, location: this.#locate(offset) });
  }

  /** Lexing is cheap, so all of it comes first, and too long a file is refused before it is parsed. */
  #lexemes(): string[] {
    this.#limit("tokens", this.#lines.lineStarts.length - 1, 0);
    const lexemes: string[] = [];
    let cost = 0;
    for (const lexeme of new Lexer().lex(this.#text)) {
      cost += lexeme === "[" || lexeme === "{" ? BRACKET_COST : 1;
      this.#limit("tokens", cost, 0);
      lexemes.push(lexeme);
    }
    return lexemes;
  }

  *#tokens(): Generator<CST.Token> {
    const parser = new Parser();
    let previous = "";
    let startsLine = true;
    for (const lexeme of this.#lexemes()) {
      if (startsLine && previous === SCALAR_MARK && parser.stack.at(-1)?.type !== "block-scalar") {
        const before = ODD_SPACE_IN_KEY.exec(lexeme)?.[0].length;
        if (before !== undefined) this.#abandon({ kind: "odd space", location: this.#locate(parser.offset + before) });
      }
      startsLine = lexeme.endsWith("\n") || (startsLine && (lexeme === "-" || lexeme.charCodeAt(0) <= 32));
      const long = previous === SCALAR_MARK ? undefined : longQuotedText(lexeme);
      if (long !== undefined) this.#longTexts.set(parser.offset, long);
      previous = lexeme;
      for (const token of parser.next(long === undefined ? lexeme : `'${"x".repeat(lexeme.length - 2)}'`)) {
        yield token;
        // The parser has lost its way, and would give an error for each token that follows.
        if (token.type === "error") return;
      }
      this.#limit("depth", parser.stack.length, parser.offset - lexeme.length);
    }
    yield* parser.end();
  }

  /** The library's errors do not name these causes. */
  #reportHiddenCause(): void {
    const fence = strayFence(this.#text);
    if (fence >= 0) this.#abandon({ kind: "fence", location: this.#locate(fence) });
    const space = ODD_SPACE.exec(this.#text);
    if (space) this.#options.report({ kind: "odd space", location: this.#locate(space.index + space[0].length) });
  }

  read(): YamlTree {
    const composer = new Composer({ schema: "failsafe", uniqueKeys: false, merge: false, resolveKnownTags: false });
    let root: ParsedNode | null = null;
    for (const { contents, errors, warnings, range } of composer.compose(this.#tokens(), true, this.#text.length)) {
      if (errors.length > 0) this.#reportHiddenCause();
      for (const [kind, faults] of [["error", errors] as const, ["warning", warnings] as const]) {
        // A tab in an indent brings other errors with it, which only mislead.
        const tabs = faults.filter(({ code }) => code === "TAB_AS_INDENT");
        for (const { pos, code, message } of tabs.length > 0 ? tabs : faults) {
          this.#options.report({ kind, code, message, location: this.#locate(pos[0]) });
        }
      }
      if (errors.length > 0) throw new Abandoned();
      if (!contents || contents.range[0] === contents.range[1]) continue;
      if (root) this.#abandon({ kind: "second document", location: this.#locate(range[0]) });
      root = contents;
    }
    return this.#convert(root, 0);
  }

  #convert(node: ParsedNode | null, fallbackOffset: number): YamlTree {
    this.#values++;
    if (!node) return { kind: "text", text: "", plain: true, location: this.#locate(fallbackOffset) };
    const [start, end] = node.range;
    const location = this.#locate(start);
    if (isAlias(node)) return { ...this.#follow(node.source, start), location };

    const [text, values] = [this.#aliasText, this.#values + this.#aliasValues];
    if (node.anchor) this.#anchors.set(node.anchor, undefined);
    if (node.tag === "!") this.#options.report({ kind: "lone tag", location });
    let tree: YamlTree;
    if (isScalar(node)) {
      tree = {
        kind: "text",
        text: this.#longTexts.get(start) ?? node.source,
        plain: node.type === "PLAIN" && !node.tag,
        location,
      };
      if (start === end) this.#checkEmpty(node, location);
    } else if (isMap(node)) {
      tree = { kind: "mapping", entries: this.#entries(node.items, start), location };
    } else {
      tree = { kind: "list", items: node.items.map((item) => this.#convert(item, start)), location };
    }
    if (node.anchor) {
      this.#anchors.set(node.anchor, {
        tree,
        text: end - start + this.#aliasText - text,
        values: 1 + this.#values + this.#aliasValues - values,
      });
    }
    return tree;
  }

  #checkEmpty({ anchor, range }: ParsedNode, location: YamlLocation): void {
    HASH_WORD.lastIndex = range[0];
    if (anchor) this.#options.report({ kind: "lone anchor", location });
    else if (HASH_WORD.test(this.#text)) this.#options.report({ kind: "comment as value", location });
  }

  #follow(name: string, offset: number): YamlTree {
    const anchor = this.#anchors.get(name);
    if (!anchor) {
      const kind = this.#anchors.has(name) ? "circular alias" : "unknown alias";
      this.#abandon({ kind, name, location: this.#locate(offset) });
    }
    this.#aliasText += anchor.text;
    this.#aliasValues += anchor.values;
    this.#limit("aliasText", this.#aliasText, offset);
    this.#limit("aliasValues", this.#aliasValues, offset);
    return anchor.tree;
  }

  #entries(pairs: readonly { key: ParsedNode; value: ParsedNode | null }[], start: number): Map<string, YamlEntry> {
    const { report } = this.#options;
    const entries = new Map<string, YamlEntry>();
    const merged: YamlTree[] = [];
    for (const pair of pairs) {
      const key = this.#convert(pair.key, start);
      const value = this.#convert(pair.value, pair.key?.range[0] ?? start);
      const { location } = key;
      if (!pair.value && pairs[0]?.value) report({ kind: "key without colon", location });
      if (key.kind !== "text") report({ kind: "complex key", location });
      else if (key.plain && key.text === "<<") merged.push(value);
      else if (!entries.has(key.text)) entries.set(key.text, { key: location, value });
      else report({ kind: "repeated key", name: key.text, location });
    }
    for (const source of merged.flatMap((value) => (value.kind === "list" ? value.items : value))) {
      if (source.kind !== "mapping") report({ kind: "bad merge", location: source.location });
      else for (const [key, entry] of source.entries) if (!entries.has(key)) entries.set(key, entry);
    }
    return entries;
  }
}

/** Gives nothing if the text is not YAML or breaks a limit. A fault has then been reported. */
export function readYaml(text: string, options: YamlOptions): YamlTree | undefined {
  // The library makes an Error of each fault, and a broken file can have one in every token.
  const { stackTraceLimit } = Error;
  Reflect.set(Error, "stackTraceLimit", 0);
  try {
    return new TreeReader(unwrap(text), options).read();
  } catch (error) {
    if (error instanceof Abandoned) return undefined;
    throw error;
  } finally {
    Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }
}
