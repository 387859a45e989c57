import { TextIoFactory } from "textio";

const answer = TextIoFactory.getTextIO().newStringInputReader().read("Name");
console.log(`got ${answer.length}.`);
