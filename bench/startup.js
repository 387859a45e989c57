import { inTurns, median, ms, printTable, startThemed, times } from "./harness.js";

const TEXTIO = ["textio", "textio-ask", "textio-async", "textio-classic", "textio-guide"];
const PEERS = ["prompt-sync", "readline-sync", "prompts", "enquirer", "clack", "inquirer"];
const APPS = ["bare", "readline", ...TEXTIO, ...PEERS];
const ROUNDS = 101;

export async function run() {
  const results = await inTurns(APPS, ROUNDS, async (name) => {
    // The same app under another theme.
    const theme = /^textio-(classic|guide)$/.exec(name)?.[1];
    const app = startThemed(theme, `${theme ? "textio" : name}.js`);
    const time = (await app.shows("Name")) - app.startedAt;
    await app.stop();
    return time;
  });
  const bare = median(results.get("bare"));
  const rows = [...results].map(([name, all]) => [name, ms(median(all)), times(median(all) / bare)]);
  printTable(`Start to first prompt (median of ${ROUNDS})`, ["App", "Time", "To bare Node"], rows);
}
