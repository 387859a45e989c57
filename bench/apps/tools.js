// Prints a table or runs tasks with one library, and then its CPU time.
const [library, count] = process.argv.slice(2);
const made = (make) => Array.from({ length: Number(count) }, (_, index) => make(index));
const rows = () => made((id) => ({ id, name: `user ${id}`, mail: `user${id}@example.com`, seats: id % 97 }));
const work = () => new Promise(setImmediate);

const RUN = {
  "say.table": async () => (await import("textio")).say.table(rows()),
  "console.table": () => console.table(rows()),
  async "cli-table3"() {
    const table = new (await import("cli-table3")).default({ head: ["id", "name", "mail", "seats"] });
    for (const row of rows()) table.push(Object.values(row));
    console.log(table.toString());
  },
  "say.tasks": async () => (await import("textio")).say.tasks(made((id) => ({ label: `Task ${id}`, work }))),
  listr2: async () => new (await import("listr2")).Listr(made((id) => ({ title: `Task ${id}`, task: work }))).run(),
};

await RUN[library]();
const { user, system } = process.cpuUsage();
console.log(`\nCPU ${(user + system) / 1000} ms.`);
