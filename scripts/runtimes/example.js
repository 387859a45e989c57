// What each runtime is asked to do. With "async" as its argument, it uses the async reads.
import { form, say, TextIoFactory } from "textio";
import { defineWidget } from "textio/widget";

const counter = defineWidget({
  init: () => 3,
  update: (count, key) => (key.name === "right" ? count + 1 : undefined),
  view: (count) => `${count} stars`,
  value: (count) => count,
});

async function main() {
  const textIO = TextIoFactory.getTextIO();
  const read = (reader, prompt) => (process.argv.includes("async") ? reader.readAsync(prompt) : reader.read(prompt));
  const name = await read(textIO.newStringInputReader(), "Name");
  const secret = await read(textIO.newStringInputReader().withInputMasking(true), "Password");
  const tree = await read(textIO.newEnumInputReader(["ash", "elm", "oak"]), "Tree");
  // With piped answers, the end of input would come before the timeout.
  const waits = process.argv.includes("keyboard");
  const late = waits ? await read(textIO.newIntInputReader().withDefaultValue(7).withTimeout(200), "Late") : 7;
  const nested = form()
    .field("db", form().field("host", { type: "string" }, "Host").field("port", { type: "int" }, "Port"), "Db")
    .withFlags({ argv: ["--db-port", "5432"] });
  const { db } = await (process.argv.includes("async") ? nested.readAsync() : nested.read());
  const stars = await read(textIO.newIntInputReader().withWidget(counter), "Rating");
  const work = say.task("Working", () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400));
  const all = JSON.stringify([name, secret, tree, late, db, stars, work]);
  const isRight = all === JSON.stringify(["añ你ф", "hush", "elm", 7, { host: "db1", port: 5432 }, 4, "timed-out"]);
  textIO.getTextTerminal().printf("%nResult: %s.%n", isRight ? "right" : all);
}

main();
