import { join, resolve } from "node:path";
import { type TerminalProperties, warn } from "../../core/index.js";
import { describeFileError, findApplication, readFileUpTo, statOfPath } from "../../textio/index.js";
import { MAX_ICON_SIZE } from "../limits.js";

const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^\x89PNG/, "png"],
  [/^\xff\xd8\xff/, "jpeg"],
  [/^GIF8/, "gif"],
  [/^RIFF[\s\S]{4}WEBP/, "webp"],
  [/^\0\0\x01\0/, "x-icon"],
  [/<svg[\s>]/, "svg+xml"],
];

/** A properties file may be a stranger's, so nothing but an image gets to the page. */
function imageIn(file: string): string | undefined {
  try {
    if (statOfPath(file)?.isFile() === false) throw new Error("it is not a file");
    const bytes = readFileUpTo(file, MAX_ICON_SIZE);
    const start = bytes.toString("latin1", 0, 1024);
    const type = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
    if (!type) throw new Error("it is not a PNG, JPEG, GIF, WebP, ICO or SVG image");
    return `data:image/${type};base64,${bytes.toString("base64")}`;
  } catch (error) {
    warn(`The icon ${file} cannot be used, because ${describeFileError(error)}.`);
    return undefined;
  }
}

/** A resource is a file of the application, from its script up to its root. */
function findIcon(url: string | undefined, file: string | undefined, resource: string | undefined): string | undefined {
  if (url && /^(https?:|data:image\/)/i.test(url)) return url;
  if (url) warn("pane.icon.url must start with http:, https: or data:image/.");
  if (file) return imageIn(resolve(file));
  if (!resource) return undefined;
  const places = findApplication().folders.map((folder) => join(folder, resource));
  return imageIn(places.find(statOfPath) ?? places[0] ?? resolve(resource));
}

// It is asked for at every change of any property.
let last: { key: string; icon: string | undefined } | undefined;

/** The address of the window's icon. */
export function iconOf(properties: TerminalProperties): string | undefined {
  const [url, file, resource] = ["url", "file", "resource"].map((key) =>
    properties.getString(`pane.icon.${key}`)?.trim(),
  );
  const key = [url, file, resource].join("\n");
  if (last?.key !== key) last = { key, icon: findIcon(url, file, resource) };
  return last.icon;
}
