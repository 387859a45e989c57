import { visibleLines } from "../../core/index.js";
import { quote } from "../suggest.js";
import type { MenuFrame, MenuItem, MenuReference, MenuRule } from "./model.js";
import type { Report } from "./problems.js";
import type { Tree } from "./yaml-tree.js";

/** The keys of each kind of mapping. menu.schema.json lists the same. */
export const KEYS = {
  menu: ["menuSystem"],
  frame: ["name", "text", "properties", "items", "gotoMenu", "inputRules", "bindings"],
  item: ["name", "text", "gotoMenu", "inputAlternatives", "id"],
  rule: ["rule", "errorMessage"],
  binding: ["field", "runAdapter"],
} as const;

const PROPERTIES = ["home", "exit", "noInput"];

type Fields<Kind extends keyof typeof KEYS> = Partial<Record<(typeof KEYS)[Kind][number], Tree>>;

function isNull(tree: Tree): boolean {
  return tree.kind === "text" && tree.plain && /^(|~|null|Null|NULL)$/.test(tree.text);
}

/** Turns YAML into frames. It reports what has the wrong shape, and goes on without it. */
class FrameReader {
  readonly #report: Report;

  constructor(report: Report) {
    this.#report = report;
  }

  #fields<Kind extends keyof typeof KEYS>(tree: Tree, kind: Kind): Fields<Kind> | undefined {
    const known: readonly string[] = KEYS[kind];
    if (tree.kind !== "mapping") {
      const keys = known.slice(0, 2).map(quote).join(" and ");
      return this.#report.error("structure", tree.location, `Expected a mapping with ${keys} for this ${kind}.`);
    }
    const fields: Record<string, Tree> = {};
    for (const [name, { key, value }] of tree.entries) {
      if (known.includes(name)) fields[name] = value;
      else if (!name.startsWith("x-")) {
        this.#report.warning("unknown-key", key, `Unknown key ${quote(name)}.${this.#report.suggest(name, known)}`);
      }
    }
    return fields as Fields<Kind>;
  }

  #text(tree: Tree | undefined): string {
    if (tree && tree.kind !== "text") {
      this.#report.error("structure", tree.location, `Expected text, not a ${tree.kind}. If it is text, quote it.`);
    }
    return tree?.kind === "text" ? visibleLines(tree.text) : "";
  }

  #reference(tree: Tree | undefined): MenuReference | undefined {
    const name = tree && !isNull(tree) && this.#text(tree).trim();
    return name ? { name, location: tree.location } : undefined;
  }

  /** One entry needs no list around it. */
  #list<T>(tree: Tree | undefined, read: (entry: Tree) => T | undefined): T[] {
    if (!tree || isNull(tree)) return [];
    return (tree.kind === "list" ? tree.items : [tree]).map(read).filter((entry) => entry !== undefined);
  }

  #property(tree: Tree): string | undefined {
    const name = this.#text(tree).trim();
    const known = PROPERTIES.find((property) => property.toLowerCase() === name.toLowerCase());
    if (known || tree.kind !== "text") return known;
    const advice = this.#report.suggest(name, PROPERTIES) || " There are home, exit and noInput.";
    return this.#report.error("structure", tree.location, `Unknown property ${quote(name)}.${advice}`);
  }

  #rule(tree: Tree): MenuRule | undefined {
    const fields: Fields<"rule"> | undefined = tree.kind === "text" ? { rule: tree } : this.#fields(tree, "rule");
    if (!fields) return undefined;
    const rule = this.#reference(fields.rule);
    if (!rule) return this.#report.error("structure", tree.location, 'This input rule has no "rule".');
    return { ...rule, errorMessage: this.#text(fields.errorMessage).trim() || undefined };
  }

  #item(tree: Tree): MenuItem | undefined {
    const fields = this.#fields(tree, "item");
    if (!fields) return undefined;
    return {
      name: this.#text(fields.name).trim(),
      text: this.#text(fields.text).trim(),
      inputAlternatives: this.#list(fields.inputAlternatives, (entry) => this.#text(entry).trim()),
      gotoMenu: this.#reference(fields.gotoMenu),
      location: tree.location,
    };
  }

  #frame(tree: Tree): MenuFrame | undefined {
    const fields = this.#fields(tree, "frame");
    if (!fields) return undefined;
    const name = this.#reference(fields.name)?.name ?? "";
    if (!name) this.#report.error("structure", tree.location, 'This frame has no "name".');
    const properties = this.#list(fields.properties, (entry) => this.#property(entry));
    const bindings = fields.bindings && !isNull(fields.bindings) ? this.#fields(fields.bindings, "binding") : undefined;
    return {
      name,
      text: this.#text(fields.text).trimEnd(),
      home: properties.includes("home"),
      exit: properties.includes("exit"),
      noInput: properties.includes("noInput"),
      items: this.#list(fields.items, (entry) => this.#item(entry)),
      gotoMenu: this.#reference(fields.gotoMenu),
      inputRules: this.#list(fields.inputRules, (entry) => this.#rule(entry)),
      bindings: { field: this.#reference(bindings?.field), runAdapter: this.#reference(bindings?.runAdapter) },
      location: tree.location,
    };
  }

  read(root: Tree): MenuFrame[] {
    const list = root.kind === "mapping" ? this.#fields(root, "menu")?.menuSystem : undefined;
    if (list?.kind === "list" && list.items.length > 0) return this.#list(list, (entry) => this.#frame(entry));
    this.#report.error("structure", (list ?? root).location, 'Expected "menuSystem:" with a list of frames below it.');
    return [];
  }
}

export function readFrames(root: Tree, report: Report): MenuFrame[] {
  return new FrameReader(report).read(root);
}
