import type { TextTerminal } from "../terminal/text-terminal.js";
import { loadProperties } from "./load-properties.js";
import { PropertyStore } from "./property-store.js";
import { booleanKind, doubleKind, intKind, longKind, type ValueKind } from "./values.js";

/** Stored as text. `undefined` and `null` remove the property. */
export type PropertyValue = string | number | bigint | boolean | null | undefined;

/** Hears of every change, those made by the start and end of a scope included. */
export type PropertyListener = (
  terminal: TextTerminal,
  key: string,
  oldValue: string | undefined,
  newValue: string | undefined,
) => void;

/** Hears of changes to one property, and gets the default when it is removed. */
export type ValueListener<T> = (terminal: TextTerminal, value: T) => void;

/** Changes properties for the length of a scope. */
export type PropertiesConfigurator = (properties: TerminalProperties) => void;

/**
 * The styling and wording of one terminal. Keys have no terminal prefix: `prompt.color`, not `textio.prompt.color`.
 * A typed getter gives its default for a missing value, and also, with a warning, for a bad one.
 */
export class TerminalProperties {
  readonly #store: PropertyStore;
  readonly #listeners = new Set<PropertyListener>();
  readonly #derived = new Map<unknown, unknown>();

  /** Loads the entries of the properties file that have one of the prefixes. A later prefix wins. */
  constructor(terminal: TextTerminal, prefixes: readonly string[] = []) {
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
  addListener(listener: PropertyListener): () => void {
    this.#listeners.add(listener);
    return () => this.removeListener(listener);
  }

  removeListener(listener: PropertyListener): void {
    this.#listeners.delete(listener);
  }

  #watch<T>(key: string, get: () => T, listener: ValueListener<T>): () => void {
    return this.addListener((terminal, changed) => {
      if (changed === key) listener(terminal, get());
    });
  }

  addStringListener(key: string, defaultValue: string, listener: ValueListener<string>): () => void {
    return this.#watch(key, () => this.getString(key, defaultValue), listener);
  }

  addIntListener(key: string, defaultValue: number, listener: ValueListener<number>): () => void {
    return this.#watch(key, () => this.getInt(key, defaultValue), listener);
  }

  addLongListener(key: string, defaultValue: bigint | number, listener: ValueListener<bigint>): () => void {
    return this.#watch(key, () => this.getLong(key, defaultValue), listener);
  }

  addDoubleListener(key: string, defaultValue: number, listener: ValueListener<number>): () => void {
    return this.#watch(key, () => this.getDouble(key, defaultValue), listener);
  }

  addBooleanListener(key: string, defaultValue: boolean, listener: ValueListener<boolean>): () => void {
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
  derive<T>(compute: (properties: TerminalProperties) => T): T {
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
  openScope(configurator: PropertiesConfigurator): () => void {
    return this.#store.openScope(() => configurator(this));
  }
}

/** Lets `warn.prompt.color` stand for `prompt.color`, and so on, where the prefix is `warn`. */
export function prefixConfigurator(prefix: string): PropertiesConfigurator {
  return (properties) => {
    for (const key of properties.getMatchingKeys((key) => key.startsWith(`${prefix}.`))) {
      properties.put(key.slice(prefix.length + 1), properties.getString(key));
    }
  };
}
