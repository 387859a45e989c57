// Sums piped integers, with a prompt before each.
const [library, count] = process.argv.slice(2);
let sum = 0;
if (library === "textio") {
  const { TextIoFactory } = await import("textio");
  const reader = TextIoFactory.getTextIO().newIntInputReader();
  for (let left = Number(count); left > 0; left--) sum += reader.read("Number");
} else if (library === "writes") {
  // The prompts alone, which nothing that reads can beat.
  const { writeSync } = await import("node:fs");
  for (let number = 1; number <= Number(count); sum += number++) writeSync(1, "Number: ");
} else {
  const { createInterface } = await import("node:readline");
  let left = Number(count);
  process.stdout.write("Number: ");
  for await (const line of createInterface({ input: process.stdin })) {
    sum += Number.parseInt(line, 10);
    if (--left > 0) process.stdout.write("Number: ");
  }
}
console.error(JSON.stringify({ sum, peakMb: process.resourceUsage().maxRSS / 1024 }));
