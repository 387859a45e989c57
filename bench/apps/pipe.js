// Sums piped integers, with a prompt before each.
const [library, count] = process.argv.slice(2);
let left = Number(count);
let sum = 0;

const RUN = {
  async readline() {
    const { createInterface } = await import("node:readline");
    process.stdout.write("Number: ");
    for await (const line of createInterface({ input: process.stdin })) {
      sum += Number.parseInt(line, 10);
      if (--left > 0) process.stdout.write("Number: ");
    }
  },
  // The prompts alone, which nothing that reads can beat.
  async writes() {
    const { writeSync } = await import("node:fs");
    for (let number = 1; number <= left; sum += number++) writeSync(1, "Number: ");
  },
  async read() {
    const reader = (await import("textio")).TextIoFactory.getTextIO().newIntInputReader();
    while (left-- > 0) sum += reader.read("Number");
  },
  async readAsync() {
    const reader = (await import("textio")).TextIoFactory.getTextIO().newIntInputReader();
    while (left-- > 0) sum += await reader.readAsync("Number");
  },
  async "ask.int"() {
    const { ask } = await import("textio");
    while (left-- > 0) sum += ask.int("Number");
  },
  async "askAsync.int"() {
    const { askAsync } = await import("textio");
    while (left-- > 0) sum += await askAsync.int("Number");
  },
};

await RUN[library]();
console.error(JSON.stringify({ sum, peakMb: process.resourceUsage().maxRSS / 1024 }));
