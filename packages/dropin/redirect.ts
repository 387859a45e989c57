import Module from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const PROMPTS = "checkbox confirm editor expand input number password rawlist search select".split(" ");

type Context = { conditions: Iterable<string> };
type Resolve = (name: string, context: Context, next: (name: string, context: Context) => { url: string }) => unknown;

/** What @types/node leaves out. `registerHooks` came with Node 22.15. */
interface Loader {
  _load(request: string, ...rest: unknown[]): Record<string, unknown>;
  _resolveFilename(request: string, ...rest: unknown[]): string;
  registerHooks?(hooks: { resolve: Resolve }): void;
}

const moduleUrl = (source: string): string => `data:text/javascript,${encodeURIComponent(source)}`;

/** Makes `import` and `require` of the originals give the drop-ins in `dist`, whether or not the originals are installed. */
export function redirectImports(dist: string): void {
  // Each package's entry, and for a package of one prompt, its default export.
  const targets = new Map<string, readonly [entry: string, prompt?: string]>([
    ["@clack/prompts", ["clack"]],
    ["inquirer", ["inquirer"]],
    ["@inquirer/prompts", ["inquirer"]],
    ...PROMPTS.map((prompt) => [`@inquirer/${prompt}`, ["inquirer", prompt]] as const),
  ]);
  // The toolkits stay, for a program's own prompts. Only what tells a cancel is replaced, by one that knows both kinds.
  const toolkits = new Map<string, readonly [entry: string, ...names: string[]]>([
    ["@clack/core", ["clack", "isCancel"]],
    ["@inquirer/core", ["inquirer", "ExitPromptError", "AbortPromptError"]],
  ]);
  const loader = Module as unknown as Loader;

  const load = loader._load;
  loader._load = (request, ...rest) => {
    const required = (entry?: string) => load.call(loader, entry ? join(dist, `${entry}.cjs`) : request, ...rest);
    const [entry, prompt] = targets.get(request) ?? [];
    const loaded = required(entry);
    if (prompt) return { __esModule: true, default: loaded[prompt], Separator: loaded.Separator };
    const [ours, ...names] = toolkits.get(request) ?? [];
    return ours ? { ...loaded, ...Object.fromEntries(names.map((name) => [name, required(ours)[name]])) } : loaded;
  };

  // A program may require what `require.resolve` gave it.
  const resolveFilename = loader._resolveFilename;
  const alias = (name: string, resolved: string): string => {
    const target = targets.get(name);
    if (target) targets.set(resolved, target);
    return resolved;
  };
  loader._resolveFilename = (request, ...rest) => {
    try {
      return alias(request, resolveFilename.call(loader, request, ...rest));
    } catch (error) {
      // The original is not installed, and `require` takes its name.
      if (targets.has(request)) return request;
      throw error;
    }
  };

  const urlOf = (entry: string): string => pathToFileURL(join(dist, `${entry}.js`)).href;
  // What each package resolves to. That of a toolkit still lacks the original's URL, in quotes, at its end.
  const urls = [...targets].map(([name, [entry, prompt]]) => {
    const url = prompt ? moduleUrl(`export { ${prompt} as default, Separator } from "${urlOf(entry)}";`) : urlOf(entry);
    return [name, url] as const;
  });
  const starts = [...toolkits].map(([name, [entry, ...names]]) => {
    // Apart, since `export` after a semicolon makes publint take this file for an ES module.
    const statements = [`export { ${names} } from "${urlOf(entry)}"`, "export * from "];
    return [name, moduleUrl(statements.join(";"))] as const;
  });
  if (loader.registerHooks) {
    const [whole, begun] = [new Map<string, string>(urls), new Map<string, string>(starts)];
    loader.registerHooks({
      resolve(name, context, next) {
        if (whole.has(name)) return { url: alias(name, whole.get(name) as string), shortCircuit: true };
        const found = next(name, context);
        const start = [...context.conditions].includes("import") && begun.get(name);
        return start ? { url: start + encodeURIComponent(`"${found.url}"`) } : found;
      },
    });
  } else if (process.permission?.has("worker") === false) {
    console.error(
      "textio/register needs --allow-worker on this Node. Without it, it redirects `require` but not `import`.",
    );
  } else {
    // These hooks run on a thread of their own, which needs nothing of textio's.
    // `export` comes first, since after a space publint takes this file for an ES module.
    const hook = `export async function resolve(name, context, next) {
const found = await next(whole.get(name) ?? name, context);
return begun.has(name) ? { url: begun.get(name) + encodeURIComponent('"' + found.url + '"') } : found }`;
    const maps = `const whole = new Map(${JSON.stringify(urls)}), begun = new Map(${JSON.stringify(starts)});`;
    Module.register(moduleUrl(hook + maps));
  }
}
