/** The contents of a properties file, and what the environment says on top of it. */
export interface PropertySource {
  readonly file?: string | undefined;
  /** Keys as written, with their terminal prefixes. */
  readonly entries: ReadonlyMap<string, string>;
  /** Keys without a prefix. They win over the file. */
  readonly overrides: ReadonlyMap<string, string>;
}

/** What the core needs from the platform, which it cannot import. */
export interface Host {
  loadProperties(): PropertySource;
  warn(message: string): void;
  /** Listens for each error of ours before it is thrown. One with a `status` is no mistake of the program's. */
  noteError?(error: Error, status?: number): void;
}

let host: Host | undefined;

export function setHost(platform: Host): void {
  host = platform;
}

export function loadPropertySource(): PropertySource | undefined {
  return host?.loadProperties();
}

export function warn(message: string): void {
  host?.warn(message);
}

export function noteError<Noted extends Error>(error: Noted, status?: number): Noted {
  host?.noteError?.(error, status);
  return error;
}
