// Picks one of the other demos and runs it.
import { readdirSync, readFileSync } from "node:fs";
import { TextIoFactory } from "textio";

const fileOf = (name) => new URL(`${name}.js`, import.meta.url);
const summaryOf = (name) => /^\/\/ (.*?)[.:]( |$)/m.exec(readFileSync(fileOf(name), "utf8"))?.[1];
const names = readdirSync(new URL(".", import.meta.url))
  .filter((file) => file.endsWith(".js") && file !== "index.js")
  .map((file) => file.slice(0, -3));

const reader = TextIoFactory.getTextIO().newChoiceInputReader(names).withHints(summaryOf);
await import(fileOf(reader.withDefaultValue("user-data").read("Demo")));
