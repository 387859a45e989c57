import { TextIoFactory } from "textio";

export async function main() {
  console.log(`Hello, ${TextIoFactory.getTextIO().newStringInputReader().read("Name")}.`);
}
