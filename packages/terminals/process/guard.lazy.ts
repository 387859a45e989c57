import * as guard from "./guard.js";
export const loadGuard = (): typeof guard => guard;
