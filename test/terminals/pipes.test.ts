import { readFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { MODES, makeProject, program, shown } from "../support/project.js";
import { runShell, startShell } from "../support/shell.js";

const THREE = `for (const prompt of ["One", "Two", "Three"]) show(await textIO.newStringInputReader().read(prompt));`;
const ANSWERS = ["café", "€5 “net”", "end"];
const CLEAN = `${ANSWERS.join("\n")}\n`;
const utf16 = (text: string) => Buffer.from(text, "utf16le");

/** The clock ticks, of 10 ms, for which a process has used the processor. */
function cpuTicks(pid: number | undefined) {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ");
  return Number(fields[11]) + Number(fields[12]);
}

describe.each(MODES)("%s reads from a pipe or a file", (mode) => {
  const app = (body: string, files = {}) => makeProject({ "app.js": program(body, mode), ...files });

  test("three lines in one chunk are three answers", async () => {
    expect(shown((await runShell(app(THREE), "cat | node app.js", { input: CLEAN })).stdout)).toEqual(ANSWERS);
  });

  test.each([
    ["UTF-8", Buffer.from(CLEAN.replaceAll("\n", "\r\n"))],
    ["UTF-16", utf16(`\ufeff${CLEAN}`)],
  ])("%s that arrives a byte at a time gives the same answers", async (_, bytes) => {
    const shell = startShell(app(THREE), "node app.js");
    await shell.waitFor("One");
    for (const byte of bytes) {
      shell.child.stdin.write(Buffer.of(byte));
      await delay(2);
    }
    expect(shown((await shell.finished).stdout)).toEqual(ANSWERS);
  });

  test.runIf(process.platform === "linux")("waiting does not spin, even on a non-blocking stdin", async () => {
    const shell = startShell(app(`process.stdin; ${THREE}`), "exec node app.js");
    shell.child.stdin.write("a\n");
    await shell.waitFor("Two");
    await delay(200);
    const before = cpuTicks(shell.child.pid);
    await delay(600);
    expect(cpuTicks(shell.child.pid) - before).toBeLessThan(6);
    shell.child.stdin.write("b\nc\n");
    expect(shown((await shell.finished).stdout)).toEqual(["a", "b", "c"]);
  });

  test.runIf(process.platform === "linux")("a file is read with no controlling terminal", async () => {
    const { stdout } = await runShell(app(THREE, { "answers.txt": CLEAN }), "setsid -w node app.js < answers.txt");
    expect(shown(stdout)).toEqual(ANSWERS);
  });

  test.each([
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["a UTF-8 byte-order mark", `\ufeff${CLEAN}`],
    ["UTF-16 LE", utf16(`\ufeff${CLEAN.replaceAll("\n", "\r\n")}`)],
    ["UTF-16 BE", utf16(`\ufeff${CLEAN}`).swap16()],
    ["UTF-16 with no mark", utf16(CLEAN)],
    ["no final newline", CLEAN.trimEnd()],
  ])("%s gives the same answers as clean UTF-8", async (_, input) => {
    const { stdout, stderr } = await runShell(app(THREE), "node app.js", { input });
    expect([shown(stdout), stderr]).toEqual([ANSWERS, ""]);
  });

  test("Windows-1252 gives the same answers, and one warning that it is a guess", async () => {
    const input = Buffer.from("caf\xe9\r\n\x805 \x93net\x94\r\nend\r\n", "latin1");
    const { stdout, stderr } = await runShell(app(THREE), "node app.js", { input });
    expect(shown(stdout)).toEqual(ANSWERS);
    expect(stderr).toMatch(/^textio: .*Windows-1252.*TEXTIO_ENCODING.*\n$/);
  });

  test("another code page gives one warning", async () => {
    const input = Buffer.from("\xcf\xf0\xe8\xe2\xe5\xf2\n".repeat(3), "latin1");
    expect((await runShell(app(THREE), "node app.js", { input })).stderr).toMatch(
      /^textio: An answer is neither UTF-8.*\n$/,
    );
  });

  test.each(["< /dev/null", "<&-"])("%s is an error that names the prompt, and not the default", async (redirect) => {
    const body = `show(await textIO.newStringInputReader().withDefaultValue("x").read("Your name"));`;
    const { stdout, stderr, status } = await runShell(app(body), `node app.js ${redirect}`);
    expect(stderr).toMatch(/^The input ended .*"Your name"/);
    expect([status, stdout]).toEqual([1, "Your name [x]: "]);
  });

  test("`yes` answers a yes/no question, and is given up on at a number", async () => {
    const body = `show(await textIO.newBooleanInputReader().read("Sure?")); await textIO.newIntInputReader().read("Age");`;
    const { stdout, stderr } = await runShell(app(body), "yes | node app.js");
    expect(shown(stdout)).toEqual([true]);
    expect(stdout.match(/Age: /g)).toHaveLength(100);
    expect(stderr).toMatch(/^No valid answer in 100 attempts.*\n$/);
  });

  test("a line that never ends is refused in bounded memory", async () => {
    const body = `try { await textIO.newStringInputReader().read("Text"); } catch (error) { show(error.name); }
      show(process.resourceUsage().maxRSS < 300 * 1024);`;
    const { stdout } = await runShell(app(body), "tr '\\0' x < /dev/zero | node app.js");
    expect(shown(stdout)).toEqual(["InputTooLongError", true]);
  });

  test("a line of exactly 16 MiB is taken, and the tail of a longer one is no answer", async () => {
    const body = `for (let i = 0; i < 3; i++) {
      try { show((await textIO.newStringInputReader().read("Text")).length); } catch (error) { show(error.name); }
    }`;
    const input = `${"x".repeat(2 ** 24)}\r\n${"y".repeat(2 ** 24 + 500_000)}\nok\n`;
    expect(shown((await runShell(app(body), "node app.js", { input })).stdout)).toEqual([
      2 ** 24,
      "InputTooLongError",
      2,
    ]);
  });

  test("the process ends by itself though stdin stays open", async () => {
    const shell = startShell(app(THREE), "node app.js");
    shell.child.stdin.write(CLEAN);
    expect((await shell.finished).status).toBe(0);
  });

  test("a closed stdout ends the process quietly", async () => {
    const body = `for (;;) terminal.println(await textIO.newStringInputReader().read("Word"));`;
    const { stdout, stderr } = await runShell(app(body), "yes | node app.js | head -1");
    expect([stdout, stderr]).toEqual(["Word: y\n", ""]);
  });

  test("console.log keeps its place among the prompts, also when the pipe is full", async () => {
    const body = `for (const n of [1, 2]) { console.log(String(n).repeat(300000)); await textIO.newIntInputReader().read("Q" + n); }`;
    const { stdout } = await runShell(app(body), "node app.js | (sleep 0.5; cat)", { input: "1\n2\n" });
    expect(stdout).toBe(`${"1".repeat(300_000)}\nQ1: ${"2".repeat(300_000)}\nQ2: `);
  });

  test("what a shell or printf would expand stays as it is", async () => {
    const texts = ["a!b", "50%", "%s", "$HOME", "$&"];
    const body = `for (const text of ${JSON.stringify(texts)}) show(await textIO.newStringInputReader().read(text + "?"));`;
    const { stdout } = await runShell(app(body), "node app.js", { input: texts.join("\n") });
    expect(stdout).toBe(texts.map((text) => `${text}? => "${text}"\n`).join(""));
  });

  test.each(["node app.js < answers.txt", "cat answers.txt | node app.js"])(
    "without read-ahead a child process gets the rest: %s",
    async (command) => {
      const body = `import { execSync } from "node:child_process";
        show(await textIO.newStringInputReader().read("First"));
        show(execSync("cat", { stdio: [0, "pipe", 2], encoding: "utf8" }));`;
      const folder = app(body, { "answers.txt": "mine\r\nyours\r\n", "textio.properties": "system.read.ahead=false" });
      expect(shown((await runShell(folder, command)).stdout)).toEqual(["mine", "yours\r\n"]);
    },
  );

  test("echo shows piped answers harmlessly, and no secret", async () => {
    const body = `await textIO.newStringInputReader().read("Name");
      await textIO.newStringInputReader().withInputMasking(true).read("Password");`;
    const options = { input: "a\x1b[2Jb\nhunter2\n", env: { TEXTIO_SYSTEM_ECHO: "true" } };
    expect((await runShell(app(body), "node app.js", options)).stdout).toBe("Name: a^[[2Jb\nPassword: ********\n");
  });

  test("a timeout gives the default or an error, and the next read gets the late line whole", async () => {
    const body = `show(await textIO.newIntInputReader().withDefaultValue(7).withTimeout(50).read("A"));
      try { await textIO.newIntInputReader().withTimeout(50).read("B"); } catch (error) { show(error.name); }
      show(await textIO.newIntInputReader().read("Last"));`;
    const shell = startShell(app(body), "node app.js");
    shell.child.stdin.write("4");
    await shell.waitFor("Last");
    shell.child.stdin.write("2\n");
    expect(shown((await shell.finished).stdout)).toEqual([7, "ReadTimeoutError", 42]);
  });

  test("after dispose the factory's next terminal has the lines that were read ahead", async () => {
    const body = `show(await textIO.newStringInputReader().read("A"));
      textIO.dispose();
      const next = textio.TextIoFactory.getTextIO();
      show(next !== textIO);
      show(await next.newStringInputReader().read("B"));`;
    expect(shown((await runShell(app(body), "node app.js", { input: "a\nb\n" })).stdout)).toEqual(["a", true, "b"]);
  });

  test("other descriptors can be given, and stay open", async () => {
    const body = `import { closeSync } from "node:fs";
      const other = new textio.TextIO(new textio.SystemTextTerminal({ input: 3, output: 4 }));
      show(await other.newIntInputReader().read("Number"));
      closeSync(3);`;
    const { stdout, stderr } = await runShell(app(body), "node app.js 3< <(sleep 0.5; echo 5) 4>&2");
    expect([stdout, stderr]).toEqual(["=> 5\n", "Number: "]);
  });
});

test("async and blocking reads take turns on input that arrives late", async () => {
  const body = `const reader = textIO.newStringInputReader();
    show(await reader.readAsync("A")); show(reader.read("B")); show(await reader.readAsync("C")); show(reader.read("D"));`;
  const shell = startShell(makeProject({ "app.js": `${program("")}${body}` }), "cat | node app.js");
  for (const prompt of "ABCD") {
    await shell.waitFor(`${prompt}: `);
    shell.child.stdin.write(`${prompt.toLowerCase()}\n`);
  }
  shell.child.stdin.end();
  expect(shown((await shell.finished).stdout)).toEqual(["a", "b", "c", "d"]);
});

test("a pipe gets no escape sequence unless FORCE_COLOR asks for it", async () => {
  const folder = makeProject({
    "app.js": program(`terminal.print("hi");`),
    "textio.properties": "textio.prompt.color=red",
  });
  expect((await runShell(folder, "node app.js")).stdout).toBe("hi");
  expect((await runShell(folder, "FORCE_COLOR=1 node app.js")).stdout).toBe("\x1b[31mhi\x1b[39m");
});
