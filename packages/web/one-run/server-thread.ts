import { timingSafeEqual } from "node:crypto";
import { createServer } from "node:http";
import { createSite, listen, type RequestHandler, refuse, shutDown } from "../http/site.js";
import { post } from "../program/thread-link.js";
import { DEFAULT_PATHS, type Wording } from "../protocol.js";
import { Refusal } from "../server/refusal.js";
import { newSecret } from "../server/secret.js";
import { interruptJob } from "./interrupt-job.js";
import { OneRun } from "./one-run.js";
import { report, type ServerJob, type Started } from "./server-job.js";

// A program that is told to stop and does not is blocked in work of its own.
const STOP_MILLISECONDS = 1000;
const STOP_WORK_MILLISECONDS = 100;

/** Serves only what lies under the token. */
function behindToken(token: string, site: RequestHandler, wording: () => Wording): RequestHandler {
  const expected = Buffer.from(`/${token}`);
  return (request, response) => {
    const url = request.url ?? "";
    const given = Buffer.from(url.slice(0, expected.length));
    const rest = url.slice(expected.length);
    if (given.length !== expected.length || !timingSafeEqual(given, expected) || !/^([/?]|$)/.test(rest)) {
      return refuse(response, new Refusal("web.noToken"), wording());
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
  const wording = (): Wording => run.wording;
  const site = createSite(run, { paths: DEFAULT_PATHS, allowedHosts: [], remoteIcon: !!job.window, wording, onError });
  const server = createServer(behindToken(token, site, wording));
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
  const grace = run.wasStoppedAtWork ? STOP_WORK_MILLISECONDS : STOP_MILLISECONDS;
  setTimeout(() => Atomics.load(job.stopping, 0) === 0 && interruptJob(true), grace);
}
