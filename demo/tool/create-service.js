// One schema gives the questions, the flags and the help. Try it with --help, and with stdin closed.
import { form } from "textio";
import { z } from "zod";

const postgres = z.object({ kind: z.literal("postgres"), host: z.string(), pool: z.int().min(1).default(10) });
const Service = z.object({
  name: z
    .string()
    .regex(/^[a-z][a-z\d-]*$/)
    .meta({ title: "Service name" }),
  port: z.int().min(1024).max(65535).default(8080).describe("Where it listens"),
  db: z.discriminatedUnion("kind", [postgres, z.object({ kind: z.literal("none") })]).meta({ title: "Database" }),
  tools: z.array(z.enum(["lint", "test", "docs"])).default(["lint"]),
  git: z.boolean().default(true).meta({ title: "Start a git repository?" }),
  token: z.string().min(8).meta({ title: "Registry token", writeOnly: true }),
});

const flags = { description: "Creates a service.", positional: ["name"], short: { port: "p" }, printCommand: true };
const { token, ...service } = form(Service).withFlags(flags).read();
console.log(`This would create ${JSON.stringify(service)}, with a token of ${token.length} characters.`);
