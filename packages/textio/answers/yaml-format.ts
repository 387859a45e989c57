import { parseDocument, stringify, visit } from "yaml";
import { type Format, FormatFault, lineAt, repeatedKey, VERSION_KEY } from "./format.js";

// The failsafe schema reads every scalar as text. Its own check for repeated keys takes quadratic time.
const OPTIONS = { schema: "failsafe", merge: true, uniqueKeys: false, prettyErrors: false } as const;

export const yamlFormat: Format = {
  parse(text) {
    const document = parseDocument(text, { ...OPTIONS, customTags: ["null"] });
    const faultAt = (offset: number, what: string): Error =>
      new FormatFault(
        `it is not valid YAML at line ${lineAt(text, offset)} (${what}). Quote text that has signs in it`,
      );
    // A warning counts: `!pass` is a tag to YAML, and would give an empty answer.
    const [problem] = [...document.errors, ...document.warnings];
    if (problem) throw faultAt(problem.pos[0], problem.code.toLowerCase().replaceAll("_", " "));
    const anchors = new Set<string | undefined>();
    visit(document, {
      Alias(_, { source, range }) {
        if (!anchors.has(source)) throw faultAt(range?.[0] ?? 0, "unknown alias");
      },
      Scalar(_, { anchor, source, range }) {
        if (anchor && source === "") throw faultAt(range?.[0] ?? 0, "anchor without a value");
        anchors.add(anchor);
      },
      Seq: (_, { anchor }) => void anchors.add(anchor),
      Map(_, { anchor, items }) {
        anchors.add(anchor);
        const keys = new Set<string>();
        for (const { key } of items) {
          if (keys.has(String(key))) throw repeatedKey(String(key));
          keys.add(String(key));
        }
      },
    });
    return document.toJS({ mapAsMap: true }) ?? new Map();
  },
  write(entries, version) {
    const options = { defaultStringType: "QUOTE_DOUBLE", doubleQuotedAsJSON: true, lineWidth: 0 } as const;
    return `${VERSION_KEY}: ${version}\n${entries.length > 0 ? stringify(new Map(entries), options) : ""}`;
  },
};
