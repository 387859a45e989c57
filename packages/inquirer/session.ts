import { following } from "../core/index.js";
import { unsupported } from "../dropin/index.js";
import { answerAt, own, store } from "./answer-paths.js";
import type { Context, Loose } from "./asking.js";
import { Separator } from "./choices.js";
import { confirm, editor, input, number, password } from "./fields.js";
import { checkbox, expand, rawlist, search, select } from "./lists.js";
import { configOf, type GivenQuestion, settle } from "./question.js";

export type Answers<Key extends string = string> = Record<Key, Loose>;

type Given<T, A> = T | ((this: { async(): (error: unknown, value?: T) => void }, answers: Partial<A>) => unknown);

export interface Question<A extends Answers = Answers, Type extends string = string> {
  type?: Type | undefined;
  name: string;
  message?: Given<string, A>;
  default?: Given<Value, A>;
  choices?: Given<readonly unknown[], A>;
  when?: Given<boolean, A> | undefined;
  validate?: ((value: Loose, answers: Partial<A>) => unknown) | undefined;
  filter?: ((value: Loose, answers: Partial<A>) => unknown) | undefined;
  transformer?: (value: Loose, ...state: Loose[]) => unknown;
  source?: (term: string | undefined, options: { signal: AbortSignal }) => unknown;
  askAnswered?: boolean | undefined;
  [option: string]: unknown;
}

type Value = string | number | boolean | object | null | undefined;

export type DistinctQuestion<A extends Answers = Answers> = Question<A>;

export type QuestionMap = Record<string, { message: string }>;

type Unnamed<A extends Answers> = { [Option in keyof Question<A> as Exclude<Option, "name">]: Question<A>[Option] };

export type PromptSession<A extends Answers = Answers> =
  readonly Question<A>[] | Record<string, Unnamed<A>> | Question<A>;

interface PromptModule {
  <A extends Answers = Answers>(
    questions: PromptSession<NoInfer<A>>,
    answers?: Partial<NoInfer<A>>,
  ): Promise<A> & { ui: { answers: Partial<A>; close(): void } };
  prompts: Record<string, unknown>;
  /** A plugin may be registered, but asking with it throws. */
  registerPrompt(type: string, plugin: unknown): PromptModule;
  restoreDefaultPrompts(): void;
}

const BUILT_IN = { checkbox, confirm, editor, expand, input, list: select, number, password, rawlist, search, select };

const noObservable = (): never => unsupported("an Observable");

function listOf(questions: GivenQuestion): GivenQuestion[] {
  if (Array.isArray(questions)) return questions;
  if (typeof questions.subscribe === "function") noObservable();
  const isMap = Object.values(questions).every((each) => typeof each === "object" && each && !Array.isArray(each));
  return isMap ? Object.entries(questions).map(([name, question]) => ({ ...question, name })) : [questions];
}

function promptFor(
  prompts: Record<string, unknown>,
  type: string,
): (config: GivenQuestion, context: Context) => unknown {
  const prompt = own(prompts, type);
  if (Object.values(BUILT_IN).includes(prompt)) return prompt;
  if (prompt) unsupported(`the Inquirer plugin "${type}"`);
  const error = new Error(`No prompt has the type "${type}". The types: ${Object.keys(prompts).join(", ")}.`);
  throw Object.assign(error, { name: "UnknownPromptTypeError" });
}

/** A `prompt` function with streams and types of its own. */
export function createPromptModule<_Plugins = never>(
  context: Context & { skipTTYChecks?: boolean } = {},
): PromptModule {
  async function run(questions: GivenQuestion, answers: Answers, signal: AbortSignal): Promise<Answers> {
    for (const question of listOf(questions)) {
      const { type, when, filter, askAnswered } = question;
      const name = String(question.name ?? "");
      if (askAnswered !== true && answerAt(answers, name) !== undefined) continue;
      if (when === false || (typeof when === "function" && !(await settle(when, answers)))) continue;
      const value = await promptFor(module.prompts, type ?? "input")(await configOf(question, answers), {
        ...context,
        signal,
      });
      store(answers, name, filter ? await settle(filter, value, answers) : value);
    }
    return answers;
  }
  const module: PromptModule = Object.assign(
    (questions: GivenQuestion, answers?: object): Loose => {
      const ui = { answers: { ...answers }, process: { subscribe: noObservable }, close(): void {} };
      const all = following(context.signal, (controller) => {
        ui.close = () => controller.abort();
        return run(questions, ui.answers, controller.signal);
      });
      return Object.assign(all, { ui });
    },
    {
      prompts: { ...BUILT_IN },
      registerPrompt(type: string, plugin: unknown) {
        module.prompts[type] = plugin;
        return module;
      },
      restoreDefaultPrompts() {
        module.prompts = { ...BUILT_IN };
      },
    },
  );
  return module;
}

/** Asks the questions in turn, and gives their answers by name. */
export const prompt: PromptModule = createPromptModule();
export const registerPrompt: (type: string, plugin: unknown) => void = prompt.registerPrompt;
export const restoreDefaultPrompts: () => void = prompt.restoreDefaultPrompts;

class OwnInterface {
  constructor() {
    unsupported("inquirer.ui");
  }
}

/** Making one of these throws. */
export const ui: Record<"Prompt" | "BottomBar", new (...given: unknown[]) => object> = {
  Prompt: OwnInterface,
  BottomBar: OwnInterface,
};

export const inquirer: {
  prompt: typeof prompt;
  createPromptModule: typeof createPromptModule;
  registerPrompt: typeof registerPrompt;
  restoreDefaultPrompts: typeof restoreDefaultPrompts;
  Separator: typeof Separator;
  ui: typeof ui;
} = { prompt, createPromptModule, registerPrompt, restoreDefaultPrompts, Separator, ui };
