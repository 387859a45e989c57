// A small admin shell: a lasting history, a table, a row picker and a task list.
import { homedir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { askAsync as ask, CancelledError, EndOfInputError, say } from "textio";

const history = { file: process.env.ADMIN_HISTORY ?? join(homedir(), ".textio-admin-history") };
const users = [
  { name: "Ada Lovelace", city: "London", plan: "team", seats: 12 },
  { name: "山田 花子", city: "東京", plan: "free", seats: 1 },
  { name: "Grace Hopper", city: "Arlington", plan: "business", seats: 1500 },
  { name: "Émile Baudot", plan: "free", seats: 3 },
];
const columns = ["Name", "Plan", "Seats"];
const rowOf = (user) => ({
  value: user.name,
  cells: [user.name, user.plan, user.seats],
  description: async () => `Works in ${user.city ?? "an unknown place"}.`,
});

const backUp = (name) => ({
  label: `Back up ${name}`,
  async work({ progress, signal }) {
    for (let part = 1; part <= 4; part++) {
      await sleep(100, undefined, { signal });
      progress(part, 4);
    }
  },
});

const commands = {
  users: () => say.table(users),
  async upgrade() {
    const name = await ask.choice("User", users.map(rowOf), { columns });
    users.find((user) => user.name === name).plan = "business";
    say.success(`${name} is on the business plan.`);
  },
  async backup() {
    const find = (term) => users.filter(({ name }) => name.toLowerCase().includes(term.toLowerCase())).map(rowOf);
    const names = await ask.search("Users", find, { list: true, minItems: 1, columns });
    await say.tasks(names.map(backUp), { concurrency: 2 });
    await ask.pause();
  },
};
const names = Object.keys(commands);

try {
  for (;;) {
    const command = await ask.string("admin", {
      help: `${names.join(", ")}, or Enter to leave`,
      completion: names,
      check: (text) => names.includes(text) || "There is no such command.",
      optional: true,
      history,
    });
    if (!command) break;
    await commands[command]();
  }
} catch (error) {
  if (!(error instanceof CancelledError || error instanceof EndOfInputError)) throw error;
}
