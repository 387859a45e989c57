import { describe, expect, test } from "vitest";
import { MODES, themed } from "../look/support.js";

const among = (term: string) => ["ash", "elm", "oak"].filter((name) => name.includes(term));

describe.each(MODES)("after a refusal, a %s search", (mode) => {
  test("keeps a term without matches, so a second Enter chooses nothing", async () => {
    const { ask, keys, film } = themed({ mode });
    keys(":zz", "enter", "look", "enter", "look", ":o", "enter");
    expect(await ask.search("Tree", among)).toBe("oak");
    expect((await film()).match(/✖ Tree {2}zz\n {2}Nothing matches/g)).toHaveLength(2);
  });

  test("keeps the term whose match a check has refused", async () => {
    const { ask, keys } = themed({ mode });
    const checked: string[] = [];
    keys(":el", "enter", "look", "enter");
    await ask.search("Tree", among, { check: (name) => checked.push(name) > 1 });
    expect(checked).toEqual(["elm", "elm"]);
  });

  test("keeps no secret term", async () => {
    const { ask, keys, film } = themed({ mode });
    keys(":zz", "enter", "look", ":o", "enter", ":oak", "enter");
    expect(await ask.search("Tree", among, { mask: true })).toBe("oak");
    expect(await film()).not.toContain("zz");
  });
});
