import { loadProperties } from "./load-properties.js";
import { PropertyStore } from "./property-store.js";
import { booleanKind, doubleKind, intKind, longKind, type ValueKind } from "./values.js";

/** Stored as text. `undefined` and `null` remove the property. */
export type PropertyValue = string | number | bigint | boolean | null | undefined;

export type Listener<Terminal> = (
  terminal: Terminal,
  key: string,
  oldValue: string | undefined,
  newValue: string | undefined,
) => void;

export type Watcher<Terminal, T> = (terminal: Terminal, value: T) => void;

/** `TerminalProperties`, which only hands its terminal to listeners and so need not know what a terminal is. */
export class PropertiesOf<Terminal> {
  readonly #store: PropertyStore;
  readonly #listeners = new Set<Listener<Terminal>>();
  readonly #derived = new Map<unknown, unknown>();

  /** Loads the entries of the properties file that have one of the prefixes. A later prefix wins. */
  constructor(terminal: Terminal, prefixes: readonly string[] = []) {
    const { values, origins } = loadProperties(prefixes);
    this.#store = new PropertyStore(values, origins, (key, oldValue, newValue) => {
      this.#derived.clear();
      for (const listener of [...this.#listeners]) listener(terminal, key, oldValue, newValue);
    });
  }

  /** Sets a property, and returns its old value. */
  put(key: string, value: PropertyValue): string | undefined {
    const oldValue = this.#store.get(key);
    this.#store.set(key, value?.toString());
    return oldValue;
  }

  putAll(entries: Readonly<Record<string, PropertyValue>> | ReadonlyMap<string, PropertyValue>): void {
    for (const [key, value] of entries instanceof Map ? entries : Object.entries(entries)) this.put(key, value);
  }

  /** Removes a property, and returns its old value. */
  remove(key: string): string | undefined {
    return this.put(key, undefined);
  }

  getAllKeys(): string[] {
    return this.#store.keys();
  }

  getMatchingKeys(matches: (key: string) => boolean): string[] {
    return this.getAllKeys().filter((key) => matches(key));
  }

  getString(key: string): string | undefined;
  getString(key: string, defaultValue: string): string;
  getString(key: string, defaultValue?: string): string | undefined {
    return this.#store.get(key) ?? defaultValue;
  }

  getInt(key: string, defaultValue = 0): number {
    return this.parse(key, intKind) ?? defaultValue;
  }

  getLong(key: string, defaultValue: bigint | number = 0n): bigint {
    return this.parse(key, longKind) ?? BigInt(defaultValue);
  }

  getDouble(key: string, defaultValue = 0): number {
    return this.parse(key, doubleKind) ?? defaultValue;
  }

  getBoolean(key: string, defaultValue = false): boolean {
    return this.parse(key, booleanKind) ?? defaultValue;
  }

  /** Like every `add…Listener`, returns a function that removes the listener. */
  addListener(listener: Listener<Terminal>): () => void {
    this.#listeners.add(listener);
    return () => this.removeListener(listener);
  }

  removeListener(listener: Listener<Terminal>): void {
    this.#listeners.delete(listener);
  }

  #watch<T>(key: string, get: () => T, listener: Watcher<Terminal, T>): () => void {
    return this.addListener((terminal, changed) => {
      if (changed === key) listener(terminal, get());
    });
  }

  addStringListener(key: string, defaultValue: string, listener: Watcher<Terminal, string>): () => void {
    return this.#watch(key, () => this.getString(key, defaultValue), listener);
  }

  addIntListener(key: string, defaultValue: number, listener: Watcher<Terminal, number>): () => void {
    return this.#watch(key, () => this.getInt(key, defaultValue), listener);
  }

  addLongListener(key: string, defaultValue: bigint | number, listener: Watcher<Terminal, bigint>): () => void {
    return this.#watch(key, () => this.getLong(key, defaultValue), listener);
  }

  addDoubleListener(key: string, defaultValue: number, listener: Watcher<Terminal, number>): () => void {
    return this.#watch(key, () => this.getDouble(key, defaultValue), listener);
  }

  addBooleanListener(key: string, defaultValue: boolean, listener: Watcher<Terminal, boolean>): () => void {
    return this.#watch(key, () => this.getBoolean(key, defaultValue), listener);
  }

  setPromptColor(color: string): void {
    this.put("prompt.color", color);
  }

  setPromptBackgroundColor(color: string): void {
    this.put("prompt.bgcolor", color);
  }

  setPromptBold(bold: boolean): void {
    this.put("prompt.bold", bold);
  }

  setPromptItalic(italic: boolean): void {
    this.put("prompt.italic", italic);
  }

  setPromptUnderline(underline: boolean): void {
    this.put("prompt.underline", underline);
  }

  setInputColor(color: string): void {
    this.put("input.color", color);
  }

  setInputBackgroundColor(color: string): void {
    this.put("input.bgcolor", color);
  }

  setInputBold(bold: boolean): void {
    this.put("input.bold", bold);
  }

  setInputItalic(italic: boolean): void {
    this.put("input.italic", italic);
  }

  setInputUnderline(underline: boolean): void {
    this.put("input.underline", underline);
  }

  setPaneBackgroundColor(color: string): void {
    this.put("pane.bgcolor", color);
  }

  setPaneWidth(width: number): void {
    this.put("pane.width", width);
  }

  setPaneHeight(height: number): void {
    this.put("pane.height", height);
  }

  setPaneDimension(width: number, height: number): void {
    this.setPaneWidth(width);
    this.setPaneHeight(height);
  }

  /**
   * Whether a file or the program has set a property, and not just the theme.
   * @internal
   */
  isSet(key: string): boolean {
    return this.#store.own(key) !== undefined;
  }

  /** @internal */
  parse<T>(key: string, kind: ValueKind<T>): T | undefined {
    return this.#store.parse(key, kind);
  }

  /**
   * A terminal's own setting, such as `system.echo`. In a file that full name is also a prefix and a key, so both
   * spellings count.
   * @internal
   */
  setting<T>(name: string, kind: ValueKind<T>): T | undefined {
    return this.parse(name, kind) ?? this.parse(name.slice(name.indexOf(".") + 1), kind);
  }

  /**
   * Remembers what `compute` gives until a property changes.
   * @internal
   */
  derive<T>(compute: (properties: PropertiesOf<Terminal>) => T): T {
    const known = this.#derived.get(compute);
    if (known !== undefined) return known as T;
    const computed = compute(this);
    this.#derived.set(compute, computed);
    return computed;
  }

  /**
   * Returns the function that ends the scope.
   * @internal
   */
  openScope(configurator: (properties: PropertiesOf<Terminal>) => void): () => void {
    return this.#store.openScope(() => configurator(this));
  }
}
