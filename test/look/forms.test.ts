import { expect, test } from "vitest";
import { MenuView } from "../../entries/menu.js";
import { themed } from "./support.js";

const formOf = (io) =>
  io
    .newForm()
    .field("name", { type: "string" }, "Name")
    .field("port", { type: "int" }, "Port number")
    .field("tls", { type: "confirm" }, "TLS?");

test("going back takes the stale lines away", async () => {
  const { io, keys, film } = themed();
  keys(":shop\n", ":80\n", "shift+tab", "shift+tab", "look", ":cafe\n", "enter", ":y\n");
  expect(formOf(io).read()).toEqual({ name: "cafe", port: 80, tls: true });
  expect(await film()).toMatchInlineSnapshot(`
    "
    ? Name  shop
    ~~~
    ✔ Name  cafe
    ✔ Port number  80
    ✔ TLS?  Yes
    "
  `);
});

test("a review lines its values up, and leaves only the answers that stand", async () => {
  const { io, keys, film } = themed();
  keys(":shop\n", ":80\n", ":n\n", "look", ":2\n", ":cafe\n", "enter");
  expect(await formOf(io).withReview().readAsync()).toEqual({ name: "cafe", port: 80, tls: false });
  expect(await film()).toMatchInlineSnapshot(`
    "
    ✔ Name  shop
    ✔ Port number  80
    ✔ TLS?  No
    ? Accept these answers, or choose one to change
      ❯ Accept
        Name         shop
        Port number  80
        TLS?         No
      ↑↓ move · enter select · shift+tab back · type to filter
    ~~~
    ✔ Name  cafe
    ✔ Port number  80
    ✔ TLS?  No
    "
  `);
});

test("answers keep their places however often they are changed", () => {
  const { io, keys, terminal } = themed();
  keys(":shop\n", ":80\n", ":n\n", ":port\n", ":x\n", ":81\n", ":name\n", ":cafe\n", ":port\n", ":82\n", "enter");
  terminal.println("Settings");
  formOf(io).withReview().read();
  expect(terminal.screen()).toBe("Settings\n✔ Name  cafe\n✔ Port number  82\n✔ TLS?  No");
});

test("an answer that a change in the review drops leaves the screen, and those of an earlier form stay", () => {
  const { io, keys, terminal } = themed();
  keys(":y\n", ":Love\n", ":gift\n", ":n\n", "enter", ":shop\n", ":80\n", ":n\n", "enter");
  const order = io
    .newForm()
    .field("gift", { type: "confirm" }, "Gift?")
    .field("note", { type: "string" }, "Note", { when: ({ gift }) => gift });
  expect(order.withReview().read()).toEqual({ gift: false });
  formOf(io).withReview().read();
  expect(terminal.screen()).toBe("✔ Gift?  No\n✔ Name  shop\n✔ Port number  80\n✔ TLS?  No");
});

test("a form's check refuses under the field at fault", async () => {
  const { io, keys, film } = themed({ theme: "guide" });
  keys(":shop\n", ":80\n", ":y\n", "look", ":443\n");
  formOf(io)
    .withCheck(({ port, tls }) => (tls && port === 80 ? { field: "port", message: "TLS needs 443." } : undefined))
    .read();
  expect(await film()).toMatchInlineSnapshot(`
    "
    │
    ◇  Name
    │  shop
    │
    ◇  TLS?
    │  Yes
    │
    ▲  Port number
    │  80
    └  TLS needs 443.
    ~~~
    │
    ◇  Name
    │  shop
    │
    ◇  Port number
    │  443
    │
    ◇  TLS?
    │  Yes
    "
  `);
});

test("a menu is a list, and still takes its numbers", async () => {
  const { io, keys, film } = themed();
  keys("look", ":1\n", "look", "enter", ":2\n");
  new MenuView("Main", "main")
    .addAction("Greet", (view) => view.println("Hello"))
    .withTextIO(io)
    .display();
  expect(await film()).toMatchInlineSnapshot(`
    "
    ? Main
      ❯ Greet
        Quit
      ↑↓ move · enter select · type to filter
    ~~~
    ✔ Main  Greet

    Greet
    Hello

    Press enter to continue...
    ~~~
    ✔ Main  Greet

    Greet
    Hello

    Press enter to continue...

    ✔ Main  Quit

    Shutting down...
    "
  `);
});
