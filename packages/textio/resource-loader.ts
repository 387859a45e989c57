import { createReadStream } from "node:fs";
import { dirname, resolve } from "node:path";
import {
  booleanKind,
  ConfigurationError,
  describeBadValue,
  doubleKind,
  intKind,
  longKind,
  type ValueKind,
  visible,
} from "../core/index.js";
import { describeFileError, readFileUpTo, statOfPath } from "./files.js";
import { loadPropertiesParser } from "./parse-properties.lazy.js";

/** A place, in whole units. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A size, in whole units. */
export interface Dimension {
  readonly width: number;
  readonly height: number;
}

const MAX_BYTES = 256 * 1024 * 1024;
const MAX_ARRAY_LENGTH = 1_000_000;

const textKind: ValueKind<string> = { expected: "text", parse: (text) => text };
const pathKind: ValueKind<string> = { expected: "a path", parse: (text) => text.trim() || undefined };
const floatKind: ValueKind<number> = {
  expected: "a number within the range of a float",
  parse: (text) => (Number.isFinite(Math.fround(Number(text))) ? doubleKind.parse(text) : undefined),
};
const lengthKind: ValueKind<number> = {
  expected: `a whole number from 0 to ${MAX_ARRAY_LENGTH}`,
  parse: (text) => (Number(text) >= 0 && Number(text) <= MAX_ARRAY_LENGTH ? intKind.parse(text) : undefined),
};
const hostKind: ValueKind<string> = {
  expected: "a host name or an IP address",
  parse(text) {
    const host = text.trim().replace(/^\[(.*)\]$/, "$1");
    if (process.getBuiltinModule("node:net").isIP(host)) return host;
    return !/[\s:/\\?#@%]|^[\d.]*$/.test(host) && URL.canParse(`http://${host}`) ? host : undefined;
  },
};

/**
 * Typed values from a properties file. Nothing here throws: a value that is missing or bad gives the default, and the
 * first such error waits in `getException`.
 *
 * @example
 * const settings = new ResourceLoader("app.properties");
 * const port = settings.getInt("port", 8080);
 */
export class ResourceLoader {
  readonly #file: string | undefined;
  #entries: ReadonlyMap<string, string> = new Map();
  #redirectionPrefix: string | undefined;
  #exception: Error | undefined;

  /** Takes a path, which may lack `.properties`, a `file:` URL, or the entries themselves in a map. */
  constructor(source: string | { readonly href: string } | ReadonlyMap<string, string>) {
    if (source instanceof Map) {
      this.#entries = new Map(source);
      return;
    }
    try {
      const path =
        typeof source === "string" ? source : process.getBuiltinModule("node:url").fileURLToPath(String(source));
      const isBare = !statOfPath(path)?.isFile() && statOfPath(`${path}.properties`);
      this.#file = resolve(isBare ? `${path}.properties` : path);
      this.#entries = loadPropertiesParser().readProperties(this.#file, (problem) => this.#fail(problem));
    } catch (cause) {
      this.#fail(`the file cannot be read, because ${describeFileError(cause)}.`, cause);
    }
  }

  #fail(problem: string, cause?: unknown): undefined {
    this.#exception ??= new ConfigurationError(visible(`${this.#file ?? "Properties"}: ${problem}`), { cause });
    return undefined;
  }

  #text(key: string): string | undefined {
    const prefix = this.#redirectionPrefix;
    const visited = new Set<string>();
    for (let current = key; !visited.has(current); ) {
      visited.add(current);
      const text = this.#entries.get(current);
      if (text === undefined)
        return this.#fail(`${current} is missing${current === key ? "" : `, and ${key} leads to it`}.`);
      if (!prefix || !text.startsWith(prefix)) return text;
      current = text.slice(prefix.length).trim();
    }
    return this.#fail(`the redirections from ${key} form a cycle.`);
  }

  #get<T>(key: string, kind: ValueKind<T>): T | undefined {
    const text = this.#text(key);
    return text === undefined ? undefined : (kind.parse(text) ?? this.#fail(`${describeBadValue(key, text, kind)}.`));
  }

  /** The first error since the last call, if any. */
  getException(): Error | undefined {
    const exception = this.#exception;
    this.clearException();
    return exception;
  }

  /** Forgets the saved error. */
  clearException(): void {
    this.#exception = undefined;
  }

  /** With the prefix `*`, the value `*other.key` stands for the value of that key. Nothing turns it off. */
  setRedirectionPrefix(prefix?: string | null): void {
    this.#redirectionPrefix = prefix ?? undefined;
  }

  getString(key: string, defaultValue = ""): string {
    return this.#get(key, textKind) ?? defaultValue;
  }

  getInt(key: string, defaultValue = 0): number {
    return this.#get(key, intKind) ?? defaultValue;
  }

  getLong(key: string, defaultValue: bigint | number = 0n): bigint {
    return this.#get(key, longKind) ?? BigInt(defaultValue);
  }

  getFloat(key: string, defaultValue = 0): number {
    return this.#get(key, floatKind) ?? defaultValue;
  }

  getDouble(key: string, defaultValue = 0): number {
    return this.#get(key, doubleKind) ?? defaultValue;
  }

  /** Takes true, t, yes, y, on and 1, and their opposites, in any case. */
  getBoolean(key: string, defaultValue = false): boolean {
    return this.#get(key, booleanKind) ?? defaultValue;
  }

  /** From `key.length`, and `key[0]` and so on. */
  getStringArray(key: string): string[] {
    return Array.from({ length: this.#get(`${key}.length`, lengthKind) ?? 0 }, (_, at) =>
      this.getString(`${key}[${at}]`),
    );
  }

  /** From `key.x` and `key.y`. */
  getPoint(key: string): Point {
    return { x: this.getInt(`${key}.x`), y: this.getInt(`${key}.y`) };
  }

  /** From `key.width` and `key.height`. */
  getDimension(key: string): Dimension {
    return { width: this.getInt(`${key}.width`), height: this.getInt(`${key}.height`) };
  }

  /** The point and the dimension of one key. */
  getRectangle(key: string): Point & Dimension {
    return { ...this.getPoint(key), ...this.getDimension(key) };
  }

  /** A host name or an IP address, as written. It is not looked up. */
  getHost(key: string, defaultValue = "127.0.0.1"): string {
    return this.#get(key, hostKind) ?? defaultValue;
  }

  /** An absolute path. A relative one starts from the properties file's folder. */
  getFile(key: string): string | undefined;
  getFile(key: string, defaultValue: string): string;
  getFile(key: string, defaultValue?: string): string | undefined {
    const path = this.#get(key, pathKind);
    return path === undefined ? defaultValue : resolve(dirname(this.#file ?? "."), path);
  }

  #open<T>(key: string, open: (path: string) => T): T | undefined {
    const path = this.getFile(key);
    try {
      return path === undefined ? undefined : open(path);
    } catch (cause) {
      return this.#fail(`${key} names ${path}, which cannot be read, because ${describeFileError(cause)}.`, cause);
    }
  }

  /** The contents of the file that the value names, up to 256 MiB. */
  getBytes(key: string): Uint8Array | undefined {
    return this.#open(key, (path) => readFileUpTo(path, MAX_BYTES));
  }

  /** The same as a Node stream, of any size. */
  getInputStream(key: string): AsyncIterable<Uint8Array> | undefined {
    return this.#open(key, (path) => {
      if (!statOfPath(path)?.isFile()) throw new Error("it is not a file");
      return createReadStream(path);
    });
  }
}
