// Reads through the worker that Windows uses, which works on any terminal.
import { execSync } from "node:child_process";
import { TextIO } from "../../entries/index.js";
import { TtyDevice } from "../../packages/terminals/device/tty-device.js";
import { AnsiTextTerminal } from "../../packages/terminals/index.js";

const reader = () => textIO.newStringInputReader();
const textIO = new TextIO(new AnsiTextTerminal(new TtyDevice(0, true)));
const first = reader().read("First");
execSync("echo Child; read line; echo got $line", { stdio: "inherit" });
const second = await reader().readAsync("Second");
const third = reader().withDefaultValue("late").withTimeout(50).read("Third");
console.log(`=> ${JSON.stringify([first, second, third])}`);
