// It leaves the main entry to the drop-ins, so a program that never asks does not load it.
import { redirectImports } from "../packages/dropin/index.js";

redirectImports(__dirname);
