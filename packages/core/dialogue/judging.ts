// What a read needs only once it has a reply.
export { splitList } from "./interpret.js";
export { faultlessValue, judgeText, runCheckers } from "./judge.js";
export { putTwice } from "./put-twice.js";
export { reasonsOf } from "./refusal.js";
export { askAgain, fallBack, judgeChosen } from "./replies.js";
export { shortValueOf } from "./short-value.js";
