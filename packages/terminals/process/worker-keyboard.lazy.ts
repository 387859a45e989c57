import * as workerKeyboard from "./worker-keyboard.js";
export const loadWorkerKeyboard = (): typeof workerKeyboard => workerKeyboard;
