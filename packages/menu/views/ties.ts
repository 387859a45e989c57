import type { TextIO } from "../../textio/index.js";

/** What a tied view stands for. It shares all of the view's fields, and adds whose terminal to use. */
interface Tie {
  readonly view: object;
  textIO: TextIO;
}

/** On whose behalf the code on the stack runs. After an `await` it is known only through `resumingFor`. */
export interface Speaker {
  readonly textIO: TextIO;
  /** The view that was called through a tie, if one was. */
  readonly view?: object | undefined;
}

const ties = new WeakMap<object, Tie>();
let speaker: Speaker | undefined;

export function tieOf(view: object): Tie | undefined {
  return ties.get(view);
}

export function untied<V extends object>(view: V): V {
  return (ties.get(view)?.view as V | undefined) ?? view;
}

export function currentSpeaker(): Speaker | undefined {
  return speaker;
}

export function speakingFor<T>(textIO: TextIO, code: () => T, view?: object): T {
  const outer = speaker;
  speaker = { textIO, view };
  try {
    return code();
  } finally {
    speaker = outer;
  }
}

/**
 * Settles as `work` does, and the code that awaits it goes on for `caller`. Microtasks run in order, so nothing but that
 * code comes between the two queued here. What it wakes in turn may be anybody's, and is left without a speaker.
 */
export function resumingFor<T>(caller: Speaker | undefined, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const settle = (wake: () => void): void => {
      queueMicrotask(() => {
        speaker = caller;
      });
      wake();
      queueMicrotask(() => {
        speaker = undefined;
      });
    };
    work.then(
      (value) => settle(() => resolve(value)),
      (error) => settle(() => reject(error)),
    );
  });
}

// `this.#name`, or what TypeScript, Babel, SWC and esbuild turn it into for older targets.
const PRIVATE_ACCESS = /\.#[\p{ID_Start}$_]|private_?(?:field|get|set|method|wrapper)/iu;
const privacy = new WeakMap<object, boolean>();

/** Private members throw on anything but the object itself, and only the source tells that a class has any. */
function hasPrivateMembers(prototype: object | null): boolean {
  if (!prototype) return false;
  const found =
    privacy.get(prototype) ??
    (PRIVATE_ACCESS.test(String(prototype.constructor)) || hasPrivateMembers(Object.getPrototypeOf(prototype)));
  privacy.set(prototype, found);
  return found;
}

/** What the view's own code gets as `this`. */
export function receiverFor<V extends object>(view: V, textIO: TextIO): V {
  return hasPrivateMembers(Object.getPrototypeOf(view)) ? view : tie(view, textIO);
}

/** Runs methods and accessors on the view itself, which then knows its terminal until it awaits. */
function forwarding(link: Tie): ProxyHandler<object> {
  return {
    get(view, key, tied) {
      const member = speakingFor(link.textIO, () => Reflect.get(view, key), view);
      if (typeof member !== "function" || key === "constructor") return member;
      return (...args: unknown[]) => {
        const result = speakingFor(link.textIO, () => member.apply(view, args), view);
        if (key === "withTextIO") link.textIO = args[0] as TextIO;
        if (result instanceof Promise) return resumingFor(speaker, result);
        return result === view ? tied : result;
      };
    },
    set: (view, key, value) => Reflect.set(view, key, value),
  };
}

/** Gives a stand-in for the view that talks on one `TextIO`, whoever else is using the view. */
export function tie<V extends object>(view: V, textIO: TextIO): V {
  const link = { view: untied(view), textIO };
  const tied = new Proxy(link.view, hasPrivateMembers(Object.getPrototypeOf(view)) ? forwarding(link) : {});
  ties.set(tied, link);
  return tied as V;
}
