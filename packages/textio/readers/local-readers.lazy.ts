import * as readers from "./local-readers.js";
export const loadLocalReaders = (): typeof readers => readers;
