import { english } from "../../core/index.js";
import { OTHER_VISITOR, type Wording } from "../protocol.js";

const STATUSES = {
  "web.badUuid": 400,
  "web.badPosition": 400,
  "web.badBody": 400,
  "web.badHost": 403,
  "web.badOrigin": 403,
  "web.noToken": 403,
  "web.expired": 403,
  "web.notFound": 404,
  "web.badMethod": 405,
  "web.taken": 409,
  "web.tooLarge": 413,
  "web.tooFarAhead": 429,
  "web.failed": 500,
  "web.serverFailed": 500,
  "web.full": 503,
} as const;

/** Ends a request. It is worded where the reader's language is known. */
export class Refusal extends Error {
  readonly code: keyof typeof STATUSES;
  readonly status: number;
  readonly #limit: number | undefined;

  constructor(code: keyof typeof STATUSES, limit?: number) {
    super(code);
    this.code = code;
    this.status = STATUSES[code];
    this.#limit = limit;
  }

  /** What the page is told in the refusal's header. */
  get kind(): string {
    return this.code;
  }

  sentenceIn({ words }: Wording): string {
    return (words[this.code] ?? english[this.code]).replaceAll("{count}", String(this.#limit));
  }
}

/** The run is another visitor's, or another has taken its place. The page must then show nothing of it. */
export class OtherVisitor extends Refusal {
  constructor() {
    super("web.expired");
  }

  override get kind(): string {
    return OTHER_VISITOR;
  }
}
