// What each runtime is asked to do. With "async" as its argument, it uses the async reads.
import { TextIoFactory } from "textio";

async function main() {
  const textIO = TextIoFactory.getTextIO();
  const read = (reader, prompt) => (process.argv.includes("async") ? reader.readAsync(prompt) : reader.read(prompt));
  const name = await read(textIO.newStringInputReader(), "Name");
  const secret = await read(textIO.newStringInputReader().withInputMasking(true), "Password");
  const tree = await read(textIO.newEnumInputReader(["ash", "elm", "oak"]), "Tree");
  // With piped answers, the end of input would come before the timeout.
  const waits = process.argv.includes("keyboard");
  const late = waits ? await read(textIO.newIntInputReader().withDefaultValue(7).withTimeout(200), "Late") : 7;
  const isRight = name === "añ你ф" && secret === "hush" && tree === "elm" && late === 7;
  textIO.getTextTerminal().printf("%nResult: %s.%n", isRight ? "right" : JSON.stringify([name, secret, tree, late]));
}

main();
