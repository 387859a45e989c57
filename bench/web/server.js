// One of the two servers under test, in a process of its own. The benchmark steers it by messages.
import { createServer } from "node:http";
import { createTextIoApp } from "../../dist/web.js";

const counts = { started: 0, unwound: 0 };

async function dialogue(textIO, { initData }) {
  counts.started++;
  try {
    if (initData.endsAtOnce) return textIO.getTextTerminal().println("Your order was placed.");
    return [
      await textIO.newStringInputReader().readAsync("Name"),
      await textIO.newStringInputReader().withMinLength(6).withInputMasking(true).readAsync("Password"),
      await textIO.newIntInputReader().withMinVal(0).readAsync("Number"),
      await textIO.newEnumInputReader(["small", "medium", "large"]).readAsync("Size"),
      await textIO.newBooleanInputReader().readAsync("Gift?"),
    ];
  } finally {
    counts.unwound++;
  }
}

/** Holds every GET open, as textio holds a poll, and echoes every POST. */
function echo(request, response) {
  if (request.method === "GET") return request.headers["textio-probe"] && response.end("{}");
  const chunks = [];
  request.on("data", (chunk) => chunks.push(chunk)).on("end", () => response.end(Buffer.concat(chunks)));
}

const app = process.argv[2] === "textio" ? createTextIoApp(dialogue) : undefined;
const server = createServer({ keepAliveTimeout: 0 }, app?.handler ?? echo);
server.listen({ port: 0, host: "127.0.0.1", backlog: 4096 }, () => process.send(server.address().port));

process.on("disconnect", () => process.exit());
process.on("message", ({ maxInactiveSeconds }) => {
  if (maxInactiveSeconds) app.withMaxInactiveSeconds(maxInactiveSeconds);
  globalThis.gc();
  process.send({ ...counts, heap: process.memoryUsage().heapUsed, rss: process.memoryUsage.rss() });
});
