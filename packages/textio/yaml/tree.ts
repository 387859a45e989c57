export interface YamlLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface YamlEntry {
  readonly key: YamlLocation;
  readonly value: YamlTree;
}

/** YAML with its aliases and merge keys resolved. Every scalar is text, so `no` and `007` stay as written. */
export type YamlTree = { readonly location: YamlLocation } & (
  | { readonly kind: "text"; readonly text: string; readonly plain: boolean }
  | { readonly kind: "list"; readonly items: readonly YamlTree[] }
  | { readonly kind: "mapping"; readonly entries: ReadonlyMap<string, YamlEntry> }
);

export interface YamlLimits {
  /** Values, marks and runs of spaces. Parsing costs time and memory by the token. */
  readonly tokens: number;
  /** The most text that all the aliases may stand for. */
  readonly aliasText: number;
  /** The most values that they may stand for. */
  readonly aliasValues: number;
  /** How deep lists and mappings may nest. */
  readonly depth: number;
}

/** What is wrong at one place. Each kind of file words it, because only some may quote their text. */
export type YamlFault = { readonly location: YamlLocation } & (
  | { readonly kind: "error" | "warning"; readonly code: string; readonly message: string }
  | { readonly kind: "limit"; readonly limit: keyof YamlLimits }
  | { readonly kind: "unknown alias" | "circular alias" | "repeated key"; readonly name: string }
  | { readonly kind: "odd space" | "fence" | "second document" | "complex key" | "bad merge" }
  // Valid YAML, but more likely text that lacks its quotes: `&x`, `! x`, `#x` and `{a: x,y}`.
  | { readonly kind: "lone anchor" | "lone tag" | "comment as value" | "key without colon" }
);
