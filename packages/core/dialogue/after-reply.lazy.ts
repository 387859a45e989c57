import * as checks from "./after-reply.js";
export const loadChecks = (): typeof checks => checks;
