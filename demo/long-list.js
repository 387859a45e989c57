// Searches the world's time zones: pick one, and then any number of others.
import { TextIoFactory } from "textio";

const textIO = TextIoFactory.getTextIO();
const terminal = textIO.getTextTerminal();
const timeIn = (timeZone) => new Date().toLocaleTimeString("en-GB", { timeZone, timeStyle: "short" });
const zones = textIO.newChoiceInputReader(Intl.supportedValuesOf("timeZone"));

const home = zones.read("Your time zone");
const others = zones.readList("Zones to compare it with");
for (const zone of [home, ...others]) terminal.printf("%-32s %s%n", zone, timeIn(zone));
