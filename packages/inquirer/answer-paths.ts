import type { Loose } from "./asking.js";

/** The parts of a name with dots. None leads to a prototype. */
const pathOf = (name: string): string[] => name.split(".").filter((part) => part !== "__proto__");

export const own = (holder: Loose, part: string): Loose =>
  Object.hasOwn(Object(holder), part) ? holder[part] : undefined;

/** The answer under the name itself, or else down its dots and brackets. */
export const answerAt = (answers: object, name: string): unknown =>
  own(answers, name) ?? pathOf(name.replace(/\[(\w+)]/g, ".$1")).reduce(own, answers);

/** Stores an answer down the dots of its name. */
export function store(answers: Record<string, unknown>, name: string, value: unknown): void {
  const path = pathOf(name);
  let holder = answers;
  for (const part of path.slice(0, -1)) {
    const inner = own(holder, part);
    holder = holder[part] = typeof inner === "object" && inner ? inner : {};
  }
  holder[path.at(-1) ?? ""] = value;
}
