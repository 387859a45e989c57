// A program's trials. With `--steps` it only lists what to wait for and what to type.
import { writeFileSync } from "node:fs";
import { PassThrough } from "node:stream";
import { inspect } from "node:util";

export const [UP, DOWN, ENTER, ESCAPE, CTRL_C, CLEAR] = ["\x1b[A", "\x1b[B", "\r", "\x1b", "\x03", "\x15"];

/** Notes what a callback was given. */
type See = (...values: unknown[]) => undefined;
type Run = (message: string, see: See) => unknown;

const trials: { name: string; steps: string[]; run: Run }[] = [];

/** `steps` are the keys for the question, and then by turns a text to wait for and more keys. */
export function trial(name: string, steps: string[], run: Run): void {
  trials.push({ name, steps, run });
}

/** Streams of the program's own, on which these keys are typed once something is written. */
export function streams(keys: string) {
  const [input, output] = [new PassThrough(), new PassThrough()];
  output.on("data", function typeOnce(text) {
    if (!String(text).includes("<")) return;
    output.off("data", typeOnce).resume();
    // Inquirer drops what is typed in the tick of its first drawing.
    setTimeout(() => input.write(keys), 100);
  });
  return { input, output };
}

export async function runTrials(): Promise<void> {
  const messageOf = (name: string) => `<${name}>`;
  if (process.argv[2] === "--steps") {
    const texts = trials.flatMap(({ name, steps }) => (steps.length > 0 ? [messageOf(name), ...steps] : []));
    return console.log(JSON.stringify(texts.flatMap((text, at) => (at % 2 ? [] : [[text, texts[at + 1]]]))));
  }
  // A timeout's signal does not keep the process alive.
  const alive = setInterval(() => {}, 1000);
  const outcomes: Record<string, string> = {};
  for (const { name, run } of trials) {
    const seen: unknown[] = [];
    let outcome: unknown;
    try {
      outcome = await run(messageOf(name), (...values) => void seen.push(structuredClone(values)));
    } catch (error) {
      const { name, cause } = error as Error;
      outcome = { threw: name, cause: typeof cause === "string" ? cause : undefined };
    }
    outcomes[name] = inspect({ outcome, seen }, { depth: 6, sorted: true, breakLength: Infinity, compact: 9 });
  }
  clearInterval(alive);
  writeFileSync("outcomes.json", JSON.stringify(outcomes));
}
