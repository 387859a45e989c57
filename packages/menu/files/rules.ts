import { ConfigurationError, isPromiseLike, type Messages, REAL_NUMBER } from "../../core/index.js";
import { quote } from "../suggest.js";
import type { MenuRule } from "./model.js";
import type { Report } from "./problems.js";

/** A check of an answer, which a frame names under `inputRules`. Any object with these three methods will do. */
export abstract class AbstractInputRule {
  /** The name that files use. */
  abstract getRuleDefName(): string;
  /** The refusal, unless the frame has its own `errorMessage`. */
  abstract getErrorMessage(): string;
  /** Whether the answer is acceptable. It may return a promise under `runAsync`. */
  abstract isPassed(input: string): boolean | PromiseLike<boolean>;
}

/** A rule as a frame uses it. */
export interface Rule {
  isPassed(input: string): boolean | PromiseLike<boolean>;
  refusal(messages: Messages): string;
}

const IS_NUMBER: Rule = {
  // Adapters get the text, so it must be what `Number` reads, in any language.
  isPassed: (input) => REAL_NUMBER.test(input) && Number.isFinite(Number(input)),
  refusal: (messages) => messages.text("menu.notANumber"),
};

const withoutAt = (name: string): string => name.replace(/^@/, "");

/** The input rules of one walker. */
export class Rules {
  readonly #byName = new Map([["IsNumber", IS_NUMBER]]);

  register(rule: AbstractInputRule): void {
    if ([rule?.getRuleDefName, rule?.getErrorMessage, rule?.isPassed].some((method) => typeof method !== "function")) {
      throw new ConfigurationError(
        "An input processor needs the methods getRuleDefName, getErrorMessage and isPassed.",
      );
    }
    this.#byName.set(withoutAt(rule.getRuleDefName()), {
      isPassed: (input) => rule.isPassed(input),
      refusal: (messages) => rule.getErrorMessage() || messages.text("menu.tryAgain"),
    });
  }

  find({ name, location, errorMessage }: MenuRule, report: Report): Rule | undefined {
    const rule = this.#byName.get(withoutAt(name));
    if (rule) return errorMessage ? { ...rule, refusal: () => errorMessage } : rule;
    const advice = report.suggest(withoutAt(name), this.#byName.keys());
    return report.error("unknown-rule", location, `No input rule ${quote(name)} is registered.${advice}`);
  }
}

/** The refusal of the first rule that the input breaks. It is a promise only if a rule gives one. */
export function firstRefusal(
  rules: readonly Rule[],
  input: string,
  messages: Messages,
): string | undefined | PromiseLike<string | undefined> {
  for (const [index, rule] of rules.entries()) {
    const passed = rule.isPassed(input);
    if (isPromiseLike(passed)) {
      return passed.then((ok) => (ok ? firstRefusal(rules.slice(index + 1), input, messages) : rule.refusal(messages)));
    }
    if (!passed) return rule.refusal(messages);
  }
  return undefined;
}
