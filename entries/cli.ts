import "./index.js";
import { main } from "../packages/cli/index.js";

main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
