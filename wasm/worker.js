/**
 * Runs engine.wasm in a worker. Its first messages are the pieces of that file and a null. Each later
 * one is a Call, which it answers in turn.
 * assets/web/site.js is the other end.
 */

/** @typedef {{method: string, path: string, query?: string, body?: ArrayBuffer | string, files?: Record<string, ArrayBuffer>}} Call */
/**
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {() => void} _initialize
 * @property {(size: number) => number} malloc
 * @property {(at: number) => void} free
 * @property {() => number} shs_engine_new
 * @property {(...values: number[]) => void} shs_engine_answer
 */

const NOT_SUPPORTED = 52; // WASI's ENOSYS
const NANOSECONDS = 1e6; // in a millisecond
const GZIP_FIRST_BYTE = 0x1f;

const arriving = new TransformStream();
const writer = arriving.writable.getWriter();
/** The engine's services, from when the first piece of its file has come. @type {Promise<number>} */
let ready;
/** @type {Exports} */
let engine;
/** @type {OffscreenCanvasRenderingContext2D | null} */
let ruler = null;
/** Those of the call at hand. @type {Record<string, ArrayBuffer>} */
let files = {};

// Memory may grow at any call, so no view of it is kept.
const bytes = () => new Uint8Array(engine.memory.buffer);
const words = () => new DataView(engine.memory.buffer);

/** @param {number} at @param {number} end */
const textAt = (at, end = bytes().indexOf(0, at)) =>
  new TextDecoder().decode(bytes().subarray(at, end));

/** Copies it into the engine's memory, with a NUL. @param {ArrayBuffer | string} value */
function put(value) {
  const data = typeof value === "string" ? new TextEncoder().encode(value) : new Uint8Array(value);
  const at = engine.malloc(data.length + 1);
  if (!at) throw new Error("out of memory");
  bytes().set(data, at);
  bytes()[at + data.length] = 0;
  return { at, size: data.length };
}

/** What wasm/host.h declares. */
const host = {
  /** @param {number} status @param {number} type @param {number} body @param {number} size */
  reply(status, type, body, size) {
    const { buffer } = bytes().slice(body, body + size);
    postMessage({ status, type: textAt(type), body: buffer }, [buffer]);
  },
  /** @param {number} name @param {number} into */
  cargo(name, into) {
    const file = files[textAt(name)];
    if (file && into) bytes().set(new Uint8Array(file), into);
    return file?.byteLength ?? 0;
  },
  /** @param {number} into @param {number} size */
  entropy(into, size) {
    crypto.getRandomValues(bytes().subarray(into, into + size));
  },
  /** @param {number} font @param {number} text */
  measure(font, text) {
    ruler ??= new OffscreenCanvas(1, 1).getContext("2d");
    if (!ruler) throw new Error("this browser cannot measure text in a worker");
    ruler.font = textAt(font);
    return ruler.measureText(textAt(text)).width;
  },
};

/** The little of an operating system that the C library needs. It has no files. */
const system = {
  /** @param {number} clock 0 for the calendar's @param {bigint} _precision @param {number} out */
  clock_time_get(clock, _precision, out) {
    const time = clock === 0 ? Date.now() : performance.now();
    words().setBigUint64(out, BigInt(Math.round(time * NANOSECONDS)), true);
    return 0;
  },
  /** @param {number} count @param {number} size */
  environ_sizes_get(count, size) {
    for (const out of [count, size]) words().setUint32(out, 0, true);
    return 0;
  },
  /** GLib's complaints. @param {number} _file @param {number} parts @param {number} count @param {number} out */
  fd_write(_file, parts, count, out) {
    let written = 0;
    for (let part = parts; part < parts + 8 * count; part += 8) {
      const [at, size] = [words().getUint32(part, true), words().getUint32(part + 4, true)];
      if (size) console.error(textAt(at, at + size));
      written += size;
    }
    words().setUint32(out, written, true);
    return 0;
  },
  proc_exit() {
    throw new Error("aborted");
  },
};

/** @param {boolean} isGzipped */
async function compile(isGzipped) {
  if (typeof WebAssembly === "undefined")
    throw new Error("this browser has WebAssembly turned off");
  const plain = isGzipped
    ? arriving.readable.pipeThrough(new DecompressionStream("gzip"))
    : arriving.readable;
  const headers = { "Content-Type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(plain, { headers }));
}

/** @param {WebAssembly.Module} module */
async function begin(module) {
  /** @type {Record<string, Function>} */
  const known = { ...system, ...host };
  /** @type {WebAssembly.Imports} */
  const imports = {};
  for (const { module: group, name } of WebAssembly.Module.imports(module))
    (imports[group] ??= {})[name] = known[name] ?? (() => NOT_SUPPORTED);
  engine = /** @type {Exports} */ ((await WebAssembly.instantiate(module, imports)).exports);
  engine._initialize();
  return engine.shs_engine_new();
}

/** @param {number} services @param {Call} call */
function answer(services, { method, path, query = "", body = "", files: lent = {} }) {
  files = lent;
  const given = [method, path, query, body].map(put);
  engine.shs_engine_answer(services, ...given.map(({ at }) => at), given[3].size);
  for (const { at } of given) engine.free(at);
}

/** Takes the file's next piece, or null at its end. @param {Uint8Array | null} piece */
function receive(piece) {
  ready ??= compile(piece?.[0] === GZIP_FIRST_BYTE).then(begin);
  // Writing fails only if compiling has, and the first call reports that.
  (piece ? writer.write(piece) : writer.close()).catch(() => {});
}

onmessage = ({ data }) => {
  if (!data?.path) return receive(data);
  ready
    .then((services) => answer(services, data))
    .catch((error) => postMessage({ crash: String(error?.message ?? error) }));
};
