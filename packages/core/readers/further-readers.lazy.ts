import * as readers from "./further-readers.js";
export const loadFurtherReaders = (): typeof readers => readers;
