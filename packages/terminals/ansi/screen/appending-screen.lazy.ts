import * as appendingScreen from "./appending-screen.js";
export const loadAppendingScreen = (): typeof appendingScreen => appendingScreen;
