export { jsonSchemaOfPlan } from "./to-json-schema.js";
export { planOfSchema } from "./translate.js";
