import type { SpecType } from "../terminal/question-spec.js";
import { boolean, confirm } from "./boolean.js";
import { char } from "./char.js";
import { choice } from "./choice.js";
import { bigint, byte, int, long, short } from "./integer.js";
import { loadMoreTypes } from "./more-types.lazy.js";
import { double, float, number } from "./real.js";
import { password, string } from "./string.js";
import type { TypeDefinition } from "./type-definition.js";

const LOADED = {
  string,
  password,
  char,
  boolean,
  confirm,
  choice,
  byte,
  short,
  int,
  long,
  bigint,
  float,
  double,
  number,
};

/** A type that needs nothing of Node's. */
export function findType(name: Exclude<SpecType, "text" | "path">): TypeDefinition {
  return name in LOADED
    ? LOADED[name as keyof typeof LOADED]
    : loadMoreTypes()[name as Exclude<typeof name, keyof typeof LOADED>];
}
