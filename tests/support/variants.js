// A text as other systems and editors write it. Each must read as the clean one does.
import { gzipSync } from "node:zlib";

export const variantsOf = (text) => ({
  "CR LF": text.replaceAll("\n", "\r\n"),
  CR: text.replaceAll("\n", "\r"),
  "byte-order mark": `\ufeff${text}`,
  "UTF-16": Buffer.from(`\ufeff${text}`, "utf16le"),
  "no last newline": text.trimEnd(),
  "spaces at line ends": text.replaceAll("\n", "  \n"),
  "blank lines around": `\n\n${text}\n\n`,
  gzip: gzipSync(text),
  "gzip in two members": Buffer.concat([gzipSync(text.slice(0, 99)), gzipSync(text.slice(99))]),
});
