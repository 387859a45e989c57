import { withKeys, yesOrNo } from "../dropin/index.js";
import { type Answer, ask, type Config, type Context, refusalOf, type Validate } from "./asking.js";

interface TextConfig extends Config {
  validate?: Validate<string>;
}

interface InputConfig extends TextConfig {
  default?: string | undefined;
  prefill?: "tab" | "editable";
  required?: boolean;
  transformer?: (value: string, state: { isFinal: boolean }) => string;
  pattern?: RegExp;
  patternError?: string;
}

interface PasswordConfig extends TextConfig {
  mask?: boolean | string;
  toggleMask?: boolean;
}

interface EditorConfig extends TextConfig {
  default?: string | undefined;
  postfix?: string;
  waitForUserInput?: boolean;
  /** The same, as @inquirer/prompts 7 first spelled it. */
  waitForUseInput?: boolean;
  file?: { postfix?: string; [option: string]: unknown };
}

interface ConfirmConfig extends Config {
  default?: boolean | undefined;
  transformer?: (value: boolean) => string;
}

type NumberAnswer<Required> = Required extends true ? number : number | undefined;

interface NumberConfig<Required> extends Config {
  default?: number | undefined;
  min?: number;
  max?: number;
  step?: number | "any";
  required?: Required;
  validate?: Validate<NumberAnswer<Required>>;
}

const textOf = ([text = ""]: readonly string[]): string => text;

export function input(config: InputConfig, context?: Context): Answer<string> {
  return ask<string, string>(config, context, () => {
    const { pattern, patternError, required, validate } = config;
    const given = String(config.default ?? "");
    return {
      // Tab fills in the default, to be edited.
      spec: { type: "string", trim: false, minLength: required ? 1 : 0, completion: given ? [given] : undefined },
      ...(config.prefill === "editable"
        ? { initial: given }
        : { defaults: given || config.default === "" ? [given] : [] }),
      draw: config.theme?.validationFailureMode === "clear" ? undefined : withKeys(),
      check: ([text = ""], messages) =>
        required && !text
          ? undefined
          : pattern && text.search(pattern) < 0
            ? (patternError ?? messages.text("string.pattern", { pattern: pattern.source }))
            : refusalOf(validate, text, messages),
      resultOf: textOf,
    };
  });
}

export function password(config: PasswordConfig, context?: Context): Answer<string> {
  return ask<string, string>(config, context, () => ({
    spec: { type: "password", minLength: 0 },
    mask: config.mask === true ? "*" : config.mask || "",
    check: (texts, messages) => refusalOf(config.validate, textOf(texts), messages),
    resultOf: textOf,
  }));
}

export function editor(config: EditorConfig, context?: Context): Answer<string> {
  return ask<string, string>(config, context, () => {
    const extension = /\w[\w+-]{0,63}$/.exec(config.file?.postfix ?? config.postfix ?? "")?.[0];
    return {
      spec: { type: "text", optional: true, trim: false, editor: { extension } },
      initial: config.default,
      settings: { waitsForEditor: config.waitForUserInput ?? config.waitForUseInput ?? true, keepsLastNewline: true },
      parse: (value) => ({ value }),
      check: (texts, messages) => refusalOf(config.validate, textOf(texts), messages),
      resultOf: textOf,
    };
  });
}

export function confirm(config: ConfirmConfig, context?: Context): Answer<boolean> {
  const { yes, no } = (config.theme?.keywords ?? {}) as { yes?: string; no?: string };
  return ask<boolean, boolean>(config, context, () => ({
    ...yesOrNo(config.default === undefined ? undefined : config.default !== false, yes, no),
    resultOf: ([value]) => value as boolean,
  }));
}

/** The allowed values on both sides of one that lies between two steps. */
function stepsAround(value: number, step: number | "any", base: number): number[] {
  if (step === "any") return [];
  const steps = (value - base) / step;
  // Binary fractions are off by a share of their size.
  const slack = (4 * Number.EPSILON * (Math.abs(value) + Math.abs(base))) / step;
  if (!(Math.abs(steps - Math.round(steps)) > slack)) return [];
  return [Math.floor(steps), Math.ceil(steps)].map((count) => Number((base + count * step).toPrecision(15)));
}

export function number<Required extends boolean>(
  config: NumberConfig<Required>,
  context?: Context,
): Answer<NumberAnswer<Required>> {
  return ask<number, NumberAnswer<Required>>(config, context, () => {
    const { step = 1, required, validate } = config;
    const [min, max] = [config.min, config.max].map((bound) => (Number.isFinite(bound) ? bound : undefined));
    const given = Number.parseFloat(String(config.default));
    const fits =
      given >= (min ?? -Infinity) && given <= (max ?? Infinity) && stepsAround(given, step, min ?? 0).length === 0;
    const resultOf = ([value]: readonly number[]) => value as NumberAnswer<Required>;
    return {
      spec: { type: "number", min, max, optional: !required, completion: fits ? [String(given)] : undefined },
      defaults: fits ? [given] : [],
      draw: withKeys(),
      check(values, messages) {
        const near = values.flatMap((value) => stepsAround(value, step, min ?? 0));
        if (near.length === 0) return refusalOf(validate, resultOf(values), messages);
        return messages.text("answer.notAmong", { options: `…, ${near.join(", ")}, …` });
      },
      resultOf,
    };
  });
}
