// Declares and reads one large form. Usage: form.js fields|items "by hand"|"JSON Schema" "a file"|"a pipe"|code COUNT
import { deepStrictEqual } from "node:assert";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { form } from "textio";

const [shape, declared, source, count] = process.argv.slice(2);
const keys = Array.from({ length: shape === "fields" ? Number(count) : 3 }, (_, at) => `field${at}`);
const item = Object.fromEntries(keys.map((key) => [key, "text"]));
const answers = shape === "fields" ? item : { items: Array(Number(count)).fill(item) };

function declare() {
  if (declared === "by hand") {
    const group = keys.reduce((made, key) => made.field(key, { type: "string" }), form());
    return shape === "fields" ? group : form().field("items", group, "Item", { list: true });
  }
  const group = { properties: Object.fromEntries(keys.map((key) => [key, { type: "string" }])), required: keys };
  return form(shape === "fields" ? group : { properties: { items: { type: "array", items: group } } });
}

const folder = mkdtempSync(join(tmpdir(), "textio-bench-"));
if (source === "a file") {
  process.env.TEXTIO_ANSWERS = join(folder, "answers.json");
  writeFileSync(process.env.TEXTIO_ANSWERS, JSON.stringify(answers));
}
const startedAt = performance.now();
const result = declare()
  .withAnswers(source === "code" ? answers : {})
  .read();
const time = performance.now() - startedAt;
rmSync(folder, { recursive: true });
deepStrictEqual(result, answers);
console.error(JSON.stringify({ time, peakMb: process.resourceUsage().maxRSS / 1024 }));
