// Reads CSV as RFC 4180 has it, apart from the program's own reader.
import assert from "node:assert/strict";

const CELL = /(?:"((?:[^"]|"")*)"|([^",\n]*))([,\n])/gy;

/** An object for each row, by the names of the columns. Empty cells are left out. @param {string | Buffer} file */
export function rowsOf(file) {
  const text = String(file).replace(/^\uFEFF/, "");
  const lines = [[]];
  let read = 0;
  for (const [whole, quoted, plain, end] of text.matchAll(CELL)) {
    const isNumber = /^-?\d[\d.e+-]*$/.test(plain ?? "");
    lines.at(-1).push(isNumber ? Number(plain) : (quoted?.replaceAll('""', '"') ?? plain));
    if (end === "\n") lines.push([]);
    read += whole.length;
  }
  assert.equal(read, text.length);
  const [names, ...rows] = lines.slice(0, -1);
  return rows.map((cells) => {
    assert.equal(cells.length, names.length);
    return Object.fromEntries(names.map((name, n) => [name, cells[n]]).filter(([, x]) => x !== ""));
  });
}
