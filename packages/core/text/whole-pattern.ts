function compile(pattern: string): RegExp {
  try {
    return new RegExp(pattern, "u");
  } catch {
    // Java allows escapes such as `\-` and `\@`, which the Unicode mode refuses.
    return new RegExp(pattern);
  }
}

/** A regular expression that the whole of a text must match, whatever its flags. */
export class WholePattern {
  /** As the program wrote it. */
  readonly text: string;
  readonly #anchored: RegExp;

  constructor(pattern: string | RegExp) {
    const { source, flags } = typeof pattern === "string" ? compile(pattern) : pattern;
    this.text = typeof pattern === "string" ? pattern : source;
    this.#anchored = new RegExp(`(?:${source})(?![\\s\\S])`, `${flags.replace(/[gy]/g, "")}y`);
  }

  matches(text: string): boolean {
    this.#anchored.lastIndex = 0;
    return this.#anchored.test(text);
  }
}
