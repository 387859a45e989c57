// demo/tool/create-service.js, with zod, commander and clack. It lacks --answers, --schema and the printed command.
import * as clack from "@clack/prompts";
import { InvalidArgumentError, Option, program } from "commander";
import { z } from "zod";

const KINDS = ["postgres", "none"];
const TOOLS = ["lint", "test", "docs"];
const DEFAULTS = { port: 8080, dbPool: 10, tools: ["lint"], git: true };
const FIELDS = {
  name: z.string().regex(/^[a-z][a-z\d-]*$/),
  port: z.coerce.number().int().min(1024).max(65535),
  dbHost: z.string().min(1),
  dbPool: z.coerce.number().int().min(1),
  token: z.string().min(8),
};

const faultOf = (key, text) => FIELDS[key].safeParse(text).error?.issues[0].message;
const checked = (key) => (text) => {
  if (faultOf(key, text)) throw new InvalidArgumentError(faultOf(key, text));
  return FIELDS[key].parse(text);
};

program
  .description("Creates a service.")
  .argument("[name]", "Service name", checked("name"))
  .option("-p, --port <int>", "Where it listens (default: 8080)", checked("port"))
  .addOption(new Option("--db-kind <kind>", "Database").choices(KINDS))
  .option("--db-host <host>", "Database host", checked("dbHost"))
  .option("--db-pool <int>", "Database pool (default: 10)", checked("dbPool"))
  .addOption(new Option("--tools <tools...>", "Tools (default: lint)").choices(TOOLS))
  .option("--git", "Start a git repository (default)")
  .option("--no-git", "Start none")
  .option("-y, --yes", "Take the defaults, and ask nothing")
  .addHelpText("after", "\nREGISTRY_TOKEN gives the registry token.")
  .parse();
const given = { ...program.opts(), name: program.processedArgs[0], token: process.env.REGISTRY_TOKEN };
if (given.token !== undefined && faultOf("token", given.token)) program.error(faultOf("token", given.token));

async function get(key, prompt, message, options) {
  if (given[key] !== undefined) return given[key];
  if (given.yes || !process.stdin.isTTY) return DEFAULTS[key] ?? program.error(`${message} is missing.`);
  const validate = FIELDS[key] && ((text) => faultOf(key, text || DEFAULTS[key]));
  const answer = await prompt({ message, validate, ...options });
  if (clack.isCancel(answer)) process.exit(130);
  return FIELDS[key] ? FIELDS[key].parse(answer || DEFAULTS[key]) : answer;
}

const among = (values) => values.map((value) => ({ value }));
const name = await get("name", clack.text, "Service name");
const port = await get("port", clack.text, "Port", { placeholder: "8080" });
const db = { kind: await get("dbKind", clack.select, "Database", { options: among(KINDS) }) };
if (db.kind === "postgres") {
  db.host = await get("dbHost", clack.text, "Database host");
  db.pool = await get("dbPool", clack.text, "Database pool", { placeholder: "10" });
} else if (given.dbHost || given.dbPool) program.error("--db-host and --db-pool need --db-kind postgres.");
const ticks = { options: among(TOOLS), initialValues: DEFAULTS.tools, required: false };
const tools = await get("tools", clack.multiselect, "Tools", ticks);
const git = await get("git", clack.confirm, "Start a git repository?");
const token = await get("token", clack.password, "Registry token");
const service = { name, port, db, tools, git };
console.log(`This would create ${JSON.stringify(service)}, with a token of ${token.length} characters.`);
