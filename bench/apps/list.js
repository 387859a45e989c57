// Shows a list with one library. The peers filter only in a prompt of another kind.
const [library, count, kind] = process.argv.slice(2);
const labels = Array.from({ length: Number(count) }, (_, index) => `item ${index}`);
const filters = kind === "filter";

const PREPARE = {
  async textio() {
    const { TextIoFactory } = await import("textio");
    return () => TextIoFactory.getTextIO().newStringInputReader().withPossibleValues(labels).read("Pick");
  },
  async choice() {
    const { TextIoFactory } = await import("textio");
    return () => TextIoFactory.getTextIO().newChoiceInputReader(labels).read("Pick");
  },
  async ask() {
    const { ask } = await import("textio");
    return () => ask.choice("Pick", labels);
  },
  async columns() {
    const { ask } = await import("textio");
    const cellsOf = (label, index) => [label, `user${index}@example.com`, index % 3 ? "free" : "team", index % 97];
    const choices = labels.map((value, index) => ({ value, cells: cellsOf(value, index) }));
    return () => ask.choice("Pick", choices, { columns: ["Name", "Mail", "Plan", "Seats"] });
  },
  async prompts() {
    const { default: prompts } = await import("prompts");
    const choices = labels.map((title) => ({ title, value: title }));
    return () => prompts({ type: filters ? "autocomplete" : "select", name: "pick", message: "Pick", choices });
  },
  async clack() {
    const { autocomplete, select } = await import("@clack/prompts");
    const options = labels.map((label) => ({ label, value: label }));
    return () => (filters ? autocomplete : select)({ message: "Pick", options, maxItems: 12 });
  },
  async inquirer() {
    const { search, select } = await import("@inquirer/prompts");
    const source = (term = "") => labels.filter((label) => label.includes(term));
    return () => (filters ? search({ message: "Pick", source }) : select({ message: "Pick", choices: labels }));
  },
};

const ask = await PREPARE[library]();
console.log("asking");
await ask();
