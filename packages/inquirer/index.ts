export { Separator } from "./choices.js";
export { AbortPromptError, ExitPromptError } from "./errors.js";
export { confirm, editor, input, number, password } from "./fields.js";
export { checkbox, expand, rawlist, search, select } from "./lists.js";
export {
  type Answers,
  createPromptModule,
  type DistinctQuestion,
  inquirer as default,
  type PromptSession,
  prompt,
  type Question,
  type QuestionMap,
  registerPrompt,
  restoreDefaultPrompts,
  ui,
} from "./session.js";
