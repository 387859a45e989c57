import { abbreviate, ConfigurationError, visible } from "../../core/index.js";

/** Decodes bytes. Those that the code page lacks become U+FFFD. */
export type CodePage = (bytes: Buffer) => string;

const characters = (from: number, count: number): string =>
  String.fromCharCode(...Array.from({ length: count }, (_, index) => from + index));

// Bytes from 0x80 up, in the code pages of cmd.exe that TextDecoder lacks.
const DOS: Readonly<Record<string, string>> = {
  cp437:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0",
  cp850:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
    "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0",
  cp852:
    "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐" +
    "└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0",
};

// Windows' numbers, as `chcp` shows them, for the code pages that TextDecoder knows by other names.
const NUMBERED: Readonly<Record<string, string>> = {
  cp874: "windows-874",
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  cp65001: "utf-8",
};

function fromTable(upperHalf: string): CodePage {
  const table = characters(0, 0x80) + upperHalf;
  return (bytes) => {
    const units = Buffer.allocUnsafe(2 * bytes.length);
    for (let at = 0; at < bytes.length; at++) units.writeUInt16LE(table.charCodeAt(bytes[at] as number), 2 * at);
    return units.toString("utf16le");
  };
}

/** Has a table because some releases of Node decode it as Latin-1, which has only controls from 0x80 to 0x9f. */
export const windows1252: CodePage = fromTable(
  `€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ${characters(0xa0, 0x60)}`,
);

function fromPlatform(label: string): CodePage | undefined {
  try {
    const decoder = new TextDecoder(label);
    // Its bytes are all ASCII, so it would pass for UTF-8.
    if (decoder.encoding === "iso-2022-jp") return undefined;
    return decoder.encoding === "windows-1252" ? windows1252 : (bytes) => decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

function find(name: string): CodePage {
  const label = name
    .trim()
    .toLowerCase()
    .replace(/^(?:cp|ibm|oem|ms|win|windows)?[-_ ]?(?=\d+$)/, "cp")
    .replace(/^latin[-_]/, "latin");
  const page = Object.hasOwn(DOS, label) ? fromTable(DOS[label] as string) : fromPlatform(NUMBERED[label] ?? label);
  if (page) return page;
  throw new ConfigurationError(
    `TEXTIO_ENCODING is "${visible(abbreviate(name))}", which is no code page that textio knows. Use a name such as cp850, windows-1250 or gbk.`,
  );
}

let latest: { readonly name: string; readonly page: CodePage } | undefined;

/** Throws a `ConfigurationError` for an unknown name. */
export function codePageNamed(name: string): CodePage {
  if (latest?.name !== name) latest = { name, page: find(name) };
  return latest.page;
}
