import { VARIABLE_PREFIX } from "../../core/index.js";
import { SystemProperties } from "../system-properties.js";

/** What the one who runs a program has said about its answers. */
export interface OutsideSettings {
  readonly variables: readonly (readonly [name: string, value: string])[];
  readonly answersFile?: string | undefined;
  readonly recordFile?: string | undefined;
  readonly noInput?: string | undefined;
}

/** Gives nothing in an ordinary run, which then loads none of the code for supplied answers. */
export function findOutsideSettings(): OutsideSettings | undefined {
  const names = Object.keys(process.env).filter((name) => name.toUpperCase().startsWith(VARIABLE_PREFIX));
  const [answersFile, recordFile, noInput] = ["answers", "record", "no.input"].map((key) =>
    SystemProperties.get(`textio.${key}`),
  );
  if (names.length === 0 && !answersFile && !recordFile && !noInput) return undefined;
  return { variables: names.map((name) => [name, process.env[name] ?? ""]), answersFile, recordFile, noInput };
}
