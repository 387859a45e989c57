// The parser of a form's flags and of the `textio` command's.
import { parseArgs } from "node:util";
import { editDistance, type Messages, quotable } from "../../core/index.js";

/** @internal */
export interface Option {
  /** What the help calls its value. Without one, the option takes none. */
  readonly value?: string | undefined;
  readonly short?: string | undefined;
  /** It may have a value or not. Without a `value`, it takes one only after `=`. */
  readonly isOptional?: boolean | undefined;
  /** What follows it may be a secret, however that starts. */
  readonly isSecret?: boolean | undefined;
  readonly help: string;
}

/** @internal */
export interface Arguments {
  readonly positionals: readonly string[];
  /** Every value that an option was given, in order, and empty text for none. */
  readonly options: ReadonlyMap<string, readonly string[]>;
}

interface Parsed extends Arguments {
  /** Each use of an option, in order. */
  readonly uses: readonly (readonly [name: string, value: string | undefined])[];
  readonly faults: readonly (readonly [flag: string, problem: string])[];
}

// Anything else that starts with a dash is text: a negative number, or a prompt such as "-> Name".
const OPTION = /^(--[a-z]|-[a-z]+$|--$)/i;
const YES_OR_NO = /^(true|false|yes|no|y|n)$/i;

/** The library itself reads these from `process.argv`. */
export function isSystemProperty(arg: string): boolean {
  return /^-D(textio|org\.beryx\.textio)\.[\w.]+=/.test(arg);
}

function unknownOption(written: string, known: readonly string[], messages: Messages): string {
  const bare = (text: string): string => text.toLowerCase().replaceAll("-", "");
  const wanted = bare(written).slice(0, 100);
  const tests = [
    (other: string) => other === wanted,
    (other: string) => editDistance(other, wanted) === 1,
    (other: string) => other.includes(wanted) || wanted.includes(other),
  ];
  const near = tests.map((test) => known.filter((other) => test(bare(other)))).find(({ length }) => length > 0);
  const flags =
    wanted.length > 1 &&
    near
      ?.slice(0, 5)
      .map((other) => `--${other}`)
      .join(", ");
  const problem = messages.text("flags.unknown", { flag: quotable(written) });
  return flags ? `${problem} ${messages.text("flags.similar", { flags })}` : problem;
}

/** Options may stand anywhere before `--`. */
export function parseArguments(
  args: readonly string[],
  known: ReadonlyMap<string, Option>,
  messages: Messages,
): Parsed {
  const shorts = new Map([...known].flatMap(([name, { short }]) => (short ? [[short, name]] : [])));
  const typeOf = (name: string) => (known.get(name)?.value ? "string" : "boolean");
  const config = Object.fromEntries([...shorts].map(([short, name]) => [name, { type: typeOf(name), short } as const]));
  const shortIn = (arg: string): string | undefined => (arg[0] === "-" ? shorts.get(arg.charAt(1)) : undefined);
  const isOption = (arg: string): boolean =>
    OPTION.test(arg) || known.has(/^--([^=]+)/.exec(arg)?.[1] ?? "") || (shortIn(arg) ?? "help") !== "help";
  // The value may well be `-x`, unless that is an option here.
  const isValue = (arg: string | undefined): boolean =>
    arg !== undefined && !/^--([a-z]|$)/.test(arg) && (arg.length !== 2 || (shortIn(arg) ?? "help") === "help");
  const mayBeSecret = (arg = "--"): boolean =>
    arg !== "--" && !known.has(/^--([^=]+)/.exec(arg)?.[1] ?? "") && !(arg.length === 2 && shortIn(arg));
  const parsed = {
    positionals: [] as string[],
    uses: [] as [string, string | undefined][],
    faults: [] as [string, string][],
  };
  let at = 0;
  for (; at < args.length && args[at] !== "--"; at++) {
    const arg = args[at] as string;
    if (isSystemProperty(arg)) continue;
    if (!isOption(arg)) parsed.positionals.push(arg);
    // One argument at a time, since `parseArgs` would take any next one for a value.
    const one = isOption(arg)
      ? [arg.replace(/^-([^-])=/, (whole, short) => (shorts.has(short) ? `--${shorts.get(short)}=` : whole))]
      : [];
    for (const token of parseArgs({ args: one, options: config, strict: false, tokens: true }).tokens) {
      if (token.kind !== "option") continue;
      const [option, flag] = [known.get(token.name), `--${token.name}`];
      let { value } = token;
      if (!option) {
        const written = arg.startsWith("--") ? token.rawName : arg.replace(/=.*/s, "");
        parsed.faults.push([written, unknownOption(written, [...known.keys()], messages)]);
        // What follows may be its value, and a secret.
        if (value === undefined && mayBeSecret(args[at + 1])) at++;
        break;
      }
      const takesNext = option.isSecret ? mayBeSecret(args[at + 1]) : option.value && isValue(args[at + 1]);
      if (value === undefined && takesNext) value = args[++at];
      // It could be meant for the switch or as a bare argument, and either guess may give a wrong answer.
      if (option.isOptional && value === undefined && YES_OR_NO.test(args[at + 1] ?? "")) {
        const text = args[++at] as string;
        const advice = messages.text("flags.similar", { flags: `${flag}=${text}` });
        parsed.faults.push([flag, `${messages.text("flags.extra", { text })} ${advice}`]);
      } else if (option.isOptional || (value === undefined) === !option.value) parsed.uses.push([token.name, value]);
      else parsed.faults.push([flag, messages.text(option.value ? "flags.needsValue" : "flags.noValue", { flag })]);
    }
  }
  const options = new Map<string, string[]>();
  for (const [name, value = ""] of parsed.uses) if (!options.get(name)?.push(value)) options.set(name, [value]);
  return { ...parsed, options, positionals: [...parsed.positionals, ...args.slice(at + 1)] };
}
