import { ChildProcess, execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { watchChildren } from "../../packages/terminals/index.js";
import { mockTextIO } from "../support/mock.js";

const spawner = ChildProcess.prototype as unknown as { spawn: (...args: unknown[]) => unknown };

test("watches of children end in any order, and leave Node as it was", () => {
  const { spawn } = spawner;
  const seen: string[] = [];
  const watch = (name: string) => watchChildren({ ended: () => seen.push(name) }, () => true).stop;
  const run = () => execFileSync(process.execPath, ["-e", ""], { stdio: ["ignore", "inherit", "ignore"] });
  const [stopFirst, stopSecond] = [watch("first"), watch("second")];
  stopFirst();
  run();
  stopSecond();
  run();
  expect(seen).toEqual(["second"]);
  expect(spawner.spawn).toBe(spawn);
});

test("a wrapper that another library adds during a watch outlasts it", () => {
  const { stop } = watchChildren({});
  const { spawn } = spawner;
  function traced(this: unknown, ...args: unknown[]) {
    return spawn.apply(this, args);
  }
  spawner.spawn = traced;
  stop();
  expect(spawner.spawn).toBe(traced);
  spawner.spawn = spawn;
});

test("a logged line that a tool has redrawn shows as it ended", () => {
  const { terminal, textIO } = mockTextIO();
  textIO.say.task("Cloning", ({ log }) => log("10%\r50%\r\x1b[K100%\r\nready\r"));
  expect(terminal.getOutput()).toBe("Cloning...\n100%\nready\nCloning  done");
});
