import { AnswerSet, membersOf } from "../answers/answer-set.js";
import { callCheck, type Dialogue } from "../dialogue/dialogue.js";
import { lastLineOf } from "../dialogue/labels.js";
import { ConfigurationError } from "../errors.js";
import { MAX_FORM_DEPTH } from "../limits.js";
import { quotable } from "../text/visible.js";
import {
  type Answers,
  type Asker,
  type Computed,
  type Field,
  type FormPlan,
  isNested,
  keyIn,
  type Nested,
} from "./field.js";
import { FieldState } from "./field-state.js";
import { Gaps } from "./gaps.js";
import { Gate } from "./gate.js";
import { type Part, type ReviewEntry, type Scope, within } from "./part.js";
import { type Item, RepeatState } from "./repeat-state.js";
import type { RunState } from "./run-state.js";

interface Member {
  readonly part: Part;
  index: number;
  /** The value of the tag whose branch it was last passed in. */
  tag: unknown;
}

/** Puts the group's name before the line that asks. */
function labelled(prompt: readonly string[], name: (line: string) => string): readonly string[] {
  const text = prompt.join("\n");
  const start = text.trimEnd().lastIndexOf("\n") + 1;
  return [text.slice(0, start) + name(text.slice(start))];
}

/** Asks a field with the schema's early verdict, where the run can wait for that. */
function judgeOf({ judge, earlyCheck }: Field, { asks }: Scope, isAsync: boolean): Field["judge"] {
  // A supplied array is judged once, as a whole.
  if (!earlyCheck || asks === "ifNeeded") return judge;
  // Whatever keeps the schema from judging one field will show when it judges them all.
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
    if (!this.isPresent) return null;
    if (this.result === undefined) return undefined;
    return Object.fromEntries([...this.#members].map(([key, { part }]) => [key, part.written()]));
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
    const { key, supplied, defaults } = scope;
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
    let { supplied, defaults } = this.#unpacked ?? scope;
    const offered = isItem ? defaults.peek(scope.key, false)[0]?.set : undefined;
    if (offered) defaults = defaults.keepOnly(scope.key, offered);
    if (isItem && this.gate?.statedBy)
      [supplied, defaults] = [supplied.keepOnly(scope.key, this.gate.statedBy), defaults.with([])];
    const setsOf = (objects: readonly object[]) =>
      objects.map((object) => new AnswerSet(membersOf(scope.key, object, "code")));
    const outside = supplied.sets.findIndex((set) => this.#run.outside.includes(set));
    return {
      supplied: supplied.with(supplied.sets.toSpliced(outside < 0 ? Infinity : outside, 0, ...setsOf(plan.answers))),
      defaults: defaults.with([...defaults.sets, ...setsOf(plan.defaults)]),
    };
  }

  /** The part of a field. It is kept from pass to pass, unless the field has become another kind. */
  #partOf<Kind extends Part>(field: Field, fits: (part: Part) => boolean, create: () => Kind): Kind {
    const tag = field.branch && this.#passed.get(field.branch.key);
    const earlier = this.#members.get(field.key);
    const part = earlier && fits(earlier.part) ? earlier.part : create();
    if (earlier && (earlier.part !== part || (earlier.tag !== tag && !field.branch?.values.includes(earlier.tag))))
      earlier.part.drop();
    this.#members.set(field.key, { part, index: this.#next, tag });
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
    return this.#run.put(state, prompt, {
      asker,
      key: scope.key,
      wording,
      asks: scope.asks,
      isComputed: scope.isComputed,
      restsOnEarlier: typeof field.prompt === "function" || field.branch !== undefined,
      judge: judgeOf(field, scope, options.isAsync),
      lookUp: (asking) => this.#run.lookUp(asking, scope.supplied),
      offers: (takesList) => scope.defaults.peek(scope.key, takesList).map(({ given }) => given),
    });
  }

  *#enter(field: Field, { plan, repeat, default: fallback }: Nested, outer: Scope): Dialogue<boolean> {
    const run = this.#run;
    if (outer.depth > MAX_FORM_DEPTH)
      throw new ConfigurationError(`"${quotable(outer.key)}" is nested more than ${MAX_FORM_DEPTH} deep.`);
    const own = fallback === undefined ? [] : [new AnswerSet([{ key: outer.key, given: fallback, source: "code" }])];
    const scope = { ...outer, defaults: outer.defaults.with([...outer.defaults.sets, ...own]) };
    const isOptional = field.ifEmpty !== undefined;
    if (repeat) {
      const create = () => new RepeatState(run, (gate) => new GroupState(run, gate));
      return yield* this.#partOf(field, (part) => part instanceof RepeatState, create).fill(
        plan,
        repeat,
        isOptional,
        scope,
      );
    }
    const fits = (part: Part): boolean => part instanceof GroupState && (part.gate !== undefined) === isOptional;
    const group = this.#partOf(field, fits, () => new GroupState(run, isOptional ? new Gate(run, false) : undefined));
    return (yield* group.open(plan(), scope)) && (!group.isPresent || (yield* group.fill(plan(), scope, false)));
  }

  /** Says whether the field is done with. */
  *#visit(field: Field, outer: Scope): Dialogue<boolean> {
    const { when, branch, ifEmpty } = field;
    const key = keyIn(outer.key, field.key);
    const requireNoGap = this.#gaps.watch();
    if (branch) this.#gaps.require(branch.key);
    if (branch && !branch.values.includes(this.#passed.get(branch.key))) return true;
    const applies =
      !when ||
      (yield* callCheck(`The condition of the field "${key}"`, () => when(this.#answers()), this.#run.options));
    requireNoGap();
    if (!applies) {
      this.#members.get(field.key)?.part.drop();
      return true;
    }
    const asker = this.#compute(field.asker);
    const wording = [this.#compute(field.prompt)].flat();
    requireNoGap();
    const isComputed = outer.isComputed || typeof field.asker === "function";
    const scope = {
      ...outer,
      key,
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
    const { part } = this.#members.get(field.key) as Member;
    const { result } = part;
    const isEmpty =
      ifEmpty && (result === undefined || (part instanceof RepeatState && (result as unknown[]).length === 0));
    if (!isEmpty || ifEmpty === "null") this.#passed.set(field.key, isEmpty ? null : result);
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
          ? [...part.#members].map(([key, member]) => [key, member.part] as const)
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
        if (yield* this.#visit(field, scope)) continue;
        if (!this.#run.isLookingAhead) return false;
      } catch (error) {
        this.#run.lookPast(error, keyIn(scope.key, field.key));
      }
      this.#gaps.add(field.key);
    }
    // Those of another branch, or of an earlier form that a function gave.
    for (const [key, { part, index }] of this.#members) {
      const { key: current, branch } = plan.fields[index] ?? {};
      if (current !== key || (branch && !branch.values.includes(this.#passed.get(branch.key)))) part.drop();
    }
    return this.#gaps.isEmpty && (yield* this.#finish(plan, scope.key));
  }

  /** Forgets the results from a field on, and has the later ones passed anew. */
  #goOnFrom(next: number, later: number): void {
    this.#next = next;
    for (const [key, { part, index }] of this.#members) {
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
