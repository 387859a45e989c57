import { warn } from "../host.js";
import { THEMES, type ThemeProperties, themeKind } from "./themes.js";
import { describeBadValue, type ValueKind } from "./values.js";

/** `undefined` hides the value of a layer below. */
type Layer = Map<string, string | undefined>;

export type Observer = (key: string, oldValue: string | undefined, newValue: string | undefined) => void;

/**
 * Values in layers: the theme's, the lasting ones, and one layer for each open scope. A scope ends by removing its own
 * layer, so async scopes that overlap may end in any order.
 */
export class PropertyStore {
  readonly #layers: Layer[];
  readonly #origins: Map<string, string>;
  #configuring: Layer | undefined;
  /** Most keys are not set, and each of those looks the theme up. */
  #knownTheme: ThemeProperties | undefined;
  readonly #onChange: Observer;

  constructor(values: Map<string, string>, origins: Map<string, string>, onChange: Observer) {
    this.#layers = [values];
    this.#origins = origins;
    this.#onChange = onChange;
  }

  #holder(key: string): Layer {
    for (let depth = this.#layers.length - 1; depth > 0; depth--) {
      const layer = this.#layers[depth] as Layer;
      if (layer.has(key)) return layer;
    }
    return this.#layers[0] as Layer;
  }

  get #theme(): ThemeProperties {
    this.#knownTheme ??= THEMES[this.parse("theme", themeKind) ?? this.parse("theme.default", themeKind) ?? "classic"];
    return this.#knownTheme;
  }

  /** The value that a file or the program has given, whatever the theme says. */
  own(key: string): string | undefined {
    return this.#holder(key).get(key);
  }

  get(key: string): string | undefined {
    const layer = this.#holder(key);
    if (layer.has(key) || key === "theme" || key === "theme.default") return layer.get(key);
    const theme = this.#theme;
    return Object.hasOwn(theme, key) ? theme[key] : undefined;
  }

  /** An empty value counts as none. A bad one gives a warning. */
  parse<T>(key: string, kind: ValueKind<T>): T | undefined {
    const text = this.get(key);
    if (text === undefined || text.trim() === "") return undefined;
    const value = kind.parse(text);
    if (value === undefined) warn(describeBadValue(this.#origins.get(key) ?? `The property ${key}`, text, kind));
    return value;
  }

  keys(): string[] {
    const keys = new Set([...this.#layers.flatMap((layer) => [...layer.keys()]), ...Object.keys(this.#theme)]);
    return [...keys].filter((key) => this.get(key) !== undefined);
  }

  set(key: string, value: string | undefined): void {
    const oldValue = this.get(key);
    const layer = this.#configuring ?? this.#holder(key);
    layer.set(key, value);
    this.#knownTheme = undefined;
    if (layer === this.#layers[0]) this.#origins.delete(key);
    if (oldValue !== value) this.#onChange(key, oldValue, value);
  }

  /** What `configure` sets lasts until the returned function is called. */
  openScope(configure: () => void): () => void {
    const layer: Layer = new Map();
    const close = (): void => {
      const before = [...layer.keys()].map((key) => [key, this.get(key)] as const);
      this.#layers.splice(this.#layers.indexOf(layer), 1);
      this.#knownTheme = undefined;
      for (const [key, oldValue] of before) {
        if (this.get(key) !== oldValue) this.#onChange(key, oldValue, this.get(key));
      }
    };
    const outer = this.#configuring;
    this.#layers.push(layer);
    this.#configuring = layer;
    try {
      configure();
    } catch (error) {
      close();
      throw error;
    } finally {
      this.#configuring = outer;
    }
    return close;
  }
}
