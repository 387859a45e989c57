import { say } from "textio";

const [where, what, count] = process.argv.slice(2);
const WORK = {
  lines() {
    for (let line = 0; line < count; line++) console.log(`line ${line}`);
  },
  dots() {
    for (let dot = 0; dot < count; dot++) process.stdout.write(".");
  },
};

if (where === "inside") say.task("Working", WORK[what]);
else WORK[what]();
const { user, system } = process.cpuUsage();
console.log(`\nCPU ${(user + system) / 1000} ms.`);
