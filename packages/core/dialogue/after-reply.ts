// What a read needs only once it has a reply.

export { askTwice } from "./ask/ask-twice.js";
export { checkText, runCheckers, validValueOf } from "./checks/check-answer.js";
export { splitList } from "./checks/parse-answer.js";
export { reasonsOf } from "./checks/refusal.js";
export { askAgain, checkChosen, fallBack } from "./checks/replies.js";
export { shortValueOf } from "./wording/short-value.js";
