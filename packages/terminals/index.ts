/** @internal */
export { Histories } from "./ansi/history/history.js";
export { AnsiTextTerminal } from "./ansi-terminal.js";
export { ConsoleTextTerminal } from "./console-terminal.js";
export { DETACHED } from "./device/detached.js";
export type { Device, Size } from "./device/device.js";
/** @internal */
export { streamDevice } from "./device/stream-device.js";
export { decodeFile, decodeText, describeGuess, warnOfDoubt } from "./encoding/decode.js";
export { setEncodingSource } from "./encoding/named-encoding.js";
export { type ByteRequest, ByteSource, type Bytes } from "./io/byte-source.js";
export { codeOf, isTerminal, statOf } from "./io/descriptors.js";
export { type OutputStream, openOutput } from "./io/output.js";
export { type MockInput, MockTextTerminal, type StyledSpan } from "./mock-terminal.js";
export { INTERRUPTED_STATUS, interruptProcess } from "./process/interrupt.js";
export { mayPatch, setPatchSetting } from "./process/patch.js";
export { watchChildren } from "./process/watch-children.js";
export { watchWrites } from "./process/watch-writes.js";
export { type InputStream, type SystemTerminalOptions, SystemTextTerminal } from "./system-terminal.js";
