import type { Refuse } from "./decimal.js";

/** A specifier as one call sees it, with each `*` replaced by its argument. */
export interface Field {
  readonly conversion: string;
  readonly flags: string;
  /** 0 when there is none. */
  readonly width: number;
  readonly precision: number | undefined;
  readonly refuse: Refuse;
}
