import { isCancel } from "./asking.js";

type Flat<T> = { [Name in keyof T]: T[Name] } & {};

export type PromptGroupAwaitedReturn<T> = { [Name in keyof T]: Exclude<Awaited<T[Name]>, symbol> };

type SoFar<T> = { results: Flat<Partial<PromptGroupAwaitedReturn<T>>> };

export interface PromptGroupOptions<T> {
  onCancel?: (soFar: SoFar<T>) => void;
}

export type PromptGroup<T> = {
  [Name in keyof T]: (soFar: SoFar<Omit<T, Name>>) => undefined | Promise<T[Name] | undefined>;
};

/** Asks in turn. As in clack, a cancel does not end the group unless `onCancel` throws or exits. */
export async function group<T>(
  prompts: PromptGroup<T>,
  options?: PromptGroupOptions<T>,
): Promise<Flat<PromptGroupAwaitedReturn<T>>> {
  const results: Record<string, unknown> = {};
  for (const [name, prompt] of Object.entries<(soFar: unknown) => unknown>(prompts as never)) {
    results[name] = await prompt({ results });
    if (!options?.onCancel || !isCancel(results[name])) continue;
    results[name] = "canceled";
    options.onCancel({ results } as SoFar<T>);
  }
  return results as never;
}
