import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { openCommand } from "../web/support/browser.js";
import { lacks } from "../web/support/tools.js";
import { projectWithCommand, run } from "./support.js";

describe("ask, behind a pipe", () => {
  test("prompts and refuses on stderr, and prints only the answer on stdout", async () => {
    expect(await run("textio ask int --min 13 Age", "5\n1,000\n")).toEqual({
      status: 0,
      stdout: "1000\n",
      stderr: "Age: Invalid value.\nExpected an integer value greater than or equal to 13.\n\nAge: \n",
    });
  });

  test.each([
    ["string Q", "  %s $HOME \x1b[1m \n", "%s $HOME \x1b[1m\n"],
    ["string --no-trim Q", " a \n", " a \n"],
    ["string --min-length 2 --max-length 3 --pattern '[a-z]+' Q", "a\nabcd\nA1\nabc\n", "abc\n"],
    ["string --default '' Q", "\n", "\n"],
    ["string --default=--x '-> Q'", "\n", "--x\n"],
    ["string -- --Q", "a\n", "a\n"],
    ["text Q", "one\n  two\n.\n", "one\n  two\n"],
    ["words --min-words 2 --max-words 2 Q", 'a\na b c\na "b c"\n', "a\nb c\n"],
    ["char --min b --max d Q", "a\ne\nc\n", "c\n"],
    ["key --pattern 'up|q' Q", "x\nup\n", "up\n"],
    ["bool --default false Q", "\n", "false\n"],
    ["boolean --true-input on --false-input off Q", "y\nON\n", "true\n"],
    ["byte Q", "128\n127\n", "127\n"],
    ["short Q", "32768\n-32768\n", "-32768\n"],
    ["int --min -5 Q --max=-1", "-6\n0\n-5\n", "-5\n"],
    ["int --default '' Q", "\n4\n", "4\n"],
    ["int --max ff --default 1f --radix 16 Q", "100\n\n", "31\n"],
    ["int --optional Q", "\n", ""],
    ["int --optional --json Q", "\n", "null\n"],
    ["long --min 9007199254740993 Q", "9007199254740992\n9007199254740993\n", "9007199254740993\n"],
    ["bigint --list --json Q", "1, 99999999999999999999\n", "[1,99999999999999999999]\n"],
    ["float Q", "1e39\n0.1\n", "0.1\n"],
    ["double --min -1e-3 Q", "-1\n-.0005\n", "-0.0005\n"],
    ["decimal --max-scale 2 Q", "1.999\n019.90\n", "19.90\n"],
    ["date --date-order DMY --min 2031-04-01 Q", "04/03/2031\n03/04/2031\n", "2031-04-03\n"],
    ["path --kind directory --base-directory / --default missing Q", "\nusr\n", "/usr\n"],
    ["choice Q -1 -2e-5 'a b'", "2\n", "-2e-5\n"],
    ["choice --default b Q a b", "\n", "b\n"],
    ["choice --inline Q a b", "1\nb\n", "b\n"],
    ["choice --no-numbers Q a b", "1\nb\n", "b\n"],
    ["choice --no-numbers Q a 'b  '", "b\n", "b  \n"],
    ["choice --list Q a b c", "3,1\n", "c\na\n"],
    ["choice --list --default a,c Q a b c", "\n", "a\nc\n"],
    ["string --list --separator ';' --non-empty --no-duplicates Q", "\na;a\na,b;c\n", "a,b\nc\n"],
    ["int --list Q", "\n", ""],
    ["int --max 9007199254740991 --default 4000000000 Q", "\n", "4000000000\n"],
    ["int --optional --default 3 Q", " \n", ""],
    ["string --placeholder Ann --help-text Who --no-cancel Q", "a\n", "a\n"],
    ["choice --numbers --styled Q a b", "2\n", "b\n"],
  ])("ask %s, given %j, prints %j", async (args, input, stdout) => {
    expect(await run(`textio ask ${args}`, input)).toMatchObject({ status: 0, stdout });
  });

  test("confirm answers with its exit status alone", async () => {
    const script = "for i in 1 2 3; do textio ask confirm --default no Sure; echo $?; done";
    expect((await run(script, "yes\nn\n\n")).stdout).toBe("0\n1\n1\n");
  });

  test("leaves the following lines to the script's next commands", async () => {
    const { stdout } = await run("textio ask string A; read -r b; echo $b; textio ask int C; cat", "é\r\nb\n3\nrest\n");
    expect(stdout).toBe("é\nb\n3\nrest\n");
  });

  test.each([
    ["textio ask int --default 1 Age", "The input ended before an answer was given. Set TEXTIO_ANSWER_AGE."],
    ["yes | textio ask int --max-attempts 2 Age", "No valid answer in 2 attempts."],
    ["TEXTIO_NO_INPUT=true textio ask int Age", "Set TEXTIO_ANSWER_AGE."],
    ["TEXTIO_ANSWER_AGE=x textio ask int Age", "from TEXTIO_ANSWER_AGE is refused."],
    ["TEXTIO_ANSWERS=none.json textio ask int Age", "none.json cannot be read, because it does not exist."],
    ["echo | textio ask choice Q", "There are no choices"],
    ["echo a | textio ask choice Q", "there is no terminal to take the answer from."],
    ["yes | textio ask choice Q", "larger than the limit of 16 MiB."],
  ])("%s fails with one line that says why", async (script, cause) => {
    const { status, stdout, stderr } = await run(script);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr.trimEnd().split("\n").at(-1)).toMatch(/^textio: /);
    expect(stderr).toContain(cause);
  });

  test("a timeout takes the default, or else fails", async () => {
    const shell = projectWithCommand().start(
      "textio ask int --timeout 0.01 --default 7 A; textio ask int --timeout 5ms B",
    );
    expect(await shell.finished).toMatchObject({
      status: 1,
      stdout: "7\n",
      stderr: expect.stringContaining("in time"),
    });
  });

  test("a secret reaches stdout only", async () => {
    const script = "textio ask password --min-length 6 --default hunter22 P; textio ask int --mask --default hunter3 P";
    const { stdout, stderr } = await run(script, "hunt\n\n", { TEXTIO_SYSTEM_ECHO: "true" });
    expect(stdout).toBe("hunter22\n");
    expect(stderr).toContain("--default is refused");
    expect(stderr).not.toContain("hunt");
  });

  test("takes supplied answers in silence, also where stdin holds the choices", async () => {
    const { run } = projectWithCommand({ "answers.yaml": "age: 30\ntags: [a, b]\n" });
    const script = `textio ask int --name age "How old?"; textio ask string --list Tags
      printf 'main\\r\\n\\r\\ndev\\r\\ndev\\r\\n' | textio ask choice Branch; textio ask int --default 4 Other`;
    const env = { TEXTIO_ANSWERS: "answers.yaml", TEXTIO_ANSWER_BRANCH: "dev", TEXTIO_NO_INPUT: "true" };
    expect(await run(script, "", env)).toEqual({ status: 0, stdout: "30\na\nb\ndev\n4\n", stderr: "" });
  });

  test("a script's answers gather in one recording, and are replayed from it", async () => {
    const ask = "textio ask int A; textio ask string B";
    const script = `touch a.yaml; export TEXTIO_ANSWERS=a.yaml TEXTIO_RECORD=a.yaml; ${ask}; ${ask}`;
    expect(await run(script, "1\nx\n")).toEqual({ status: 0, stdout: "1\nx\n1\nx\n", stderr: "A: \nB: \n" });
  });

  test("keeps a named terminal off stdout", async () => {
    const own = `export default class { read() { return "7"; } rawPrint(text) { console.log(text); } println() {} }`;
    const { run } = projectWithCommand({ "own.js": own });
    const script =
      "TEXTIO_TERMINAL=./own.js textio ask int A; textio -Dtextio.terminal=system ask int -Dtextio.locale=en B";
    expect(await run(script, "8\n")).toEqual({ status: 0, stdout: "7\n8\n", stderr: "A: \nB: \n" });
  });

  test.skipIf(lacks("chromium"))("asks in a browser if told to, and still prints the answer", async () => {
    const { answer, finished } = await openCommand(projectWithCommand().folder, "node_modules/.bin/textio ask int Age");
    await answer("Age", "42");
    expect(await finished).toMatchObject({ status: 0, stdout: "42\n" });
  });

  test("uses the properties of the user's package, and runs none of its code", async () => {
    const { run } = projectWithCommand({
      "package.json": '{"name":"app","textio":{"providers":["./provider.cjs"]}}',
      "provider.cjs": 'console.error("loaded");',
      "textio.properties": "textio.message.invalid.value = No.",
      "sub/empty": "",
    });
    const { stderr } = await run("cd sub; textio ask int A", "x\n1\n");
    expect(stderr).toBe("A: No.\nExpected an integer value.\n\nA: \n");
  });

  test("loads neither the web nor the menu code", async () => {
    const { run, folder } = projectWithCommand();
    await run("textio ask int --min 1 A", "1\n", { NODE_V8_COVERAGE: "coverage" });
    const [report] = readdirSync(join(folder, "coverage"));
    const { result } = JSON.parse(readFileSync(join(folder, "coverage", report), "utf8"));
    const files = result.map(({ url }) => url).filter((url) => url.startsWith("file:"));
    const code = files.map((url) => readFileSync(fileURLToPath(url), "utf8")).join("");
    expect(code.match(/function readChoices|function (checkMenu|createSite)/g)).toEqual(["function readChoices"]);
  });
});
