// Styles text and questions by prefix. The prefixes are set here, and could as well stand in textio.properties.
import { TextIoFactory } from "textio";

const textIO = TextIoFactory.getTextIO();
const terminal = textIO.getTextTerminal();
terminal.getProperties().putAll({
  "title.prompt.bold": true,
  "title.prompt.underline": true,
  "hot.prompt.color": "#e8590c",
  "hot.input.color": "#e8590c",
  "hot.input.bold": true,
  "result.prompt.color": "green",
});

terminal.executeWithPropertiesPrefix("title", () => terminal.println("Bread calculator"));
const flour = textIO.newIntInputReader().withMinVal(100).withDefaultValue(500).read("Flour, in grams");
const water = textIO.newIntInputReader().withMinVal(50).withMaxVal(100).withDefaultValue(70).read("Water, in percent");
const oven = textIO.newIntInputReader().withDefaultValue(240).withPropertiesPrefix("hot").read("Oven, in °C");

terminal.executeWithPropertiesPrefix("result", () => {
  terminal.printf("Mix %d g of flour with %.0f g of water, and bake at %d °C.%n", flour, (flour * water) / 100, oven);
});
