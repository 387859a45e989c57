/**
 * Whether Node itself makes up the bytes of the keys, as it does on Windows before 22.17 and 24.2. Shift+Tab then
 * arrives as Tab, Backspace as Ctrl+H, and a paste without its marks.
 */
export function translatesConsoleKeys(): boolean {
  if (process.platform !== "win32") return false;
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  return major === 22 ? minor < 17 : major === 24 ? minor < 2 : major < 24;
}
