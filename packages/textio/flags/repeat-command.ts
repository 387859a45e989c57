import { basename, delimiter, dirname, relative } from "node:path";
import { EMPTY_TEXT, visible } from "../../core/index.js";
import { chainOf, type Flag } from "./declared.js";

const PLAIN = /^[\w@%+:,./-][\w@%+=:,./-]*$/;

/** Quotes for sh, bash, zsh and fish, or on Windows for PowerShell. The result is one line, but for line breaks at its end. */
export function quote(text: string): string {
  if (process.platform === "win32" && !process.env.SHELL)
    return /^[\w/:]+$/.test(text) ? text : `'${text.replace(/['‘-‛]/g, "$&$&")}'`;
  if (PLAIN.test(text)) return text;
  if (visible(text) === text) return `'${text.replace(/['\\]/g, "'\\$&'")}'`;
  // A control character can be neither shown nor copied. The shell would drop line breaks at the end of printf's output.
  const body = text.replace(/(?<!\n)\n+$/, "");
  const octal = (char: string): string =>
    [...Buffer.from(char)].map((byte) => `\\0${byte.toString(8).padStart(3, "0")}`).join("");
  const escaped = body.replace(/[^\w ]/gu, (char) =>
    char === "\n" ? "\\n" : /["'\\!]/.test(char) || visible(char) !== char ? octal(char) : char,
  );
  return `"$(printf %b '${escaped}')${text.slice(body.length)}"`;
}

/** How this program is started. Arguments that stand before the form's own, such as a subcommand, are part of that. */
export function commandName(argv: readonly string[] | undefined): string {
  const [, script = "", ...args] = process.argv;
  const isTail = argv?.every((arg, at) => arg === args[args.length - argv.length + at]);
  const before = argv && isTail ? args.slice(0, args.length - argv.length) : [];
  const isInstalled = process.env.PATH?.split(delimiter).includes(dirname(script)) && !/\.[cm]?[jt]s$/.test(script);
  const start = isInstalled ? [basename(script)] : [process.argv0, ...process.execArgv, relative("", script || ".")];
  return [...start, ...before].map(quote).join(" ");
}

const asJson = (written: unknown): string => JSON.stringify(written, (_, value) => (value === EMPTY_TEXT ? "" : value));

function argumentOf({ name, kind, fields }: Flag, written: unknown): string | undefined {
  if (written === null && ["group", "repeat"].includes(fields[0].kind)) return `--${name}=null`;
  if (written === false && fields[0].kind === "repeat") return `--${name}=`;
  if (kind === "switch" && typeof written === "boolean") return `--${written ? "" : "no-"}${name}`;
  if (kind === "switch" && Object(written) === written) return `--${name}`;
  const isSimple = Array.isArray(written) && written.every((each) => each !== EMPTY_TEXT && /^[\w.-]+$/.test(each));
  if (kind === "list" && isSimple && written.length > 0) return written.map((each) => `--${name}=${each}`).join(" ");
  const text =
    typeof written === "string" ? written : written === null || written === EMPTY_TEXT ? "" : asJson(written);
  // No argument can hold a zero.
  return text.includes("\0") ? undefined : `--${name}=${text && quote(text)}`;
}

/** The arguments that give the same answers. `written` has the shape of the result. */
export function argumentsFor(flags: readonly Flag[], written: unknown): string[] {
  return flags.flatMap((flag) => {
    const own = chainOf(flag.fields[0]).reduce<unknown>(
      (group, { field }) => (Object.hasOwn(Object(group), field.key) ? Object(group)[field.key] : undefined),
      written,
    );
    return (own === undefined ? undefined : argumentOf(flag, own)) ?? [];
  });
}
