import { loadKeyStrokes } from "../terminal/key-stroke.lazy.js";
import { layoutKind, spacingKind, themeKind } from "./themes.js";
import { booleanKind, colorKind, colorModeKind, listsKind, sizeKind, symbolsKind, type ValueKind } from "./values.js";

const keyStrokeKind: ValueKind<string> = {
  expected: "a key such as ctrl C",
  parse: (text) => loadKeyStrokes().parseKeyStroke(text),
};
const textKind: ValueKind<string> = { expected: "text", parse: (text) => text };

// Matched against the end of a key, because any scope's prefix may stand before it.
const KNOWN: readonly (readonly [RegExp, ValueKind<unknown>])[] = [
  [/(^|\.)message\.\w+\.\w+$/, textKind],
  [/(^|\.)((prompt|input|hint|active|match)\.(bg)?color|pane\.bgcolor)$/, colorKind],
  [/(^|\.)(prompt|input|hint|active|match)\.(bold|dim|italic|underline|subscript|superscript)$/, booleanKind],
  [/(^|\.)(question|done|cancel|refused|placeholder|heading|rail)\.(bg)?color$/, colorKind],
  [/(^|\.)(question|done|cancel|refused|placeholder|heading|rail)\.(bold|dim|italic|underline)$/, booleanKind],
  [
    /(^|\.)(prompt|input|hint|active|match|question|done|cancel|refused|placeholder|heading|rail)\.inverse$/,
    booleanKind,
  ],
  [/(^|\.)(say\.(title|info|success|warn|failure|step|end|note)|progress)\.(bg)?color$/, colorKind],
  [/(^|\.)(say\.(title|info|success|warn|failure|step|end|note)|progress)\.(bold|dim|italic|underline)$/, booleanKind],
  [/(^|\.)symbol\.(title|info|success|warn|failure|step|end|waiting|spinner|bar|box)$/, textKind],
  [/^theme(\.default)?$/, themeKind],
  [/(^|\.)question\.layout$/, layoutKind],
  [/(^|\.)question\.spacing$/, spacingKind],
  [/(^|\.)(echo|read\.ahead|bracketed\.paste)$/, booleanKind],
  [/(^|\.)((prompt|input)\.font\.size|pane\.(width|height)|list\.height)$/, sizeKind],
  [/(^|\.)color\.mode$/, colorModeKind],
  [/(^|\.)lists$/, listsKind],
  [/(^|\.)symbols$/, symbolsKind],
  [/(^|\.)user\.interrupt\.key$/, keyStrokeKind],
  [/(^|\.)((prompt|input|pane)\.style\.class|(prompt|input)\.font\.family|input\.mask)$/, textKind],
  [/(^|\.)(pane\.(title|icon\.(file|resource|url))|locale|form\.back)$/, textKind],
  [
    /(^|\.)symbol\.(question|done|error|cancel|pointer|checked|pending|unchecked|filter|on|off|mask|rail|corner)$/,
    textKind,
  ],
];

/** How a property that textio understands is read, or `undefined` for any other key. */
export function kindOfProperty(key: string): ValueKind<unknown> | undefined {
  return KNOWN.find(([pattern]) => pattern.test(key))?.[1];
}
