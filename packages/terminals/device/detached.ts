import type { Device } from "./device.js";

const nothing = (): void => {};

/** The members of a device that is not this process's terminal: nobody else writes to it, and no signal concerns it. */
export const DETACHED: Omit<Device, "source" | "colors" | "write" | "size" | "interrupt"> = {
  hasUnicode: true,
  editsLines: false,
  setRaw: nothing,
  startLine: nothing,
  setBracketedPaste: nothing,
  watchOutput: () => nothing,
  watchSize: () => nothing,
  watchExit: () => nothing,
  suspend: nothing,
};
