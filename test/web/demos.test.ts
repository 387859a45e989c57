import { describe, expect, test } from "vitest";
import { ROOT } from "../support/project.js";
import { openCommand, serveCommand, visit } from "./support/browser.js";
import { lacks } from "./support/tools.js";

/** For each demo: the prompts with what is typed at them, and text that the page ends up with. */
const DIALOGUES: Record<string, { answers: [string, string][]; shows: string }> = {
  "user-data.js": {
    answers: [
      ["Username", ""],
      ["Password", "secret"],
      ["Age", "30"],
      ["What month", "mar"],
    ],
    shows: "admin is 30 and was born in March.",
  },
  "wizard.js": {
    answers: [
      ["Project name", "demo"],
      ["Folder", ""],
      ["What is demo for", ""],
      ["Kind", "web"],
      ["Port", ""],
      ["Extras", "1,4"],
      ["Publish", "n"],
      ["Accept these", ""],
    ],
    shows: "extras:  tests, container",
  },
  "calculator.js": {
    answers: [
      ["work out", "Multiply"],
      ["First", "6"],
      ["Second", "7"],
      ["work out", "Quit"],
      ["Leave", "Yes"],
    ],
    shows: "Result: 42",
  },
  "bookmarks.js": {
    answers: [
      ["Cups", "1"],
      ["right", "n"],
      ["Cups", "3"],
      ["right", ""],
    ],
    shows: "Tea timer\n✔Cups 3",
  },
  "handlers.js": {
    answers: [
      ["Pack", "socks"],
      ["Pack", "hat"],
      ["Pack", ""],
    ],
    shows: "Packed 2: socks, hat",
  },
  "long-list.js": {
    answers: [
      ["Your time zone", "lisbon"],
      ["Zones", "tokyo"],
    ],
    shows: "Asia/Tokyo   ",
  },
  "styling.js": {
    answers: [
      ["Flour", ""],
      ["Water", "80"],
      ["Oven", ""],
    ],
    shows: "Mix 500 g of flour with 400 g of water",
  },
  "index.js": {
    answers: [
      ["Demo", "handlers"],
      ["Pack", ""],
    ],
    shows: "Packed 0",
  },
  "booking.js": {
    answers: [
      ["Rehearsal", "1"],
      ["Which room", "Drum"],
      ["Your name", "Ada"],
      ["Hours", "2"],
      ["Book Drum", "y"],
      ["Press enter", ""],
      ["Which room", "Back"],
      ["Rehearsal", "List"],
      ["Press enter", ""],
      ["Rehearsal", "Quit"],
    ],
    shows: "\nDrum booth for Ada, 2 h\n",
  },
};

describe.skipIf(lacks("chromium"))("in Chromium", () => {
  test.each(Object.entries(DIALOGUES))("%s runs unchanged", async (file, { answers, shows }) => {
    const { answer, hasTurn, sees, finished, errors } = await openCommand(ROOT, `node demo/${file}`);
    for (const [prompt, text] of answers) {
      // The last question may have had the same prompt, and a bare Enter is not kept while an answer is under way.
      await hasTurn();
      await answer(prompt, text);
    }
    await sees(shows);
    expect([(await finished).status, errors]).toEqual([0, []]);
  });

  test("web-app.js serves two people", async () => {
    const { url } = await serveCommand(ROOT, "node demo/web-app.js");
    for (const [name, total] of [
      ["Ada", "1 comes to €22"],
      ["Bob", "2 comes to €22"],
    ]) {
      const { answer, sees } = await visit(url);
      await answer("Your name", name);
      await answer("Portions", "2");
      await answer("Dish", "risotto");
      await sees(`Thank you, ${name}. Order ${total}.`);
    }
  });
});
