import { expect, onTestFinished, vi } from "vitest";
import { eventually, visit } from "./browser.js";
import { startApp } from "./http.js";

export function gate<T = void>() {
  let open: (value: T) => void = () => {};
  const opened = new Promise<T>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

export function useDefaultTheme() {
  vi.stubEnv("TEXTIO_THEME", undefined);
  onTestFinished(() => void vi.unstubAllEnvs());
}

export async function serve(runner, properties = {}) {
  const results = [];
  const themed = (textIO) => {
    const terminal = textIO.getTextTerminal();
    terminal.getProperties().putAll({ theme: "modern", ...properties });
    return runner(textIO.askAsync, textIO);
  };
  const { url } = await startApp(themed, (app) => app.withOnDispose((result) => results.push(result)));
  return { url, result: () => eventually(() => expect(results).toHaveLength(1)).then(() => results[0]) };
}

export async function open(runner, properties = {}, device = {}) {
  const { url, result } = await serve(runner, properties);
  const person = await visit(url, device);
  const { page, field } = person;
  return {
    ...person,
    result,
    click: (name: string) => page.getByRole("button", { name, exact: true }).click(),
    holds: (text: string) => eventually(async () => expect(await field.inputValue()).toBe(text)),
    shows: (selector: string, texts: string[]) =>
      eventually(async () => expect(await page.locator(selector).allTextContents()).toEqual(texts)),
  };
}
