import { randomBytes } from "node:crypto";

/** 192 random bits, in 32 characters that are safe in an address and a cookie. */
export function newSecret(): string {
  return randomBytes(24).toString("base64url");
}

/** 96 random bits, so that a run of a restarted server is not taken for an earlier one. */
export function newRunId(): string {
  return randomBytes(12).toString("base64url");
}

/** Whether a page's id is long enough to be random. A shorter one may be a script's constant, which names no one start. */
export const isRandomId = (page: string): boolean => page.length >= 32;
