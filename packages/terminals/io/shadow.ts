/** Gives an object a method of its own in place of the one it has, until the returned function is called. */
export function shadow(target: object, name: string, value: (...args: never[]) => unknown): () => void {
  const own = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, { value, configurable: true, writable: true });
  return () => {
    if (own) Object.defineProperty(target, name, own);
    else Reflect.deleteProperty(target, name);
  };
}
