// Binds keys to help, to repeating an answer and to ending a list, and takes over Ctrl+C.
import { ReadAbortedError, TextIoFactory } from "textio";

const textIO = TextIoFactory.getTextIO();
const terminal = textIO.getTextTerminal();
const packed = [];

const hasKeys = terminal.registerHandler("F1", () => {
  terminal.println(`In the bag: ${packed.join(", ") || "nothing"}.`);
  return { action: "restart", redraw: true };
});
terminal.registerHandler("alt R", () => ({ action: "return", value: (typed) => packed.at(-1) ?? typed }));
terminal.registerHandler("alt Q", () => ({ action: "abort" }));
terminal.registerUserInterruptHandler(() => terminal.println("An empty answer or Alt+Q ends the list."), false);

terminal.println("What goes into the bag? An empty answer ends the list.");
if (hasKeys) terminal.println("F1 looks inside, Alt+R packs the last thing again, and Alt+Q stops.");

const reader = textIO
  .newStringInputReader()
  .withCompletions(["passport", "raincoat", "socks", "toothbrush"])
  .optional();
try {
  for (let thing = reader.read("Pack"); thing !== undefined; thing = reader.read("Pack")) packed.push(thing);
} catch (error) {
  if (!(error instanceof ReadAbortedError)) throw error;
}
terminal.printf("Packed %d: %s%n", packed.length, packed.join(", "));
