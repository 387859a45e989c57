import type { Loose } from "./asking.js";
import { isChoice, Separator } from "./choices.js";

/** A question of `inquirer.prompt`, as JavaScript may give it. */
export type GivenQuestion = Record<string, Loose>;

/** Calls one of a question's functions, which may return a promise or take a callback from `this.async()`. */
export function settle(given: unknown, ...values: unknown[]): Promise<Loose> {
  return new Promise((resolve, reject) => {
    let callsBack = false;
    const async = () => {
      callsBack = true;
      return (error: unknown, value: unknown) => (error ? reject(error) : resolve(value));
    };
    const result = typeof given === "function" ? given.apply({ async }, values) : given;
    if (!callsBack) resolve(result);
  });
}

/** A choice without a value gives its name, and a checkbox's default ticks those that do not say otherwise. */
function choiceOf(given: unknown, fallback: unknown): unknown {
  if (Separator.isSeparator(given)) return given;
  const choice = typeof given === "object" && given !== null ? given : { name: given };
  const value = isChoice(choice) ? choice.value : Reflect.get(choice, "name");
  return { checked: Array.isArray(fallback) && fallback.includes(value), ...choice, value };
}

/** The options that a question gives its prompt, once the answers before it are known. */
export async function configOf(question: GivenQuestion, answers: object): Promise<GivenQuestion> {
  const { name, type, validate } = question;
  const message = await settle(question.message ?? `${name}:`, answers);
  let fallback = await settle(question.default, answers);
  const listed = await settle(question.choices, answers);
  const choices: Loose = Array.isArray(listed) ? listed.map((given) => choiceOf(given, fallback)) : undefined;
  // The default of the older `list` or `rawlist` may be a place in it.
  const isPlace =
    /list$/.test(type) && typeof fallback === "number" && !choices.some(({ value }: Loose) => value === fallback);
  if (isPlace) fallback = choices.filter(isChoice)[fallback]?.value;
  // A validator that calls back gives its refusal as the error.
  const refusal = (error: unknown): string => (typeof error === "string" ? error : (Promise.reject(error) as never));
  return {
    waitForUserInput: question.waitUserInput,
    ...question,
    message,
    choices,
    ...(question.default !== undefined && { default: fallback }),
    validate: validate && ((value: unknown) => settle(validate, value, answers).catch(refusal)),
  };
}
