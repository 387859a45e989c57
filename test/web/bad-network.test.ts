import { expect, test } from "vitest";
import { type Browser, Clock, networkOf, seeded, startServer } from "./support/bad-network.js";
import { openPage } from "./support/model-page.js";

const QUESTIONS = 4;

/** One person, in up to three tabs, on a network that heals in the end. Every prompt and every answer is unique. */
async function live(seed: number, tally: Record<string, number>) {
  const random = seeded(seed);
  const chance = (probability: number) => random() < probability;
  const count = (what: string) => Object.assign(tally, { [what]: (tally[what] ?? 0) + 1 });
  const clock = new Clock();
  const errors = [];
  const given = new Set<string>();
  const runs: { answers: string[]; id: number }[] = [];
  const most = { runs: 0, interrupts: 0 };
  let interrupts = 0;

  async function program(textIO, { sessionData }) {
    const run = { answers: [], id: runs.length };
    runs.push(run);
    textIO.getTextTerminal().registerUserInterruptHandler(() => interrupts++);
    for (let index = 0; index < QUESTIONS; index++) {
      const prompt = `${sessionData.user} ${run.id}.${index}?`;
      const timeUp = new AbortController();
      if (chance(0.1)) clock.after(random() * 3000, () => timeUp.abort());
      const reader = textIO.newStringInputReader().withMinLength(0).withSignal(timeUp.signal);
      try {
        run.answers.push(`${prompt} ${await reader.readAsync(prompt)}`);
      } catch (error) {
        if (error.name !== "ReadAbortedError") throw error;
      }
      if (chance(0.3)) await new Promise<void>((resolve) => clock.after(random() * 2000, resolve));
    }
  }

  let server = startServer(clock, program, errors);
  let badness = random() * 0.4;
  const delay = () => (chance(badness / 2) ? random() * 15_000 : random() * 80);
  const line = {
    server: () => server,
    copies: () => (chance(badness) ? [] : chance(badness) ? [delay(), delay()] : [delay()]),
    noticed: () => (chance(0.7) ? random() * 3000 : undefined),
  };
  const browser: Browser = { user: "ada", secrets: [] };
  const all = [];
  const open = (resume: boolean) => {
    const page = openPage(networkOf(clock, line, browser, "tab"), resume, (prompt, text) => {
      // Only an answer that was typed for the prompt on the page counts as given.
      if (text.startsWith(`for ${prompt} #`) && !text.includes("for", 1)) given.add(`${prompt} ${text}`);
    });
    all.push(Object.assign(page, { users: new Set([browser.user]) }));
    most.runs++;
    return page;
  };
  const tabs = [open(false)];
  let typed = 0;
  const answer = (page, enter = "\n") => {
    // The text stays in the field if another tab's interrupt has got ahead of it.
    page.field = "";
    page.type(`for ${page.prompt} #${typed++}${enter}`);
  };

  for (let step = 0; step < 14; step++) {
    await clock.pass(random() * 2500);
    const index = Math.floor(random() * tabs.length);
    const page = tabs[index];
    const what = random();
    if (what < 0.65) {
      // People press Enter again when nothing seems to happen, and type their answer again when the page is offline.
      if (page.run.hasTurn) answer(page, what < 0.2 ? "\n\n\n" : "\n");
      else if (page.trouble) page.type("again\n\n");
    } else if (what < 0.7) {
      most.interrupts++;
      page.run.send({ type: "interrupt", typed: "" });
    } else if (what < 0.8) {
      page.run.connection.leave();
      tabs[index] = open(true);
    } else if (what < 0.87) {
      if (tabs.length < 3) tabs.push(open(true));
    } else if (what < 0.94) {
      page.run.connection.close();
      tabs[index] = open(false);
    } else if (what < 0.97) {
      count("restarts");
      await server.table.close();
      server = startServer(clock, program, errors);
      // A new process cannot know that an earlier one has had a page's start.
      most.runs += all.length;
    } else {
      count("sign-ins");
      page.run.connection.leave();
      browser.user = browser.user === "ada" ? "bob" : "ada";
      // A page that has no run yet starts one for whoever is signed in by then.
      for (const other of tabs) if (other !== page && other.shown.size === 0) other.users.add(browser.user);
      tabs[index] = open(true);
    }
  }

  // Once the network is well and all that was late has come, a tab gets to the end with no help but the answers.
  badness = 0;
  await clock.pass(16_000);
  for (const other of tabs.slice(1)) other.run.connection.close();
  await clock.pass(45_000, () => tabs[0].end !== undefined);
  count(tabs[0].end === "web.expired" ? "replaced" : "carried on");
  const last = tabs[0].end === "web.expired" ? open(false) : tabs[0];
  for (let round = 0; round < QUESTIONS + 1 && !last.end; round++) {
    await clock.pass(10_000, () => last.run.hasTurn || last.end !== undefined);
    if (last.run.hasTurn) answer(last);
  }
  await clock.pass(5000, () => last.end !== undefined);
  await server.table.close();

  const answers = runs.flatMap((run) => run.answers);
  tally.answers = (tally.answers ?? 0) + answers.length;
  const runsShown = (page) => new Set([...page.shown].map((prompt) => prompt.split(".")[0]));
  return {
    seed,
    errors,
    end: last.end,
    notGiven: answers.filter((taken) => !given.has(taken)),
    extraRuns: Math.max(0, runs.length - most.runs),
    extraInterrupts: Math.max(0, interrupts - most.interrupts),
    pagesOfSeveralRuns: all.filter((page) => runsShown(page).size > 1).length,
    shownToOthers: all.flatMap((page) => [...page.shown].filter((prompt) => !page.users.has(prompt.split(" ")[0]))),
  };
}

test("in 2,000 worlds with a bad network, each program gets only the answers given to its questions", async () => {
  const tally: Record<string, number> = {};
  for (let seed = 0; seed < 2000; seed++) {
    expect(await live(seed, tally)).toEqual({
      seed,
      errors: [],
      end: "dispose",
      notGiven: [],
      extraRuns: 0,
      extraInterrupts: 0,
      pagesOfSeveralRuns: 0,
      shownToOthers: [],
    });
  }
  // The worlds were not idle.
  expect(tally.answers).toBeGreaterThan(8000);
  for (const what of ["restarts", "sign-ins", "replaced", "carried on"]) expect(tally[what]).toBeGreaterThan(100);
});

test("with one tab, every answer arrives once and in order, however bad the network", async () => {
  for (let seed = 0; seed < 1000; seed++) {
    const random = seeded(seed);
    const clock = new Clock();
    const runs = [];
    const server = startServer(
      clock,
      async (textIO) => {
        const answers = [];
        runs.push(answers);
        const reader = textIO.newStringInputReader().withDefaultValue("default");
        while (answers.length < QUESTIONS) answers.push(await reader.readAsync(`Question ${answers.length}`));
      },
      [],
    );
    const delay = () => (random() < 0.2 ? random() * 15_000 : random() * 80);
    const line = {
      server: () => server,
      copies: () => (random() < 0.4 ? [] : random() < 0.3 ? [delay(), delay()] : [delay()]),
      noticed: () => (random() < 0.7 ? random() * 3000 : undefined),
    };
    const page = openPage(networkOf(clock, line, { user: "ada", secrets: [] }, "tab"), false);
    for (let index = 0; index < QUESTIONS; index++) {
      await clock.pass(3_600_000, () => page.run.hasTurn);
      page.type(`${index}\n\n\n`);
    }
    await clock.pass(3_600_000, () => page.end !== undefined);
    expect([seed, runs, page.end, server.errors]).toEqual([seed, [["0", "1", "2", "3"]], "dispose", []]);
  }
});

const SIZES = ["small", "medium", "large"];
/** Each kind of question, with two answers that its spellings lead to. */
const CONTROLS = [
  { put: (ask, prompt) => ask.string(prompt), spellings: [["north"], ["south"]], values: ["north", "south"] },
  { put: (ask, prompt) => ask.password(prompt), spellings: [["hunter"], ["gatherer"]], values: ["hunter", "gatherer"] },
  { put: (ask, prompt) => ask.text(prompt), spellings: [["dear"], ["yours"]], values: ["dear", "yours"] },
  { put: (ask, prompt) => ask.key(prompt), spellings: [["a"], ["b"]], values: ["a", "b"] },
  {
    put: (ask, prompt) => ask.int(prompt),
    spellings: [
      ["10", "+10"],
      ["20", "020"],
    ],
    values: [10, 20],
  },
  {
    put: (ask, prompt) => ask.confirm(prompt),
    spellings: [
      ["y", "yes"],
      ["n", "no"],
    ],
    values: [true, false],
  },
  {
    put: (ask, prompt) => ask.date(prompt),
    spellings: [["2031-03-25", "2031/3/25"], ["2032-01-02"]],
    values: ["2031-03-25", "2032-01-02"],
  },
  {
    put: (ask, prompt) => ask.choice(prompt, SIZES),
    spellings: [
      ["large", "lar"],
      ["small", "sm"],
    ],
    values: ["large", "small"],
  },
  {
    put: (ask, prompt) => ask.choices(prompt, SIZES),
    spellings: [
      ["large", "lar"],
      ["small", "sm"],
    ],
    values: [["large"], ["small"]],
  },
  {
    put: (ask, prompt) => ask.search(prompt, () => SIZES),
    spellings: [["large"], ["small"]],
    values: ["large", "small"],
  },
];

test("at every control, a person who insists or types on gets their own answers and the ending", async () => {
  const tally = { repeats: 0, timeouts: 0, lateEndings: 0 };
  for (let seed = 0; seed < 500; seed++) {
    const random = seeded(seed);
    const pick = (items) => items[Math.floor(random() * items.length)];
    const clock = new Clock();
    const { put, spellings, values } = CONTROLS[seed % CONTROLS.length];
    const timeUp = new AbortController();
    const answers = [];
    let upAt = 0;
    async function program(textIO) {
      const ask = textIO.askAsync;
      textIO.getTextTerminal().getProperties().put("theme", "modern");
      await ask.string("Story", { signal: timeUp.signal }).catch(() => tally.timeouts++);
      for (let index = 0; index < QUESTIONS; index++) answers.push(await put(ask, `Question ${index}`));
      if (random() < 0.3) upAt = clock.now + 61_000 + random() * 300_000;
    }
    const server = startServer(clock, program, []);
    const delay = () => (random() < 0.4 ? random() * 4000 : random() * 80);
    const line = {
      server: () => server,
      copies: () => (clock.now < upAt || random() < 0.2 ? [] : random() < 0.2 ? [delay(), delay()] : [delay()]),
      noticed: () => random() * 3000,
      turnsAway: () => (random() < 0.1 ? pick([401, 403, 404, 500, 502]) : undefined),
    };
    const page = openPage(networkOf(clock, line, { user: "ada", secrets: [] }, "tab"), false);
    const isAsked = (prompt: string) => () => page.run.hasTurn && page.prompt.startsWith(prompt);
    await clock.pass(3_600_000, isAsked("Story"));
    // They look at their keys, and finish the sentence some time after the page has moved on.
    clock.after(random() * 2000, () => timeUp.abort());
    for (let left = 8; left > 0; left -= page.prompt.startsWith("Story") ? 0 : 1) {
      page.type("x", clock.now);
      await clock.pass(400);
    }
    page.type("\n", clock.now);
    for (let index = 0; index < QUESTIONS; index++) {
      await clock.pass(3_600_000, isAsked(`Question ${index}`));
      const answer = () => page.type(`${pick(spellings[index % 2])}\n`, clock.now);
      answer();
      await clock.pass(800 + random() * 2000, () => !page.run.isUnanswered || page.run.hasTurn);
      if (page.run.hasTurn || !page.run.isUnanswered) continue;
      tally.repeats++;
      answer();
    }
    for (let minutes = 0; minutes < 20 && !page.end; minutes++) {
      await clock.pass(60_000, () => page.end !== undefined);
      server.table.sweep();
    }
    if (upAt > 0) tally.lateEndings++;
    expect([seed, answers, page.end, server.errors]).toEqual([seed, [...values, ...values], "dispose", []]);
  }
  for (const count of Object.values(tally)) expect(count).toBeGreaterThan(100);
});
