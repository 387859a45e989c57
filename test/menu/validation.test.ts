import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkMenu, formatMenuProblem, MenuWalkerInitiator, menuToMermaid } from "../../entries/menu.js";
import { check, END, fileWith, fixture, transcript, walkerOf, yamlOf } from "./support.js";

class Adder {
  first = "";
  execute() {}
}

const brief = ({ line, column, severity, code }) => `${line}:${column} ${severity} ${code}`;

test.each([
  ["dead-end", ["7:9 error dead-end", "9:5 error dead-end"], 'the item "b" of the frame "start" leads nowhere'],
  ["duplicate-frame", ["9:5 error duplicate-frame"], 'line 6 already has one named "end"'],
  ["duplicate-item", ["8:9 error duplicate-item"], 'line 7 already has one named "a"'],
  ["endless-cycle", ["9:5 error endless-cycle"], 'no exit can be reached from "ping", "pong".'],
  ["frame-without-text", ["6:5 error frame-without-text"], 'The frame "end" has no text.'],
  ["item-without-text", ["7:9 error item-without-text"], 'The item "silent" has no text.'],
  ["multiple-homes", ["6:5 error multiple-homes"], '"start" on line 2 is already the home'],
  ["missing-home", ["1:1 error missing-home"], '"home"'],
  ["missing-exit", ["1:1 error missing-exit", "2:5 error dead-end"], '"exit"'],
  ["unknown-target", ["6:30 error unknown-target"], 'Did you mean "end"?'],
  ["unknown-rule", ["7:17 error unknown-rule"], 'Did you mean "IsNumber"?'],
  ["unknown-adapter", ["6:29 error unknown-adapter"], 'Did you mean "Adder"?'],
  ["unknown-field", ["6:24 error unknown-field"], 'Did you mean "first"?'],
  ["ambiguous-input", ["8:9 error ambiguous-input"], 'accepts "Y", as does the item "Yes" on line 7'],
  ["unknown-key", ["6:5 warning unknown-key"], 'Did you mean "bindings"?'],
  ["unreachable-frame", ["6:5 warning unreachable-frame"], '"island"'],
  ["no-effect", ["9:15 warning no-effect"], "An exit frame ends the run"],
  ["syntax", ["5:15 error syntax"], "Nested mappings"],
  ["structure", ["9:13 error structure"], "Expected text, not a list"],
])("%s is reported at its place", (name, expected, wording) => {
  const problems = checkMenu(fixture(name), { adapters: [new Adder()] });
  expect(problems.map(brief)).toEqual(expected);
  expect(problems[0]).toMatchObject({ file: fixture(name), message: expect.stringContaining(wording) });
});

test("one report lists every problem, in the order of the file", () => {
  const yaml = "menuSystem:\n- name: a\n  txt: A\n  properties: [hom]\n  gotoMenu: zzz\n";
  expect(() => MenuWalkerInitiator.initMenuFromYaml(yaml, "m.yml").run()).toThrowErrorMatchingInlineSnapshot(`
    [MenuValidationError: The menu has 5 errors.
    m.yml:1:1: error: No frame has the property "home", so the menu cannot start.
    m.yml:1:1: error: No frame has the property "exit", so the menu cannot end.
    m.yml:2:3: error: The frame "a" has no text.
    m.yml:3:3: warning: Unknown key "txt". Did you mean "text"?
    m.yml:4:16: error: Unknown property "hom". Did you mean "home"?
    m.yml:5:13: error: No frame is named "zzz".]
  `);
});

test.each(["unknown-rule", "unknown-adapter", "unknown-field"])("%s is not reported without extensions", (name) => {
  expect(checkMenu(fixture(name))).toEqual([]);
});

test.each([
  ["", "1:1 error structure"],
  ["- name: a", "1:1 error structure"],
  ["menuSystem: []", "1:13 error structure"],
  ["menuSystem: [word]", "1:14 error structure"],
  ["menuSystem: &a [*a]", "1:17 error syntax"],
  ["menuSystem: []\nmenuSystem: []", "2:1 error structure"],
  ["]\n]", "1:1 error syntax"],
  ["menuSystem:\n- name:\u00a0a\n  text: A", "2:8 error syntax"],
  ["a: 1\n---\nb: 2", "2:1 error syntax"],
])("%j is refused", (yaml, expected) => {
  expect(check(yaml).map(brief)).toContain(expected);
});

test("any text gives problems, never an exception or a control character", () => {
  const marks = [
    "menuSystem:",
    "\n",
    " ",
    "- ",
    "name: ",
    "items: ",
    "<<: ",
    "&a ",
    "*a ",
    "!!set ",
    "!!binary ",
    "? ",
  ];
  const texts = fc.array(fc.constantFrom(...marks, ...'a[]{},:|"\x1b\0\t'), { maxLength: 25 });
  const property = fc.property(texts, (parts) => {
    const run = () => MenuWalkerInitiator.initMenuFromYaml(parts.join("")).run();
    expect(run).toThrow(/^The menu has \d+ errors?\.(\n<yaml>:\d+:\d+: [^\0-\x1f]+)+$/);
  });
  fc.assert(property, { seed: 6, numRuns: 2000 });
});

describe("a field's name", () => {
  class Guarded extends Adder {
    callback = () => {};
    #secret = "";
    get readOnly() {
      return this.#secret;
    }
    set writeOnly(text) {
      this.#secret = text;
    }
  }

  test.each([
    "__proto__",
    "constructor",
    "toString",
    "execute",
    "callback",
    "readOnly",
    "#secret",
    "Guarded.__proto__",
  ])("%s reaches nothing", async (field) => {
    const adapter = new Guarded();
    const walker = walkerOf({ bindings: { field } }).registerAdapter(adapter).disableInBuiltValidation();
    await expect(transcript("blocking", walker, "x")).rejects.toMatchObject({
      problems: [{ code: "unknown-field" }],
    });
  });

  test.each(["__proto__.first", "constructor.prototype.first"])("%s names no adapter", (field) => {
    const problems = check(yamlOf({ bindings: { field } }), { adapters: [new Guarded()] });
    expect(problems).toMatchObject([{ code: "unknown-adapter" }]);
  });

  test("reaches a setter", async () => {
    const adapter = new Guarded();
    await transcript("blocking", walkerOf({ bindings: { field: "writeOnly" } }).registerAdapter(adapter), "x");
    expect(adapter.readOnly).toBe("x");
  });
});

describe("size", () => {
  const chain = (target) =>
    Array.from({ length: 10_000 }, (_, i) => `- { name: f${i}, text: T, properties: noInput, gotoMenu: ${target(i)} }`);
  const menuOf = (lines) =>
    `menuSystem:\n- { name: s, text: S, properties: home, gotoMenu: f0 }\n${lines.join("\n")}\n- ${JSON.stringify(END)}`;

  test("10,000 frames in one chain run", async () => {
    const walker = MenuWalkerInitiator.initMenuFromYaml(menuOf(chain((i) => (i < 9999 ? `f${i + 1}` : "end"))));
    expect(await transcript("blocking", walker, "")).toBe(`S\n\n${"T\n".repeat(10_000)}Bye\n`);
  });

  test("a cycle of 10,000 frames is one error", () => {
    const [cycle, ...rest] = check(menuOf(chain((i) => `f${(i + 1) % 10_000}`)));
    expect(formatMenuProblem(cycle)).toMatch(/:3:3: error: Endless cycle: .* "f4" and 9995 more\.$/);
    expect(rest).toMatchObject([{ code: "unreachable-frame" }]);
  });

  test("a file above 4 MiB is refused", () => {
    const text = "#".repeat(4 * 2 ** 20 + 1);
    expect(() => check(text)).toThrow("larger than the limit of 4 MiB");
    expect(() => MenuWalkerInitiator.initMenuFromYaml(text).run()).toThrow("larger than the limit of 4 MiB");
  });

  test("more than two million tokens are refused", () => {
    expect(check("#\n".repeat(1_000_001)).map(brief)).toEqual(["1:1 error limit"]);
  });

  test("aliases that multiply, and deep nesting, are refused", () => {
    const levels = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]`);
    expect(check(`a0: &a0 text\n${levels.join("\n")}`).map(brief)).toEqual(["13:12 error limit"]);
    expect(check("[".repeat(100_000)).map(brief)).toEqual(["1:64 error limit"]);
  });
});

test("the graph checks agree with a brute-force search", () => {
  const target = fc.option(fc.nat(6), { freq: 6, nil: undefined });
  const rarely = fc.nat(4).map((n) => n === 0);
  const frame = fc.record({ exit: rarely, noInput: rarely, next: target, items: fc.array(target, { maxLength: 3 }) });
  const seen = new Set();
  const property = fc.property(fc.array(frame, { minLength: 1, maxLength: 7 }), (frames) => {
    const name = (index) => (index === undefined ? null : `f${index}`);
    const lines = frames.map(({ exit, noInput, next, items }, i) => ({
      name: name(i),
      text: "T",
      properties: [i === 0 && "home", exit && "exit", noInput && "noInput"].filter(Boolean),
      gotoMenu: name(next),
      items: items.map((to, j) => ({ text: `i${j}`, gotoMenu: name(to) })),
    }));
    const problems = check(`menuSystem:\n${lines.map((line) => `- ${JSON.stringify(line)}\n`).join("")}`);

    const ways = (i) => {
      const { exit, noInput, next, items } = frames[i];
      return (noInput || items.length === 0 ? [undefined] : items).map((to) => to ?? (exit ? undefined : next));
    };
    const reaches = (from, to, path = []) =>
      from === to ||
      (from in frames && !path.includes(from) && ways(from).some((n) => reaches(n, to, [...path, from])));
    const all = [...frames.keys()];
    const closed = (i) => all.every((j) => !reaches(i, j) || (reaches(j, i) && ways(j).every((n) => n in frames)));
    const expected = {
      "dead-end": all.filter((i) => !frames[i].exit && ways(i).includes(undefined)),
      "unknown-target": all.filter((i) => [frames[i].next, ...frames[i].items].some((n) => n >= frames.length)),
      "unreachable-frame": all.filter((i) => !reaches(0, i)),
      "endless-cycle": all.filter((i) => closed(i) && !all.some((j) => j < i && reaches(i, j))),
    };
    for (const [code, indexes] of Object.entries(expected)) {
      const found = problems.filter((problem) => problem.code === code).map(({ line }) => line - 2);
      expect([...new Set(found)], code).toEqual(indexes);
      if (indexes.length > 0) seen.add(code);
    }
    if (problems.some(({ severity }) => severity === "error")) return;
    seen.add("valid");
    expect(all.every((i) => all.some((j) => frames[j].exit && reaches(i, j)))).toBe(true);
  });
  fc.assert(property, { seed: 6, numRuns: 600 });
  expect(seen.size).toBe(5);
});

describe("the Mermaid graph", () => {
  test("shows the home, the exits, the items and unknown targets", () => {
    expect(menuToMermaid(fixture("unknown-target"))).toBe(`flowchart TD
  n0(["start"])
  n1((("end")))
  n2{{"edn?"}}
  n0 -->|"A"| n2
  n0 -->|"B"| n1
`);
  });

  test("keeps a label's marks from being read as syntax", () => {
    const graph = menuToMermaid(fileWith(yamlOf({ items: [{ text: 'é"|<b>`#1;%%\ndirection LR\x1b' }] })));
    expect(graph).toContain('n0 -->|"é#34;#124;#60;b#62;#96;#35;1#59;#37;#37; direction#32;LR#94;#91;"| n1');
  });

  test("needs a file of the right shape", () => {
    expect(() => menuToMermaid(fixture("syntax"))).toThrow("syntax.yml:5:15: error");
  });
});
