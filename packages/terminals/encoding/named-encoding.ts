let encodingSource = (): string | undefined => process.env.TEXTIO_ENCODING;

/** The name of the code page, or empty text. Looking it up takes longer than decoding a line. */
export const namedEncoding = (): string => encodingSource() ?? "";

/** Lets a higher layer say where the name of the code page comes from. */
export function setEncodingSource(source: () => string | undefined): void {
  encodingSource = source;
}
