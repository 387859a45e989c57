// The build leaves out much of the yaml library, so what it keeps is compared with the whole.
import { createRequire } from "node:module";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readYaml } from "../../packages/textio/yaml/read-yaml.js";
import { ROOT } from "../support/project.js";

const built = createRequire(import.meta.url)(join(ROOT, "dist/lazy-textio-yaml-read-yaml.cjs"));
const limits = { tokens: 1000, depth: 50, aliasText: 1000, aliasValues: 1000 };

function outcome(read: typeof readYaml, text: string) {
  const faults: unknown[] = [];
  return { tree: read(text, { file: "a.yaml", limits, report: (fault) => faults.push(fault) }), faults };
}

const TAGS = [
  "str",
  "int",
  "bool",
  "null",
  "float",
  "binary",
  "set",
  "omap",
  "pairs",
  "timestamp",
  "merge",
  "map",
  "seq",
];
const piece = fc.constantFrom(
  ...TAGS.map((tag) => `!!${tag} `),
  ...[
    "a",
    "1",
    "~",
    "yes",
    "2031-03-25",
    "'b'",
    '"c\\n"',
    "a: ",
    "\nb: ",
    "<<: ",
    "? ",
    "- ",
    "\n",
    "\n  ",
    "\t",
    " # d",
  ],
  ...[
    "[",
    "]",
    "{",
    "}",
    ", ",
    "[a, b]",
    "{a: 1}",
    "&x ",
    "*x ",
    "! ",
    "!own ",
    "|\n  e",
    ">-\n  f",
    "\n---\n",
    "\n...\n",
  ],
);
const head = fc.constantFrom("", "a: ", "%YAML 1.1\n---\n", "%YAML 1.2\n---\n", "%TAG !! tag:x,2000:\n---\n");

test("the bundled yaml reads every text as the whole library does", () => {
  fc.assert(
    fc.property(head, fc.array(piece, { maxLength: 8 }), (start, pieces) => {
      const text = start + pieces.join("");
      expect(outcome(built.readYaml, text)).toEqual(outcome(readYaml, text));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
