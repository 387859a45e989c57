import { createRequire } from "node:module";
import { constants } from "node:os";
import { dirname, relative } from "node:path";
import { isSystemProperty } from "../textio/index.js";
import { createTextIoApp, type TextIoApp } from "../web/index.js";
import { applying, onlyOne, wholeNumber } from "./arguments.js";
import { type Arguments, type Command, Failure, type Option, optionOf, tell } from "./command.js";
import { findModule } from "./modules.js";

const USAGE = `Usage: textio serve MODULE [options]

Gives each visitor a run of the module, in a thread of its own, until Ctrl+C. The address is printed on stderr.
The module is a script that uses TextIoFactory, or exports a runner:

  export default (textIO) => {
    const name = textIO.newStringInputReader().read("Name");
    textIO.getTextTerminal().println(\`Hello, \${name}.\`);
  };
`;

const OPTIONS: Readonly<Record<string, Option & { set(app: TextIoApp, text: string, name: string): unknown }>> = {
  port: {
    value: "N",
    help: "The port. The default is a free one",
    set: (app, text, name) => app.withPort(wholeNumber(name, text)),
  },
  host: {
    value: "ADDRESS",
    help: "Where to listen. The default, 127.0.0.1, serves this machine only",
    set: (app, text) => app.withHost(text),
  },
  "allowed-host": {
    value: "NAME",
    help: "A name under which people reach the server. It can be repeated",
    set: (app, text) => app.withAllowedHosts(text),
  },
  "max-sessions": {
    value: "N",
    help: "How many runs there may be at once (32)",
    set: (app, text, name) => app.withMaxSessions(wholeNumber(name, text)),
  },
  "max-inactive-seconds": {
    value: "N",
    help: "How long an idle run lasts (1800)",
    set: (app, text, name) => app.withMaxInactiveSeconds(wholeNumber(name, text)),
  },
  static: {
    value: "FOLDER",
    help: "Files to serve. Its index.html replaces the default page",
    set: (app, text) => app.withStaticFilesLocation(text),
  },
};

const LISTEN_PROBLEMS: Readonly<Record<string, string>> = {
  EADDRINUSE: "the port is in use",
  EACCES: "permission is denied",
  EADDRNOTAVAIL: "that is no address of this machine",
  ENOTFOUND: "that name is unknown",
};

const notAModule = (file: string): string => `${file} is not a module. To serve a menu, serve a module like this one:

  import { MenuWalkerInitiator } from "textio/menu";
  export default (textIO) => MenuWalkerInitiator.initMenu(${JSON.stringify(file)}).withTextIO(textIO).runAsync();`;

/** Another copy's factory knows nothing of the session, and would ask on the server's own terminal. */
function warnOfOtherCopy(module: string): void {
  const copyFor = (file: string): string => dirname(createRequire(file).resolve("textio/package.json"));
  try {
    const theirs = copyFor(module);
    if (theirs === copyFor(import.meta.url)) return;
    tell(`The module has its own textio, in ${theirs}. If it uses TextIoFactory, run "npx textio" in its folder.`);
  } catch {
    // A runner needs no import.
  }
}

function nextSignal(): Promise<"SIGINT" | "SIGTERM"> {
  return new Promise((resolve) => {
    const hear = (signal: "SIGINT" | "SIGTERM"): void => {
      // A second signal then ends the process at once.
      process.off("SIGINT", hear).off("SIGTERM", hear);
      resolve(signal);
    };
    process.on("SIGINT", hear).on("SIGTERM", hear);
  });
}

async function run(args: Arguments): Promise<number> {
  const module = findModule(onlyOne(args.positionals, "module"));
  // A run sees what it would under `node MODULE`, and finds the same properties file.
  process.argv = [process.execPath, module, ...process.argv.filter(isSystemProperty)];
  const app = createTextIoApp(module);
  for (const [name, values] of args.options) {
    for (const text of values) applying(name, () => OPTIONS[name]?.set(app, text, name));
  }
  if (/\.(ya?ml|json)$/i.test(module)) throw new Failure(notAModule(relative(".", module)));
  const host = optionOf(args, "host") ?? "127.0.0.1";
  await app.start().catch(({ code = "", message }: NodeJS.ErrnoException) => {
    throw new Failure(`Cannot listen on ${host}, port ${app.getPort()}, because ${LISTEN_PROBLEMS[code] ?? message}.`);
  });
  const stopping = nextSignal();
  warnOfOtherCopy(module);
  const reached = host === "0.0.0.0" || host === "::" ? "localhost" : host.includes(":") ? `[${host}]` : host;
  if (!/^(127\.[\d.]+|::1|localhost)$/.test(host))
    tell("There is no login: whoever can reach the port can run the module.");
  tell(`Serving at http://${reached}:${app.getPort()}/`);
  const signal = await stopping;
  await app.close();
  return 128 + constants.signals[signal];
}

export const serve: Command = { usage: USAGE, options: OPTIONS, run };
