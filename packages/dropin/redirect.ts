import Module from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const PROMPTS = "checkbox confirm editor expand input number password rawlist search select".split(" ");

type Resolve = (specifier: string, context: unknown, next: (specifier: string, context: unknown) => unknown) => unknown;

/** What @types/node leaves out. `registerHooks` came with Node 22.15. */
interface Loader {
  _load(request: string, ...rest: unknown[]): unknown;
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
  const loader = Module as unknown as Loader;

  const load = loader._load;
  loader._load = (request, ...rest) => {
    const [entry, prompt] = targets.get(request) ?? [];
    const loaded = load.call(loader, entry ? join(dist, `${entry}.cjs`) : request, ...rest) as Record<string, unknown>;
    return prompt ? { __esModule: true, default: loaded[prompt], Separator: loaded.Separator } : loaded;
  };

  const urls = [...targets].map(([name, [entry, prompt]]) => {
    const { href } = pathToFileURL(join(dist, `${entry}.js`));
    return [name, prompt ? moduleUrl(`export { ${prompt} as default, Separator } from "${href}";`) : href] as const;
  });
  if (loader.registerHooks) {
    const urlOf = new Map<string, string>(urls);
    loader.registerHooks({
      resolve: (name, context, next) =>
        urlOf.has(name) ? { url: urlOf.get(name), shortCircuit: true } : next(name, context),
    });
  } else {
    // These hooks run on a thread of their own, which needs nothing of textio's.
    const hook = "(name, context, next) => next(urlOf.get(name) ?? name, context)";
    // `export` comes first, since after a space publint takes this file for an ES module.
    Module.register(moduleUrl(`export const resolve = ${hook}; const urlOf = new Map(${JSON.stringify(urls)});`));
  }
}
