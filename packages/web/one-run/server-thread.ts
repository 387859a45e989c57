import { timingSafeEqual } from "node:crypto";
import { createServer } from "node:http";
import { post } from "../program/thread-link.js";
import { DEFAULT_PATHS } from "../protocol.js";
import { newSecret } from "../server/guards.js";
import { send, TEXT } from "../server/http.js";
import { createSite, listen, type RequestHandler, shutDown } from "../server/site.js";
import { OneRun } from "./one-run.js";
import { report, type ServerJob, type Started } from "./server-job.js";

// A program that is told to stop and does not is blocked in work of its own.
const STOP_MILLISECONDS = 1000;

/** Serves only what lies under the token. */
function behindToken(token: string, site: RequestHandler): RequestHandler {
  const expected = Buffer.from(`/${token}`);
  return (request, response) => {
    const url = request.url ?? "";
    const given = Buffer.from(url.slice(0, expected.length));
    const rest = url.slice(expected.length);
    if (given.length !== expected.length || !timingSafeEqual(given, expected) || !/^([/?]|$)/.test(rest)) {
      return send(response, 403, TEXT, "Open the whole address that the program has printed.");
    }
    site(Object.assign(request, { originalUrl: url, url: rest.startsWith("/") ? rest : `/${rest}` }), response);
  };
}

/** The server of one run. It has a thread to itself, so that the program may block. */
export async function serveOneRun(job: ServerJob): Promise<void> {
  const token = newSecret();
  let url = "";
  const run = new OneRun(job, () => url);
  const onError = (error: unknown): void => report(`textio: the web terminal's server failed: ${error}`);
  const site = createSite(run, { paths: DEFAULT_PATHS, allowedHosts: [], remoteIcon: !!job.window, onError });
  const server = createServer(behindToken(token, site));
  try {
    url = `http://127.0.0.1:${await listen(server, job.port, "127.0.0.1")}/${token}/`;
    post(job.wire, { url } satisfies Started);
  } catch (error) {
    post(job.wire, { problem: (error as Error).message } satisfies Started);
    job.wire.port.close();
    return;
  }
  await run.over;
  await shutDown(server);
  await run.close();
  if (run.session.stopReason === undefined) process.exit();
  // The thread stays, to take what the program prints until it has stopped.
  setTimeout(() => Atomics.load(job.stopping, 0) === 0 && process.kill(process.pid, "SIGINT"), STOP_MILLISECONDS);
}
