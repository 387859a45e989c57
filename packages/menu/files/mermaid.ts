import { loadMenu, type MenuPath } from "./load.js";
import { type MenuFrame, routesOf } from "./model.js";
import { Report } from "./problems.js";

/** All but letters, digits and harmless marks become entities, so no label is read as Mermaid, Markdown or HTML. */
function label(text: string): string {
  const escaped = text
    .replace(/\s+/g, " ")
    .replace(/[^\p{L}\p{M}\p{N} ,?!'/]/gu, (mark) => `#${mark.codePointAt(0)};`)
    // Mermaid takes a line with "direction LR" in it for a statement, even within quotes.
    .replace(/(?<=direction) /gi, "#32;");
  return `"${escaped || " "}"`;
}

function shape({ name, home, exit }: MenuFrame): string {
  if (home) return `([${label(name)}])`;
  return exit ? `(((${label(name)})))` : `[${label(name)}]`;
}

/**
 * Draws a menu file as a Mermaid flowchart. Dead ends, cycles and unknown targets are drawn too. Throws
 * `MenuValidationError` only if the file has the wrong syntax or shape, and `ConfigurationError` if it cannot be read.
 */
export function menuToMermaid(file: MenuPath): string {
  const { frames, problems } = loadMenu(file);
  new Report(problems).throwIfErrors();
  const ids = new Map<string, string>();
  const nodes = frames.map((frame, index) => {
    if (!ids.has(frame.name)) ids.set(frame.name, `n${index}`);
    return `n${index}${shape(frame)}`;
  });
  const edges: string[] = [];
  for (const [index, frame] of frames.entries()) {
    for (const { item, target } of routesOf(frame)) {
      if (!target) continue;
      if (!ids.has(target.name)) {
        ids.set(target.name, `n${nodes.length}`);
        nodes.push(`n${nodes.length}{{${label(`${target.name}?`)}}}`);
      }
      edges.push(`n${index} -->${item ? `|${label(item.text)}|` : ""} ${ids.get(target.name)}`);
    }
  }
  return `flowchart TD\n${[...nodes, ...edges].map((line) => `  ${line}\n`).join("")}`;
}
