export type { TextIoOptions } from "./answers/options.js";
export { adoptApplication, findApplication } from "./application.js";
export type { Ask } from "./ask/ask-functions.js";
export { readerOf, typeNamed } from "./ask/reader-of.js";
export { type Candidate, candidates, chooseTerminal } from "./choose-terminal.js";
export { TextIoFactory } from "./factory.js";
/** @internal */
export { describeFileError, readFileUpTo, statOfPath } from "./files.js";
/** @internal */
export { type Arguments, isSystemProperty, type Option, parseArguments } from "./flags/arguments.js";
/** @internal */
export { rowOf, table, windowWidth } from "./flags/help-layout.js";
export { quote as quoteForShell } from "./flags/repeat-command.js";
export { JsonTextTerminal } from "./json/json-terminal.js";
export { installNodeHost } from "./node-host.js";
export type { Progress, ProgressOptions } from "./progress/progress.js";
export { findPropertiesFile } from "./properties-file.js";
export type { TextTerminalProvider } from "./provider.js";
export { builtInNames, findBuiltIn, registerBuiltIn } from "./providers.js";
export type { PathInputReader, PathKind, TextInputReader } from "./readers/local-readers.js";
export { type Dimension, type Point, ResourceLoader } from "./resource-loader.js";
export type {
  ListedTask,
  Say,
  TableOptions,
  Task,
  TaskResult,
  TasksOptions,
  TasksResult,
} from "./say/say-functions.js";
export { ask, askAsync, form, say } from "./shorthands.js";
export { findSystemProperty, SystemProperties } from "./system-properties.js";
export { TextIO } from "./text-io.js";
export { statusOf, wantsTraces, watchForUncaught } from "./uncaught.js";
/** @internal */
export { loadYamlReader } from "./yaml/read-yaml.lazy.js";
/** @internal */
export type { YamlFault, YamlTree } from "./yaml/tree.js";
