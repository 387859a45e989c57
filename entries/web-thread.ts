// What the threads of textio/web run. The package does not export it.
import "./index.js";
import { workerData } from "node:worker_threads";
import { runSession, type ServerJob, type SessionJob, serveOneRun } from "../packages/web/index.js";

const job = workerData as ServerJob | SessionJob;
void (job.role === "server" ? serveOneRun(job) : runSession(job));
