// A mock of HEPData on loopback, with made-up numbers under the real tables' names.
import { once } from "node:events";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";

const BLOCK = 512;
export const RECORDS = {
  ins424112: ["DELPHI_1996_I424112", ["d11-x01-y01", "d18-x01-y01", "d20-x01-y01", "d25-x01-y01"]],
  ins513337: ["JADE_OPAL_2000_I513337", [1, 2, 3, 4].map((n) => `d26-x01-y0${n}`)],
};

export const yodaOf = (analysis, tables, height = 10) =>
  tables
    .map((table) =>
      [
        `BEGIN YODA_SCATTER2D_V2 /REF/${analysis}/${table}`,
        `Path: /REF/${analysis}/${table}\nType: Scatter2D\n---`,
        `0.03 0.025 0.025 ${height} 1 1\n0.105 0.05 0.05 3 0.5 0.5\n0.23 0.075 0.075 1 0.2 0.2`,
        "END YODA_SCATTER2D_V2\n",
      ].join("\n"),
    )
    .join("\n");

export function entry(name, text = "", type = "0") {
  const [header, body] = [Buffer.alloc(BLOCK), Buffer.from(text)];
  header.write(name);
  header.write(body.length.toString(8).padStart(11, "0"), 124);
  header.write(`        ${type}`, 148);
  header.write("ustar\u000000", 257);
  header.write(
    `${header
      .reduce((a, b) => a + b)
      .toString(8)
      .padStart(6, "0")}\0`,
    148,
  );
  return Buffer.concat([header, body, Buffer.alloc(-body.length & (BLOCK - 1))]);
}

export const archive = (...entries) =>
  gzipSync(Buffer.concat([...entries, Buffer.alloc(2 * BLOCK)]));

/** As Python's tarfile writes it: an extended header before each member. */
export const soundArchive = (inspire, height, analysis = RECORDS[inspire][0]) =>
  archive(
    entry("././@PaxHeader", "22 mtime=1700000000.5\n", "x"),
    entry(`HEPData-${inspire}-v1-yoda.yoda`, yodaOf(analysis, RECORDS[inspire][1], height)),
  );

/**
 * Set `answer` to a function of the response and the record. HEPData answers from its cache unless
 * the address names an analysis or asks for qualifiers, and `conversions` counts those requests.
 */
export async function mockHepdata() {
  const mock = {
    asked: [],
    conversions: 0,
    answer: (response, inspire) => response.end(soundArchive(inspire)),
  };
  const server = createServer(({ url }, response) => {
    const [, inspire, more] =
      url.match(/^\/download\/submission\/(\w+)\/1\/yoda(\/\w+|\?qualifiers=.+)?$/) ?? [];
    mock.asked.push(url);
    if (more) mock.conversions++;
    if (inspire in RECORDS) mock.answer(response, inspire);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  mock.url = `http://127.0.0.1:${server.address().port}`;
  mock.close = () => once(server.close(), "close");
  return mock;
}
