import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

const STATEMENT = /^(import|export)( type)? \{([^}]*)\} from "(\.[^"]*)";$/gm;

export const sourceOf = (from, specifier) => resolve(dirname(from), specifier.replace(/\.js$/, ".ts"));

function bindingsOf(list) {
  return list
    .split(",")
    .map((binding) => /^\s*(type )?([\w$]+)(?: as ([\w$]+))?\s*$/.exec(binding))
    .filter(Boolean)
    .map(([, type, name, local = name]) => ({ name, local, isType: Boolean(type) }));
}

const reExports = new Map();

/** Follows a name through re-exports to the module that declares it. */
function originOf(file, name) {
  if (!reExports.has(file)) {
    const statements = [...readFileSync(file, "utf8").matchAll(STATEMENT)].filter(([, verb]) => verb === "export");
    const entries = statements.flatMap(([, , , list, specifier]) =>
      bindingsOf(list).map((binding) => [binding.local, [sourceOf(file, specifier), binding.name]]),
    );
    reExports.set(file, new Map(entries));
  }
  const next = reExports.get(file).get(name);
  return next ? originOf(...next) : { origin: file, name };
}

/**
 * Replaces each name that `code` imports or re-exports with the statement that `write` gives for it. `file` is the
 * source of that code, and `write` learns which module declares the name.
 */
export function rewriteBindings(code, file, write) {
  return code.replace(STATEMENT, (_, verb, type, list, specifier) => {
    const statements = bindingsOf(list).map(({ name, local, isType }) =>
      write({ verb, local, isType: isType || Boolean(type), ...originOf(sourceOf(file, specifier), name) }),
    );
    return statements.join("\n");
  });
}
