import { AnswerSet } from "../answers/answer-set.js";
import { callCheck, type Dialogue } from "../dialogue/dialogue.js";
import { lastLineOf } from "../dialogue/wording/labels.js";
import { ConfigurationError } from "../errors.js";
import { MAX_FORM_DEPTH } from "../limits.js";
import { quotable } from "../text/visible.js";
import { inBranch } from "./branches.js";
import {
  type Answers,
  type Asker,
  type Computed,
  type Field,
  type FormPlan,
  isNested,
  keyIn,
  type Nested,
  type Repeat,
} from "./field.js";
import { FieldState } from "./field-state.js";
import { Gaps } from "./gaps.js";
import { Gate } from "./gate.js";
import { type Part, type ReviewEntry, type Scope, within } from "./part.js";
import { type Item, RepeatState } from "./repeat-state.js";
import type { RunState } from "./run-state.js";
import { answersIn } from "./sources.js";

interface Member {
  readonly part: Part;
  readonly key: string;
  readonly index: number;
}

/** Branches share only a question that is no secret, so that its supplied answer outlasts a change of the tag. */
function memberId({ key, asker, branch }: Field): string {
  const isShared = !branch || ("reader" in asker && !asker.reader.definition.masking);
  return isShared ? `.${key}` : JSON.stringify([key, branch.values]);
}

/** Puts the group's name before the line that asks. */
function labelled(prompt: readonly string[], name: (line: string) => string): readonly string[] {
  const text = prompt.join("\n");
  const start = text.trimEnd().lastIndexOf("\n") + 1;
  return [text.slice(0, start) + name(text.slice(start))];
}

/** Asks a field with the schema's early verdict, where the run can wait for that. */
function valueCheckOf({ checkValue, earlyCheck }: Field, { asks }: Scope, isAsync: boolean): Field["checkValue"] {
  // A supplied array is checked once, as a whole.
  if (!earlyCheck || asks === "ifNeeded") return checkValue;
  // Whatever keeps the schema from checking one field will show when it checks them all.
  return (value) => {
    try {
      const faults = earlyCheck(value);
      if (Array.isArray(faults)) return faults;
      const late = Promise.resolve(faults).catch(() => []);
      return isAsync ? late : [];
    } catch {
      return [];
    }
  };
}

/** The fields of a form, of a group or of an item, during one run. */
export class GroupState implements Item {
  readonly gate: Gate | undefined;
  readonly #run: RunState;
  readonly #members = new Map<string, Member>();
  /** The results of the fields before the current one that apply. */
  readonly #passed = new Map<string, unknown>();
  readonly #gaps = new Gaps();
  /** Made once for the whole run, since making them uses up a supplied object. */
  #unpacked: Pick<Scope, "supplied" | "defaults"> | undefined;
  #sources: Pick<Scope, "supplied" | "defaults"> | undefined;
  /** What is settled about a nested field before its supplied answers are used up. */
  readonly #nested = new WeakMap<Part, Readonly<{ isOptional: boolean; isSupplied: boolean; empty: unknown }>>();
  #isPastGate = false;
  #next = 0;
  result: unknown;

  constructor(run: RunState, gate?: Gate) {
    this.#run = run;
    this.gate = gate;
  }

  get isPresent(): boolean {
    return this.gate?.state.result !== false;
  }

  written(): unknown {
    if (!this.isPresent) return false;
    if (this.result === undefined) return undefined;
    const members = [...this.#members.values()].map(({ key, part }) => {
      const [own, nested] = [part.written(), this.#nested.get(part)];
      const isEmpty = nested?.isOptional && (own === false || (Array.isArray(own) && own.length === 0));
      // A no leaves it out, which is neither `null` nor `[]`.
      return [key, !isEmpty ? own : nested.empty === undefined ? false : nested.empty];
    });
    return Object.fromEntries(members.filter(([, own]) => own !== undefined));
  }

  /** A new object each time, so that the program's functions cannot change the form's own state. */
  #answers(): Answers {
    return this.#gaps.guard(Object.fromEntries(this.#passed));
  }

  #compute<Thing>(computed: Computed<Thing, Answers>): Thing {
    return typeof computed === "function" ? (computed as (answers: Answers) => Thing)(this.#answers()) : computed;
  }

  /** Finds out whether the group is there. Says whether the run goes on, and has not gone back. */
  *open(plan: FormPlan, scope: Scope, bound?: boolean): Dialogue<boolean> {
    const { sourceKey: key, supplied, defaults } = scope;
    const shape = this.gate ? "optional" : "group";
    this.#unpacked ??= { supplied: supplied.unpack(key, shape), defaults: defaults.unpack(key, shape) };
    if (!this.gate || this.#isPastGate) return true;
    if (!(yield* this.gate.ask({ ...scope, ...this.#unpacked }, plan.fields, bound))) return false;
    this.#isPastGate = true;
    if (!this.isPresent) this.#dropMembers();
    return true;
  }

  /** Adds the form's own answers and defaults. An item keeps to the array that it comes from. */
  #sourcesOf(plan: FormPlan, scope: Scope, isItem: boolean): Pick<Scope, "supplied" | "defaults"> {
    const key = scope.sourceKey;
    let { supplied, defaults } = this.#unpacked ?? scope;
    const offered = isItem ? defaults.peek(key, false)[0]?.set : undefined;
    if (offered) defaults = defaults.keepOnly(key, offered);
    if (isItem && this.gate?.statedBy)
      [supplied, defaults] = [supplied.keepOnly(key, this.gate.statedBy), defaults.with([])];
    const setsOf = (objects: readonly object[]) =>
      objects.map((object) => new AnswerSet(answersIn(key, object, "code")));
    const outside = supplied.sets.findIndex((set) => this.#run.outside.includes(set));
    return {
      supplied: supplied.with(supplied.sets.toSpliced(outside < 0 ? Infinity : outside, 0, ...setsOf(plan.answers))),
      defaults: defaults.with([...defaults.sets, ...setsOf(plan.defaults)]),
    };
  }

  /** The part of a field. It is kept from pass to pass, unless the field has become another kind. */
  #partOf<Kind extends Part>(field: Field, fits: (part: Part) => boolean, create: () => Kind): Kind {
    const id = memberId(field);
    const earlier = this.#members.get(id);
    const part = earlier && fits(earlier.part) ? earlier.part : create();
    if (earlier && (earlier.part !== part || (field.branch && earlier.index !== this.#next))) earlier.part.drop();
    this.#members.set(id, { part, key: field.key, index: this.#next });
    return part as Kind;
  }

  #ask(field: Field, asker: Asker, wording: readonly string[], outer: Scope, scope: Scope): Dialogue<boolean> {
    const { options, messages } = this.#run;
    const state = this.#partOf(
      field,
      (part) => part instanceof FieldState,
      () => new FieldState(this.#run, false),
    );
    const prompt = outer.label ? labelled(wording, (line) => within(outer.label, line, messages)) : wording;
    return this.#run.ask(state, prompt, {
      asker,
      key: scope.key,
      sourceKey: scope.sourceKey,
      wording,
      asks: scope.asks,
      isComputed: scope.isComputed,
      restsOnEarlier: typeof field.prompt === "function" || field.branch !== undefined,
      checkValue: valueCheckOf(field, scope, options.isAsync),
      accepts: field.accepts,
      typed: () => field.accepts && scope.supplied.typedAt(scope.sourceKey),
      lookUp: (asking) => this.#run.lookUp(asking, scope.supplied),
      offers: (takesList) => scope.defaults.peek(scope.sourceKey, takesList).map(({ given }) => given),
    });
  }

  *#enter(field: Field, { plan, repeat, default: fallback }: Nested, outer: Scope): Dialogue<boolean> {
    const run = this.#run;
    if (outer.depth > MAX_FORM_DEPTH)
      throw new ConfigurationError(`"${quotable(outer.key)}" is nested more than ${MAX_FORM_DEPTH} deep.`);
    const { sourceKey: key, supplied, defaults } = outer;
    const isOptional = field.ifEmpty !== undefined;
    const part = this.#partOf<RepeatState | GroupState>(
      field,
      (old) =>
        repeat ? old instanceof RepeatState : old instanceof GroupState && (old.gate !== undefined) === isOptional,
      () =>
        repeat
          ? new RepeatState(run, (gate) => new GroupState(run, gate))
          : new GroupState(run, isOptional ? new Gate(run, false) : undefined),
    );
    if (!this.#nested.has(part)) {
      // Files and variables without types hold an empty repeat as text.
      const untyped = () => supplied.peek(key, false).find(({ set }) => run.outside.includes(set))?.given;
      const stated = isOptional ? (supplied.typedAt(key) ?? { value: untyped() }).value : undefined;
      const typed = stated === "[]" ? [] : stated;
      const isEmpty = typed === null || (Array.isArray(typed) && typed.length === 0);
      const given = fallback !== undefined && supplied.filter((set) => !run.unattended.resumes(set));
      const isSupplied =
        given && (given.peek(key, true)[0] ?? given.findGroup(key, repeat ? [{ key: "0" }] : plan().fields));
      this.#nested.set(part, {
        isOptional,
        isSupplied: Boolean(isSupplied),
        empty: isEmpty && field.accepts?.(typed) ? typed : undefined,
      });
    }
    // As in a schema, the default stands for the whole group, and adds nothing to one that is supplied.
    const hasDefault = fallback !== undefined && !this.#nested.get(part)?.isSupplied;
    const own = hasDefault ? [new AnswerSet([{ key, given: fallback, source: "code" }])] : [];
    const value = this.#nested.get(part)?.empty;
    const empty = value === undefined ? undefined : { key: outer.key, written: value && "[]" };
    const scope = { ...outer, empty, defaults: defaults.with([...defaults.sets, ...own]) };
    if (part instanceof RepeatState) return yield* part.fill(plan, repeat as Repeat, isOptional, scope);
    return (yield* part.open(plan(), scope)) && (!part.isPresent || (yield* part.fill(plan(), scope, false)));
  }

  /** Says whether the field is done with. */
  *#visit(plan: FormPlan, field: Field, group: Scope): Dialogue<boolean> {
    const { when, branch, ifEmpty } = field;
    const key = keyIn(group.key, field.key);
    const requireNoGap = this.#gaps.watch();
    if (branch) this.#gaps.require(branch.key);
    const applies = branch
      ? branch.values.includes(this.#passed.get(branch.key))
      : !when ||
        (yield* callCheck(`The condition of the field "${key}"`, () => when(this.#answers()), this.#run.options));
    requireNoGap();
    if (!applies) {
      const earlier = this.#members.get(memberId(field));
      if (!branch || earlier?.index === this.#next) earlier?.part.drop();
      return true;
    }
    const outer = branch
      ? inBranch(group, plan, field, this.#members.get(`.${branch.key}`)?.part as FieldState)
      : group;
    const asker = this.#compute(field.asker);
    const wording = [this.#compute(field.prompt)].flat();
    requireNoGap();
    const isComputed = outer.isComputed || typeof field.asker === "function";
    const scope = {
      ...outer,
      key,
      sourceKey: keyIn(outer.sourceKey, field.key),
      isComputed,
      asks: field.asks === false ? "never" : outer.asks,
      depth: outer.depth + 1,
    } as const;
    const name = (): string => within(outer.label, lastLineOf(wording).replace(/\s*[:：]$/, ""), this.#run.messages);
    if (
      !(yield* isNested(asker)
        ? this.#enter(field, asker, { ...scope, label: name() })
        : this.#ask(field, asker, wording, outer, scope))
    )
      return false;
    const { part } = this.#members.get(memberId(field)) as Member;
    const { result } = part;
    const isEmpty =
      ifEmpty && (result === undefined || (part instanceof RepeatState && (result as unknown[]).length === 0));
    const { empty = ifEmpty === "null" ? null : undefined } = this.#nested.get(part) ?? {};
    if (!isEmpty || empty !== undefined) this.#passed.set(field.key, isEmpty ? empty : result);
    return true;
  }

  /** Passes the answers through the schema and the checks across fields, and returns to the first field at fault. */
  *#finish({ finish, checks }: FormPlan, key: string): Dialogue<boolean> {
    const run = this.#run;
    const finished =
      finish && (yield* callCheck("The schema", () => finish(this.#answers(), run.messages), run.options));
    if (finished && "faults" in finished) {
      if (!run.isLookingAhead) yield* run.sendBack(key, finished.faults);
      return false;
    }
    this.result = finished ? finished.value : this.#answers();
    if (finished) this.#noteSecrets(finished.value);
    for (const check of run.isLookingAhead ? [] : checks) {
      const fault = yield* callCheck(
        "A form's check",
        () => check((finished ? this.result : this.#answers()) as Answers),
        run.options,
      );
      if (!fault) continue;
      if (typeof fault.field !== "string" || run.questionsOf(keyIn(key, fault.field)).length === 0) {
        throw new ConfigurationError("A form's check must give { field, message } for a field that applies.");
      }
      yield* run.sendBack(key, [{ path: [fault.field], message: fault.message }]);
      return false;
    }
    return true;
  }

  /** A schema may have transformed the secrets, and a check may quote them so. */
  #noteSecrets(output: unknown): void {
    const visit = (part: Part, value: unknown): void => {
      if (part instanceof FieldState && part.isSecret) this.#run.secrets.noteValue(value);
      const inner =
        part instanceof GroupState
          ? [...part.#members.values()].map((member) => [member.key, member.part] as const)
          : part instanceof RepeatState
            ? part.items.entries()
            : [];
      for (const [key, each] of inner) visit(each, Object(value)[key]);
    };
    if (this.#run.secrets.hasAny) visit(this, output);
  }

  /** Says whether the group is complete. It is not if the run has gone back, or has looked past a missing answer. */
  *fill(plan: FormPlan, outer: Scope, isItem = true): Dialogue<boolean> {
    this.#sources ??= this.#sourcesOf(plan, outer, isItem);
    // What a supplied item leaves out takes its default.
    const isSupplied = isItem && this.gate?.statedBy && outer.asks === "always";
    const scope: Scope = { ...outer, ...this.#sources, asks: isSupplied ? "ifNeeded" : outer.asks };
    for (; this.#next < plan.fields.length; this.#next++) {
      const field = plan.fields[this.#next] as Field;
      try {
        if (yield* this.#visit(plan, field, scope)) continue;
        if (!this.#run.isLookingAhead) return false;
      } catch (error) {
        this.#run.lookPast(error, keyIn(scope.key, field.key));
      }
      this.#gaps.add(field.key);
    }
    // Those of an earlier form that a function gave.
    for (const [id, { part, index }] of this.#members) {
      const field = plan.fields[index];
      if (!field || memberId(field) !== id) part.drop();
    }
    return this.#gaps.isEmpty && (yield* this.#finish(plan, scope.key));
  }

  /** Forgets the results from a field on, and has the later ones passed anew. */
  #goOnFrom(next: number, later: number): void {
    this.#next = next;
    for (const { part, key, index } of this.#members.values()) {
      if (index >= next) this.#passed.delete(key);
      if (index >= later) part.doubt();
    }
  }

  rewindTo(state: FieldState): boolean {
    if (state === this.gate?.state) {
      this.doubt();
      return true;
    }
    const member = [...this.#members.values()].findLast(({ part }) => part.rewindTo(state));
    if (member) this.#goOnFrom(member.index, member.index + 1);
    return member !== undefined;
  }

  doubt(): void {
    this.#isPastGate = false;
    this.#goOnFrom(0, 0);
  }

  #dropMembers(): void {
    this.#next = 0;
    this.#passed.clear();
    this.result = undefined;
    for (const { part } of this.#members.values()) part.drop();
  }

  drop(): void {
    this.#isPastGate = false;
    this.gate?.state.drop();
    this.#dropMembers();
  }

  *entries(): Iterable<ReviewEntry> {
    for (const { part } of [...this.#members.values()].sort((one, other) => one.index - other.index)) {
      if (part instanceof GroupState && part.gate) yield* part.gate.state.entries();
      yield* part.entries();
    }
  }
}
