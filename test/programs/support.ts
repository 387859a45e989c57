import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import { z } from "zod";
import { cleanEnv, ROOT } from "../support/project.js";

export const SCHEMA = JSON.parse(readFileSync(join(ROOT, "events.schema.json"), "utf8"));
export const validator = z.fromJSONSchema(SCHEMA);

/** Starts Node under the json terminal. Every event, and every reply that is sent as an object, must fit the schema. */
export function converse(cwd: string, args: string[], stream: "stdout" | "stderr" = "stdout") {
  const child = spawn(process.execPath, args, { cwd, env: cleanEnv({ TEXTIO_TERMINAL: "json" }) });
  onTestFinished(() => void child.kill());
  child.stdin.on("error", () => {});
  const closed = once(child, "close");
  const other = text(child[stream === "stdout" ? "stderr" : "stdout"]);
  const reader = createInterface({ input: child[stream] })[Symbol.asyncIterator]();
  const lines: string[] = [];
  const events = [];

  async function next(kind?: string) {
    for (let line = await reader.next(); !line.done; line = await reader.next()) {
      lines.push(line.value);
      if (!line.value.includes('"textio":1')) continue;
      const event = JSON.parse(line.value);
      expect(validator.safeParse(event).success, line.value).toBe(true);
      events.push(event);
      if (event.event === kind) return event;
    }
    return undefined;
  }

  function send(reply: object | string) {
    if (typeof reply === "object") expect(validator.safeParse(reply).success).toBe(true);
    child.stdin.write(`${typeof reply === "string" ? reply : JSON.stringify(reply)}\n`);
  }

  async function finish() {
    child.stdin.end();
    await next();
    const of = (kind: string) => events.filter(({ event }) => event === kind);
    return { status: (await closed)[0], other: await other, output: lines.join("\n"), lines, events, of };
  }

  return { next, send, finish };
}
