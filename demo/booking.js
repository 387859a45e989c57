// Books rehearsal rooms through menus written in code: actions, a submenu, and a menu made at run time.
import { TextIoFactory } from "textio";
import { ActionView, MenuView } from "textio/menu";

const ROOMS = ["Piano room", "Drum booth", "Main hall"];
const bookings = [];
const describe = ({ room, name, hours }) => `${room} for ${name}, ${hours} h`;

class BookRoom extends ActionView {
  constructor(room) {
    super(`Booking: ${room}`, room);
    this.room = room;
  }

  executeCustomAction() {
    const name = this.prompt("Your name: ", "string", (text) => text !== "");
    const hours = this.prompt("Hours, 1 to 8: ", "int", (count) => count >= 1 && count <= 8);
    const booking = { room: this.room, name, hours };
    if (!this.confirmDialog(`Book ${describe(booking)}?`)) return;
    bookings.push(booking);
    this.actionSuccessful();
  }
}

function listBookings(view) {
  view.println(bookings.map(describe).join("\n") || "There are no bookings.");
}

function cancelBookings(view) {
  const menu = new MenuView("Which booking?").setParentView(view);
  for (const booking of bookings) {
    menu.addAction(describe(booking), (action) => {
      if (!action.confirmDialog("Cancel it?")) return;
      bookings.splice(bookings.indexOf(booking), 1);
      menu.menuItems.splice(menu.menuItems.indexOf(action), 1);
      action.actionSuccessful();
    });
  }
  menu.display();
  view.println(`Bookings left: ${bookings.length}`);
}

const properties = TextIoFactory.getTextTerminal().getProperties();
// Piped answers then appear after their questions.
properties.put("system.echo", true);
// The classic theme has no symbol of its own to tell a question from a menu's text.
if (!properties.getString("symbol.question")) properties.put("symbol.question", "?");

const rooms = new MenuView("Which room?", "Book a room");
for (const room of ROOMS) rooms.addMenuItem(new BookRoom(room));

new MenuView("Rehearsal rooms", "", { quitMessage: "\nGoodbye." })
  .addMenuItem(rooms)
  .addAction("List the bookings", listBookings)
  .addAction("Cancel a booking", cancelBookings)
  .display();
