// Settings return the same reader, so they record its new result type by intersecting it with one of these markers.
// Intersected functions act as overloads, and inference takes the last one: the last call decides, as at run time.

/** Marks a reader whose possible values narrow its result. */
export interface Narrowed<Value> {
  readonly "~value": () => Value;
}

/** Marks a reader whose schema decides its result. */
export interface Transformed<Output> {
  readonly "~output": () => Output;
}

/** Marks a reader that gives `undefined` for an empty answer. */
export interface Optional {
  readonly "~optional": true;
}

type ValueOf<Reader> =
  Reader extends Transformed<infer Output> ? Output : Reader extends Narrowed<infer Value> ? Value : never;

type Absent<Reader> = Reader extends Optional ? undefined : never;

/** What `read` of a reader returns. */
export type ResultOf<Reader> = ValueOf<Reader> | Absent<Reader>;

/** What `readList` of a reader returns. */
export type ListResultOf<Reader> = ValueOf<Reader>[] | Absent<Reader>;
