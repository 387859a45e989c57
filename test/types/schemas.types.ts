import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { form, type TextIO } from "../../entries/index.js";

declare const io: TextIO;

const route = form().field("path", { type: "string" }, "Path").field("open", { type: "confirm", default: false });
type Route = { path: string; open: boolean };
const service = form()
  .field("name", { type: "string" }, "Name", { ask: false })
  .field("db", form().field("host", { type: "string" }, "Host"), "Database")
  .field("routes", route, "Route", { list: true, minItems: 1 })
  .field("home", ({ name }) => route.withDefaults({ path: name }), "Home", { when: ({ routes }) => routes.length > 1 });
expectTypeOf(service.read()).toEqualTypeOf<{ name: string; db: { host: string }; routes: Route[]; home?: Route }>();

service.withCheck(({ routes }) => ({ field: `routes.${routes.length - 1}.path`, message: "" }));
service.withCheck(() => ({ field: "db.host", message: "" })).withDefaults({ db: {}, routes: [{ open: true }] });
// @ts-expect-error There is no such field.
service.withCheck(() => ({ field: "db.port", message: "" }));
// @ts-expect-error Nor is there here.
service.withDefaults({ db: { port: 1 } });

const Service = z.object({
  name: z.string().transform((name) => name.length),
  port: z.int().default(80),
  db: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("none") }),
    z.object({ kind: z.literal("pg"), host: z.string() }),
  ]),
  routes: z.array(z.object({ path: z.string() })).optional(),
});
const result = form(Service).withReview().read();
expectTypeOf(result).toEqualTypeOf<z.output<typeof Service>>();
expectTypeOf(io.newForm(Service).readAsync()).toEqualTypeOf<Promise<z.output<typeof Service>>>();
if (result.db.kind === "pg") expectTypeOf(result.db.host).toEqualTypeOf<string>();
// @ts-expect-error Only one branch has it.
result.db.host;

form(Service, {
  fields: {
    name: { prompt: "Name", check: (name) => name.startsWith("a") },
    port: { ask: false, default: 8080 },
    "db.host": { placeholder: "localhost" },
    routes: { maxItems: 3 },
    "routes.path": { type: "path", kind: "directory" },
  },
});
// @ts-expect-error The path does not exist.
form(Service, { fields: { "db.hots": { prompt: "Host" } } });
// @ts-expect-error The option does not exist.
form(Service, { fields: { name: { promt: "Name" } } });
// @ts-expect-error The default is of another type.
form(Service, { fields: { port: { default: "80" } } });
// @ts-expect-error It cannot describe itself as JSON Schema.
form(v.object({ a: v.string() }));

expectTypeOf(form(toStandardJsonSchema(v.object({ a: v.string() }))).read()).toEqualTypeOf<{ a: string }>();
expectTypeOf(form(type({ a: "number" })).read()).toEqualTypeOf<{ a: number }>();
expectTypeOf(form({ type: "object", properties: {} }, { fields: { any: { default: 3 } } }).read()).toEqualTypeOf<
  Record<string, unknown>
>();

const Tree = z.object({
  name: z.string(),
  get kids() {
    return z.array(Tree);
  },
});
expectTypeOf(form(Tree, { fields: { "kids.kids.name": {} } }).read().kids[0]?.kids[0]?.name).toEqualTypeOf<
  string | undefined
>();
