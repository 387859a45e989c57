import { statSync } from "node:fs";
import { resolve } from "node:path";
import { describeFileError } from "../textio/index.js";
import { Failure } from "./command.js";

/** The absolute path of a module that the command line names. */
export function findModule(path: string): string {
  try {
    if (statSync(path).isDirectory()) throw new Error("it is a folder");
  } catch (error) {
    throw new Failure(`The module ${path} cannot be read, because ${describeFileError(error)}.`);
  }
  return resolve(path);
}
