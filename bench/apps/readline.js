import { createInterface } from "node:readline/promises";

const lines = createInterface({ input: process.stdin, output: process.stdout });
const answer = await lines.question("Name: ");
lines.close();
console.log(`got ${answer.length}.`);
