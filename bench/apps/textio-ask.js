import { ask } from "textio";

ask.string("Name");
