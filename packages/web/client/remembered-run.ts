/** Lets a reloaded tab find its run. The uuid is all that is stored, and is useless without the server's cookie. */
export class RememberedRun {
  readonly #key: string;

  constructor(name: string) {
    this.#key = `textio:${location.pathname}:${name}`;
  }

  get uuid(): string | undefined {
    return this.#use((storage) => storage.getItem(this.#key) ?? undefined);
  }

  set uuid(uuid: string | undefined) {
    this.#use((storage) => (uuid === undefined ? storage.removeItem(this.#key) : storage.setItem(this.#key, uuid)));
  }

  #use<T>(action: (storage: Storage) => T): T | undefined {
    try {
      return action(sessionStorage);
    } catch {
      // Storage is turned off, so a reload starts a new run.
      return undefined;
    }
  }
}
