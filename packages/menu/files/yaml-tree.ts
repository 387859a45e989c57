import { abbreviate, visible } from "../../core/index.js";
import { loadYamlReader, type YamlFault, type YamlTree } from "../../textio/index.js";
import { quote } from "../suggest.js";
import { MAX_ALIAS_EXPANSION, MAX_DEPTH, MAX_TOKENS } from "./limits.js";
import type { Report } from "./problems.js";

export type Tree = YamlTree;

const LIMITS = { tokens: MAX_TOKENS, aliasText: MAX_ALIAS_EXPANSION, aliasValues: Infinity, depth: MAX_DEPTH };

function describeLimit(limit: string): string {
  if (limit === "tokens") return `The menu has more than the limit of ${MAX_TOKENS} YAML tokens.`;
  if (limit === "depth") return `The nesting is deeper than the limit of ${MAX_DEPTH}.`;
  return `Aliases expand to more than the limit of ${MAX_ALIAS_EXPANSION / 2 ** 20} MiB.`;
}

function addFault(report: Report, fault: YamlFault): undefined {
  const at = fault.location;
  switch (fault.kind) {
    case "error":
    case "warning":
      return report[fault.kind]("syntax", at, `${visible(abbreviate(fault.message))}.`);
    case "limit":
      return report.error("limit", at, describeLimit(fault.limit));
    case "unknown alias":
    case "circular alias":
      return report.error(
        "syntax",
        at,
        `No anchor ${quote(fault.name)} ends before this alias. If it is text, quote it.`,
      );
    case "odd space":
      return report.error("syntax", at, "This is a no-break space. YAML needs an ordinary one.");
    case "fence":
      return report.error("syntax", at, "This is a Markdown fence. Remove it, and any text outside it.");
    case "second document":
      return report.error("syntax", at, "A menu file holds one YAML document, and this is a second.");
    case "repeated key":
      return report.error("structure", at, `The key ${quote(fault.name)} is given twice.`);
    case "complex key":
      return report.error("structure", at, "A key must be text.");
    case "bad merge":
      return report.error("structure", at, 'Only a mapping can follow "<<".');
    case "lone anchor":
    case "lone tag":
    case "comment as value":
      return report.warning(
        "syntax",
        at,
        'YAML drops a word that starts with "&", "!" or "#". If it is text, quote it.',
      );
    case "key without colon":
      // The checks of a frame's keys say more about it.
      return undefined;
  }
}

/** Gives nothing if the text is not YAML or breaks a limit. The report then says why. */
export function readTree(text: string, file: string, report: Report): Tree | undefined {
  return loadYamlReader().readYaml(text, { file, limits: LIMITS, report: (fault) => addFault(report, fault) });
}
