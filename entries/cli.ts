#!/usr/bin/env node
import "./index.js";
import { main } from "../packages/cli/index.js";

process.exitCode = await main(process.argv.slice(2));
