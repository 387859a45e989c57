import { createServer, type IncomingMessage, type Server } from "node:http";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ConfigurationError, now, requireWhole } from "../../core/index.js";
import { statOfPath } from "../../textio/index.js";
import { createSite, listen, type RequestHandler, type SiteSettings, shutDown } from "../http/site.js";
import { DEFAULT_MAX_INACTIVE_SECONDS, DEFAULT_MAX_SESSIONS, DEFAULT_MAX_THREADS } from "../limits.js";
import { DEFAULT_PATHS, type EndEvent, type Paths } from "../protocol.js";
import { inOwnThread, inThisThread, type Launch } from "./programs.js";
import { defaultWording, type Runner, type RunnerData } from "./runner.js";
import { SessionTable, type TableSettings } from "./session-table.js";

const SWEEP_MILLISECONDS = 250;

interface Settings<SessionData> extends SiteSettings, TableSettings<IncomingMessage, SessionData> {
  onDispose?(result: unknown, data: RunnerData<SessionData>): unknown;
  onAbort?(data: RunnerData<SessionData>): unknown;
}

function pathOf(location: string | URL): string {
  return location instanceof URL || location.startsWith("file:") ? fileURLToPath(location) : resolve(location);
}

function moduleUrl(module: unknown): string {
  if (typeof module !== "string" && !(module instanceof URL)) {
    throw new ConfigurationError("createTextIoApp needs a function, or the path or URL of a module that exports one.");
  }
  const file = pathOf(module);
  if (!statOfPath(file)?.isFile()) throw new ConfigurationError(`The runner's module ${file} is not a file.`);
  return pathToFileURL(file).href;
}

/** A web application that gives each page its own run. Settings change the app and return it. */
export class TextIoApp<SessionData = Record<string, unknown>> {
  /** Serves the page and its routes from an existing server, under any path. */
  readonly handler: RequestHandler;
  readonly #settings: Settings<SessionData>;
  readonly #sessions: SessionTable<IncomingMessage, SessionData>;
  /** Runs while there are sessions. */
  #sweeper: NodeJS.Timeout | undefined;
  #port = 0;
  #host = "127.0.0.1";
  #listening: { server: Server; port: number } | undefined;

  /** @internal */
  constructor(runner: Runner<SessionData> | string | URL) {
    const isFunction = typeof runner === "function";
    this.#settings = {
      paths: DEFAULT_PATHS,
      allowedHosts: [],
      maxSessions: isFunction ? DEFAULT_MAX_SESSIONS : DEFAULT_MAX_THREADS,
      maxInactiveMilliseconds: DEFAULT_MAX_INACTIVE_SECONDS * 1000,
      now,
      wording: defaultWording,
      sessionData: () => ({}) as SessionData,
      // After the page's reply, because a listener may well close the app.
      onEnd: (end, data) => setImmediate(() => this.#report(end, data)),
      onError: (error) => console.error("textio: a web session failed:", error),
    };
    const launch = isFunction ? inThisThread(runner) : inOwnThread<SessionData>(moduleUrl(runner));
    const launchAndWatch: Launch<SessionData> = (...run) => {
      this.#sweeper ??= setInterval(() => this.#sweep(), SWEEP_MILLISECONDS).unref();
      return launch(...run);
    };
    this.#sessions = new SessionTable(launchAndWatch, this.#settings);
    this.handler = createSite(this.#sessions, this.#settings);
  }

  #sweep(): void {
    this.#sessions.sweep();
    if (!this.#sessions.isEmpty) return;
    clearInterval(this.#sweeper);
    this.#sweeper = undefined;
  }

  async #report({ outcome, result }: EndEvent, data: RunnerData<SessionData>): Promise<void> {
    const settings = this.#settings;
    try {
      if (outcome === "dispose") await settings.onDispose?.(result, data);
      if (outcome === "abort") await settings.onAbort?.(data);
    } catch (error) {
      settings.onError(error);
    }
  }

  #set(settings: Partial<Settings<SessionData>>): this {
    Object.assign(this.#settings, settings);
    return this;
  }

  /** The port for `start`. The default, 0, takes a free one. */
  withPort(port: number): this {
    this.#port = requireWhole("withPort", port, 0, 65_535);
    return this;
  }

  /** The address for `start`. The default, `127.0.0.1`, serves this machine only. */
  withHost(host: string): this {
    if (typeof host !== "string" || host === "") throw new ConfigurationError("withHost needs a name or an address.");
    this.#host = host;
    return this.withAllowedHosts(host);
  }

  /** Adds names, without a port, under which people reach the app. IP addresses and `localhost` always work. */
  withAllowedHosts(...names: string[]): this {
    return this.#set({ allowedHosts: [...this.#settings.allowedHosts, ...names.map((name) => name.toLowerCase())] });
  }

  /** How long a session lasts without an answer or new output. The default is 1,800. */
  withMaxInactiveSeconds(seconds: number): this {
    if (!(seconds > 0))
      throw new ConfigurationError(`withMaxInactiveSeconds needs a number above 0, but got ${seconds}.`);
    return this.#set({ maxInactiveMilliseconds: seconds * 1000 });
  }

  /** How many runs there may be at once. The default is 10,000 for a function and 32 for a module. */
  withMaxSessions(count: number): this {
    return this.#set({ maxSessions: requireWhole("withMaxSessions", count, 1) });
  }

  /** A folder of files to serve. Its `index.html` replaces the default page. */
  withStaticFilesLocation(folder: string | URL): this {
    const staticFolder = pathOf(folder);
    if (!statOfPath(staticFolder)?.isDirectory()) throw new ConfigurationError(`${staticFolder} is not a folder.`);
    return this.#set({ staticFolder });
  }

  /** Renames the routes `/textTerminalInit`, `/textTerminalData` and `/textTerminalInput`. */
  withPaths(renamed: Partial<Paths>): this {
    const paths = { ...this.#settings.paths, ...renamed };
    const all = Object.values(paths);
    if (new Set(all).size !== 3 || !all.every((path) => /^(\/[\w.~-]+)+$/.test(path))) {
      throw new ConfigurationError("withPaths needs different paths for init, data and input, such as /api/init.");
    }
    return this.#set({ paths });
  }

  /**
   * Makes a run's `sessionData` from the request that starts it. A module gets a structured clone. Without
   * `withIdentity`, a reload resumes the run only if this gives equal data again.
   */
  withSessionDataProvider(provider: (request: IncomingMessage) => SessionData | PromiseLike<SessionData>): this {
    return this.#set({ sessionData: provider });
  }

  /**
   * Says who a request comes from, such as by the signed-in user's id. It is asked at every request, and a run is shown
   * to nobody but the visitor who started it.
   *
   * @example
   * app.withIdentity((request) => request.headers["x-user"]);
   */
  withIdentity(identify: (request: IncomingMessage) => unknown): this {
    if (typeof identify !== "function") throw new ConfigurationError("withIdentity needs a function of the request.");
    return this.#set({ identity: identify });
  }

  /** Called when a run has returned or called `dispose`. */
  withOnDispose(listener: (result: unknown, data: RunnerData<SessionData>) => unknown): this {
    return this.#set({ onDispose: listener });
  }

  /** Called when a run was interrupted from its page or called `abort`. */
  withOnAbort(listener: (data: RunnerData<SessionData>) => unknown): this {
    return this.#set({ onAbort: listener });
  }

  /** Gets what a runner or a listener throws. By default that goes to stderr. */
  withOnError(listener: (error: unknown) => void): this {
    return this.#set({ onError: listener });
  }

  /** Listens on a server of the app's own. */
  async start(): Promise<this> {
    if (this.#listening) throw new ConfigurationError("The app has already been started.");
    const listening = { server: createServer(this.handler), port: this.#port };
    this.#listening = listening;
    try {
      listening.port = await listen(listening.server, this.#port, this.#host);
    } catch (error) {
      this.#listening = undefined;
      throw error;
    }
    return this;
  }

  /** The port in use once `start` has resolved, and before that the one that was set. */
  getPort(): number {
    return this.#listening?.port ?? this.#port;
  }

  /** Ends every session, which fails their reads, and stops the app's own server. */
  async close(): Promise<void> {
    const server = this.#listening?.server;
    this.#listening = undefined;
    await Promise.all([this.#sessions.close(), server && shutDown(server)]);
    // A request that was under way may have started another.
    await this.#sessions.close();
    this.#sweep();
  }
}

/**
 * Makes an app that gives each page its own run, terminal and properties. A function runs in the server's thread and
 * must read with `readAsync`. A module, given by path or URL, exports the runner as its default; it gets a thread for
 * each session and may block.
 *
 * @example
 * await createTextIoApp(async (textIO) => {
 *   const name = await textIO.newStringInputReader().readAsync("Name");
 *   textIO.getTextTerminal().println(`Hello, ${name}.`);
 * }).withPort(8080).start();
 */
export function createTextIoApp<SessionData = Record<string, unknown>>(
  runner: Runner<SessionData> | string | URL,
): TextIoApp<SessionData> {
  return new TextIoApp(runner);
}
