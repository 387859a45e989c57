import * as historyFile from "./history-file.js";
export const loadHistoryFile = (): typeof historyFile => historyFile;
