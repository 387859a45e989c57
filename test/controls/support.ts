import { TextIO } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { open } from "../web/support/themed.js";

/** Asks one question, with the prompt that it is given. */
export type Asker = (ask: TextIO["askAsync"], prompt: string, textIO: TextIO) => Promise<unknown>;

/** `:text` is typed, and anything else is the name of a key. */
export type Keys = readonly string[];

const PAGE_KEYS = {
  up: "ArrowUp",
  down: "ArrowDown",
  left: "ArrowLeft",
  right: "ArrowRight",
  pageup: "PageUp",
  pagedown: "PageDown",
  "ctrl+a": "Control+a",
  "ctrl+u": "Control+u",
};
const outcomeOf = (answer: Promise<unknown>) => answer.catch((error) => error.name);
const oneByOne = (keys: Keys) =>
  keys.flatMap((key) => (key.startsWith(":") ? [...key.slice(1)].map((letter) => `:${letter}`) : key));

/** Gives the answer or the error's name, and the screen before the last key. In a burst, nothing is drawn between keys. */
export async function inTerminal(asker: Asker, keys: Keys, { isBurst = false } = {}) {
  const terminal = new TestTerminal({ theme: "modern", columns: 80, rows: 30 });
  let screen = "";
  for (const key of oneByOne(keys)) {
    if (!isBurst) terminal.inspect((shown) => (screen = shown));
    if (key.startsWith(":")) terminal.type(key.slice(1));
    else terminal.press(key);
  }
  const textIO = new TextIO(terminal.end());
  return { answer: await outcomeOf(asker(textIO.askAsync, "Q", textIO)), screen };
}

/** One page in Chromium, which is asked one question after another. */
export async function openPage(device = {}) {
  let serve: (textIO: TextIO) => void;
  const served = new Promise<TextIO>((resolve) => (serve = resolve));
  const person = await open((_, textIO) => new Promise(() => serve(textIO)), {}, device);
  const { page } = person;
  const textIO = await served;
  let count = 0;

  async function press(keys: Keys) {
    for (const key of oneByOne(keys)) {
      if (key.startsWith(":")) await page.keyboard.type(key.slice(1));
      else await page.keyboard.press(PAGE_KEYS[key] ?? key[0].toUpperCase() + key.slice(1));
    }
  }

  async function start(asker: Asker) {
    const prompt = `Q${++count}.`;
    const answer = outcomeOf(asker(textIO.askAsync, prompt, textIO));
    await person.isAsked(prompt);
    await person.hasTurn();
    return { answer };
  }

  /** A person waits for a refusal, and for the matches of a search. */
  async function play(asker: Asker, keys: Keys) {
    const { answer } = await start(asker);
    for (const [at, key] of keys.entries()) {
      if (keys[at - 1] === "enter") await person.hasTurn();
      await page.waitForFunction(() => !document.querySelector("[aria-busy]"));
      await press([key]);
    }
    return answer;
  }
  return { ...person, press, start, play };
}
