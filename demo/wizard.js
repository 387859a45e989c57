// A project set-up wizard: a form with branches, a list, a secret, a check across fields and a review.
import { TextIoFactory } from "textio";

const KINDS = [
  { value: "library", label: "Library", hint: "published for others to import" },
  { value: "tool", label: "Command-line tool", hint: "run from a shell" },
  { value: "service", label: "Web service", hint: "listens on a port" },
];

const textIO = TextIoFactory.getTextIO();
const terminal = textIO.getTextTerminal();
// Piped and supplied answers then appear after their questions, with the token masked.
terminal.getProperties().put("system.echo", true);

const nameReader = textIO
  .newStringInputReader()
  .withValueChecker((name) => (/^[a-z][a-z\d-]*$/.test(name) ? undefined : "Use small letters, digits and hyphens."));
const portReader = textIO.newIntInputReader().withMinVal(1).withMaxVal(65535).withDefaultValue(8080);
const extrasFor = ({ kind }) => ["tests", "linter", "types", ...(kind.value === "service" ? ["container"] : [])];

const form = textIO
  .newForm()
  .field("name", nameReader, "Project name")
  .field("folder", ({ name }) => textIO.newPathInputReader().withDefaultValue(name), "Folder")
  .field("summary", textIO.newStringInputReader().optional(), ({ name }) => `What is ${name} for?`)
  .field(
    "kind",
    textIO.newChoiceInputReader(KINDS).withHints(({ hint }) => hint),
    "Kind of project",
  )
  .field("port", portReader, "Port", { when: ({ kind }) => kind.value === "service" })
  .field("extras", (answers) => textIO.newEnumInputReader(extrasFor(answers)), "Extras", { list: true })
  .field("publish", textIO.newBooleanInputReader().withDefaultValue(false), "Publish it?")
  .field("token", textIO.newStringInputReader().withMinLength(8).withInputMasking(), "Registry token", {
    when: ({ publish }) => publish,
  })
  .withCheck(({ publish, extras }) => {
    if (publish && !extras.includes("tests")) return { field: "extras", message: "A published project needs tests." };
  })
  .withReview();

terminal.println("New project. To go back, press Shift+Tab, or enter < on a plain terminal.");
const { name, folder, kind, port, extras, publish } = await form.readAsync();

terminal.printf("%nThis would create the %s %s in %s%n", kind.label.toLowerCase(), name, folder);
if (port) terminal.printf("  port:    %d%n", port);
terminal.printf("  extras:  %s%n  publish: %s%n", extras.join(", ") || "none", publish ? "yes" : "no");
textIO.dispose();
