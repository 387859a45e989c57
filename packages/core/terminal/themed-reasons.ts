import type { Messages } from "../messages/messages.js";
import type { Question } from "./question.js";

/** A refusal as a theme words it. The reader's advice on numbers means nothing beside a list that shows none. */
export function themedReasons(
  { errors, reasons = errors, choices }: Question,
  messages: Messages,
): readonly string[] | undefined {
  if (!errors || !choices || choices.showsNumbers) return errors && reasons;
  // An optional list has one entry more than its reader.
  const advice = [choices.count, choices.count - 1].map((max) => messages.text("choice.badNumber", { min: 1, max }));
  const instead = messages.text("choice.notDisplayed");
  return reasons?.map((reason) => advice.reduce((text, wrong) => text.replace(wrong, () => instead), reason));
}
