// Serves a lunch order to many people at once: each page gets its own run, and all share one list of orders.
import { createTextIoApp } from "textio/web";

const DISHES = [
  { name: "Lentil soup", course: "Light", price: 5 },
  { name: "Greek salad", course: "Light", price: 7 },
  { name: "Mushroom risotto", course: "Hearty", price: 11 },
  { name: "Fish pie", course: "Hearty", price: 12, soldOut: true },
  { name: "Vegetable curry", course: "Hearty", price: 10 },
];
const orders = [];

async function takeOrder(textIO) {
  const terminal = textIO.getTextTerminal();
  terminal.getProperties().put("pane.title", "Lunch order");
  terminal.printf("Orders so far today: %d%n", orders.length);

  const dishReader = textIO
    .newChoiceInputReader(DISHES)
    .withGroups(({ course }) => course)
    .withHints(({ price }) => `€${price}`)
    .withDisabled(({ soldOut }) => soldOut && "sold out");
  const order = await textIO
    .newForm()
    .field("name", textIO.newStringInputReader().withMaxLength(40), "Your name")
    .field("portions", textIO.newIntInputReader().withMinVal(1).withMaxVal(6).withDefaultValue(1), "Portions")
    .field("dish", dishReader, "Dish")
    .readAsync();

  orders.push(order);
  terminal.printf(
    "Thank you, %s. Order %d comes to €%d.%n",
    order.name,
    orders.length,
    order.portions * order.dish.price,
  );
}

const app = await createTextIoApp(takeOrder)
  .withPort(Number(process.env.PORT ?? 0))
  .start();
console.error(`Open it in a few tabs, and press Ctrl+C here to stop: http://127.0.0.1:${app.getPort()}/`);
