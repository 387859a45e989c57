import { ConfigurationError, type Dialogue } from "../../core/index.js";
import { AbstractView } from "./abstract-view.js";
import { type Action, FunctionView } from "./action-view.js";
import { choose, configOf } from "./components.js";
import type { Position } from "./run.js";

/**
 * A list of actions and further menus, which ends in Back or Quit.
 *
 * @example
 * new MenuView("Library", "").addAction("Opening hours", (view) => view.println("9 to 5")).display();
 */
export class MenuView extends AbstractView {
  /** The items, without Back or Quit. Changes show the next time that the menu appears. */
  readonly menuItems: AbstractView[] = [];

  /** Adds an action or a menu, and becomes its parent unless it is an ancestor of this one. */
  addMenuItem(item: AbstractView): this {
    if (!(item instanceof AbstractView)) throw new ConfigurationError("addMenuItem takes a MenuView or an ActionView.");
    if (!this.descendsFrom(item)) item.setParentView(this);
    this.hasChildren = true;
    this.menuItems.push(item);
    return this;
  }

  /** Adds an action that needs no class. Its name is also its title. */
  addAction(name: string, action: Action): this {
    return this.addMenuItem(new FunctionView(name, action));
  }

  /** @internal */
  override get isMenu(): boolean {
    return true;
  }

  /** @internal */
  override *visit(position: Position): Dialogue<AbstractView | undefined> {
    const { backMenuName, quitMenuName } = configOf(position);
    const items = [...this.menuItems];
    const names = [...items.map((item) => item.nameInParentMenu), position.parent ? backMenuName : quitMenuName];
    return items[yield* choose(position, this.runningTitle, names, position.parent ? "back" : "quit")];
  }
}
