// Asks four typed questions. It runs the same when typed, piped or served to a browser.
import { TextIoFactory } from "textio";

const MONTHS = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];

const textIO = TextIoFactory.getTextIO();
const terminal = textIO.getTextTerminal();
// Piped answers then appear after their questions, with the password masked.
terminal.getProperties().put("system.echo", true);

const user = textIO.newStringInputReader().withDefaultValue("admin").read("Username");
textIO.newStringInputReader().withMinLength(6).withInputMasking(true).read("Password");
const age = textIO.newIntInputReader().withMinVal(13).read("Age");
const month = textIO.newEnumInputReader(MONTHS).read("What month were you born in?");
terminal.printf("%s is %d and was born in %s.%n", user, age, month);
