import { TextIoFactory } from "textio";

await TextIoFactory.getTextIO().newStringInputReader().readAsync("Name");
