type Method = (this: never, ...args: never[]) => unknown;

/** Patches that were undone while another lay over them, each with what removes it. */
const buried = new WeakMap<Method, () => void>();
let setting = (): boolean => true;

/** Whether textio may replace methods of Node's, and keep a thread or a shell running beside the program. */
export const mayPatch = (): boolean => setting();

/** Lets a higher layer say where that setting comes from. */
export function setPatchSetting(source: () => boolean): void {
  setting = source;
}

/**
 * Replaces a method until the returned function is called. Patches may be undone in any order: one that somebody has
 * wrapped since stays in place, and only passes calls on.
 */
export function patch<M extends Method>(target: object, name: string, replace: (original: M) => M): () => void {
  if (!mayPatch()) return () => {};
  const own = Object.getOwnPropertyDescriptor(target, name);
  const original = Reflect.get(target, name) as M;
  let current = replace(original);
  function patched(this: never, ...args: never[]): unknown {
    return current.apply(this, args);
  }
  Object.defineProperty(target, name, { value: patched, configurable: true, writable: true });
  const undo = (): void => {
    current = original;
    if (Reflect.get(target, name) !== patched) return void buried.set(patched, undo);
    if (own) Object.defineProperty(target, name, own);
    else Reflect.deleteProperty(target, name);
    buried.get(original)?.();
  };
  return undo;
}
