import { ConfigurationError, type Dialogue, print } from "../../core/index.js";
import { AbstractView } from "./abstract-view.js";
import { pause } from "./components.js";
import { callAt } from "./navigation.js";
import type { Position } from "./run.js";

/**
 * A leaf of a menu. It prints its title, runs `executeCustomAction`, waits for Enter and goes back.
 *
 * @example
 * class Greet extends ActionView {
 *   executeCustomAction() {
 *     this.println(`Hello, ${this.prompt("Your name: ")}.`);
 *   }
 * }
 * menu.addMenuItem(new Greet("Greeting", "Greet me"));
 */
export abstract class ActionView extends AbstractView {
  /** The program's own work. It may be async under `displayAsync`. */
  abstract executeCustomAction(): unknown;

  /** @internal */
  override *visit(position: Position): Dialogue<undefined> {
    if (typeof this.executeCustomAction !== "function") {
      throw new ConfigurationError(`The action "${this.runningTitle}" has no executeCustomAction method.`);
    }
    yield* print(`${this.runningTitle}\n`);
    yield* callAt(position, `The action "${this.runningTitle}"`, () => this.executeCustomAction());
    if (!position.run.redirect) yield* pause(position);
  }
}

/** The work of an action. It gets the action's view, as its argument and as `this`. */
export type Action = (this: ActionView, view: ActionView) => unknown;

export class FunctionView extends ActionView {
  private readonly action: Action;

  constructor(name: string, action: Action) {
    super(name);
    if (typeof action !== "function") throw new ConfigurationError("addAction takes a name and a function.");
    this.action = action;
  }

  executeCustomAction(): unknown {
    return this.action(this);
  }
}
