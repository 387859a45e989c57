// Runs a calculator whose menus are in calculator.yml. The code only does the sums.
import { TextIoFactory } from "textio";
import { AbstractInputRule, MenuWalkerInitiator } from "textio/menu";

const OPERATIONS = {
  Add: (a, b) => a + b,
  Subtract: (a, b) => a - b,
  Multiply: (a, b) => a * b,
  Divide: (a, b) => a / b,
};

class Calculator {
  operation = "";
  first = "";
  second = "";

  execute() {
    const result = OPERATIONS[this.operation](Number(this.first), Number(this.second));
    return `Result: ${Number(result.toPrecision(15))}`;
  }
}

class NotZero extends AbstractInputRule {
  getRuleDefName() {
    return "NotZero";
  }

  getErrorMessage() {
    return "Zero is not allowed.";
  }

  isPassed(input) {
    return Number(input) !== 0;
  }
}

const properties = TextIoFactory.getTextTerminal().getProperties();
// Piped answers then appear after their questions.
properties.put("system.echo", true);
// The classic theme has no symbol of its own to tell a question from a menu's text.
if (!properties.getString("symbol.question")) properties.put("symbol.question", "?");

MenuWalkerInitiator.initMenu(new URL("calculator.yml", import.meta.url))
  .registerAdapter(new Calculator())
  .withCustomInputProcessors(new NotZero())
  .run();
