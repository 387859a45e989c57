// Redraws a table from a bookmark, counts down on one line, and shows a progress bar in a blocking loop.
import { TextIoFactory } from "textio";

const textIO = TextIoFactory.getTextIO();
const terminal = textIO.getTextTerminal();
const wait = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

terminal.println("Tea timer");
terminal.setBookmark("table");
let cups;
do {
  terminal.resetToBookmark("table");
  cups = textIO.newIntInputReader().withMinVal(1).withMaxVal(12).withDefaultValue(2).read("Cups");
  terminal.printf("  %-8s %5d ml%n  %-8s %5.1f g%n", "Water", cups * 250, "Leaves", cups * 2.5);
} while (!textIO.newBooleanInputReader().withDefaultValue(true).read("Is that right?"));

for (const count of [3, 2, 1]) {
  terminal.print(`Pouring in ${count}`);
  wait(300);
  terminal.resetLine();
}

const progress = textIO.newProgress({ label: "Steeping", total: 60 });
for (let step = 0; step < 60; step++) {
  wait(25);
  progress.advance();
}
progress.finish();
terminal.printf("Tea for %d is ready.%n", cups);
