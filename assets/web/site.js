/**
 * The site's stand-in for the server: the same routes as WebAssembly, in workers. One answers the
 * page, and a job's pieces go to a helper for each core. wasm/worker.js is the other end.
 */
/** @import {Content, Lesson, Tables} from "./types.js" */
import { cargo, carried, carries, packed } from "./cargo.js";
import { rasterise } from "./raster.js";

const OK = 200;
const MOST_HELPERS = 32;
const PIECES_AHEAD = 2; // for each helper, so that none waits while the page is being answered
const IDLE_TIME = 5000; // milliseconds after which helpers give their memory back
const SETTLING_TIME = 1000; // milliseconds from the engine's arrival until the site is kept offline

/** @typedef {{method: string, path: string, query?: string, body?: ArrayBuffer | string, files?: object}} Call */
/** @typedef {{status: number, type: string, body: ArrayBuffer}} Answer */

/** One worker, which starts when it is first asked, and afresh after a crash. */
class Thread {
  /** @type {Promise<Worker> | null} */
  #worker = null;
  /** @type {{resolve: (answer: Answer) => void, reject: (error: Error) => void}[]} */
  #waiting = [];
  #script;
  #engine;

  /** @param {string} script @param {Promise<Response>} engine */
  constructor(script, engine) {
    this.#script = script;
    this.#engine = engine;
  }

  /** The worker gets the engine piece by piece, and unpacks and compiles it while the rest arrives. */
  async #begin() {
    const worker = new Worker(this.#script);
    worker.onerror = ({ message }) => this.end(message ?? "its worker cannot start");
    worker.onmessage = ({ data }) =>
      data.crash ? this.end(data.crash) : this.#waiting.shift()?.resolve(data);
    const reader = (await this.#engine).clone().body?.getReader();
    for (let chunk; (chunk = (await reader?.read())?.value);) worker.postMessage(chunk);
    worker.postMessage(null);
    return worker;
  }

  wake() {
    return (this.#worker ??= this.#begin());
  }

  /** @param {Call} call @returns {Promise<Answer>} */
  ask(call) {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      this.wake().then((worker) => worker.postMessage(call), reject);
    });
  }

  /** @param {string} cause */
  end(cause = "ended") {
    this.#worker?.then((worker) => worker.terminate());
    this.#worker = null;
    for (const { reject } of this.#waiting.splice(0))
      reject(new Error(`The engine has stopped: ${cause}. It starts again at your next step.`));
  }
}

/** @param {ArrayBuffer} body */
const parse = (body) => JSON.parse(new TextDecoder().decode(body));

/** @param {string} name */
const bytesOf = async (name) => (await cargo(name)).arrayBuffer();

/** What the engine needs to export a page that has the engine in it. */
async function ownFiles() {
  const names = ["engine.wasm", "worker.js", "licences.txt"];
  return Object.fromEntries(
    await Promise.all(names.map(async (name) => [name, await bytesOf(name)])),
  );
}

class Site {
  #opening;
  #front;
  #helpers;
  #jobs = 0;
  #idler = 0;

  /** @param {{start: string, lesson?: Lesson, version?: string, tables: Tables, opening?: Content}} about */
  constructor({ start, lesson, version, tables, opening }) {
    /** The query that the page opens on, unless its address has one. */
    this.start = start;
    /** The lesson that it was exported with. */
    this.lesson = lesson;
    /** Of its files, if it has any beside it. */
    this.version = version;
    this.tables = tables;
    this.#opening = opening;

    const script = URL.createObjectURL(
      new Blob([carried("worker.js")], { type: "text/javascript" }),
    );
    const engine = packed("engine.wasm");
    const length = Math.min(navigator.hardwareConcurrency || 1, MOST_HELPERS);
    this.#front = new Thread(script, engine);
    this.#helpers = Array.from({ length }, () => new Thread(script, engine));
    this.#front.wake().catch(() => {}); // the first request reports any failure
  }

  /**
   * Keeps the page for when there is no network, where the browser allows that. It waits for the
   * engine and the first picture, since it competes with them for the link and the processor.
   */
  async keepOffline() {
    try {
      await this.#front.wake();
      await new Promise((resolve) => setTimeout(resolve, SETTLING_TIME));
      if (this.version) await navigator.serviceWorker.register(`offline.js?${this.version}`);
    } catch {
      // Plain HTTP, a file and a private window have no service workers.
    }
  }

  /** @param {Thread} helper @param {number} job */
  async #fillPieces(helper, job) {
    /** @type {Call["body"]} */
    let body = "";
    for (;;) {
      /** @type {Answer} */
      const piece = await this.#front.ask({ method: "POST", path: `/next-piece/${job}`, body });
      if (piece.status !== OK) return;
      body = await helper.ask({ method: "POST", path: "/fill-piece", body: piece.body }).then(
        (filled) => filled.body,
        ({ message }) => JSON.stringify({ number: parse(piece.body).number, failure: message }),
      );
    }
  }

  /** @param {number} job */
  async #run(job) {
    const helpers = this.#helpers;
    clearTimeout(this.#idler);
    this.#jobs++;
    // If the front has crashed, the page learns of it when it next asks about the job.
    await Promise.allSettled(
      Array.from({ length: PIECES_AHEAD * helpers.length }, (_, n) =>
        this.#fillPieces(helpers[n % helpers.length], job),
      ),
    );
    if (--this.#jobs === 0)
      this.#idler = window.setTimeout(() => helpers.forEach((helper) => helper.end()), IDLE_TIME);
  }

  /**
   * What the server would have said.
   * @param {string} route @param {string} query @param {{method: string, body?: ArrayBuffer | string}} options
   * @returns {Promise<Response>}
   */
  async fetch(route, query, { method, body }) {
    if (this.lesson && !body && route === `lessons/${encodeURIComponent(this.lesson.name)}`)
      return new Response(JSON.stringify(this.lesson));
    if (this.#opening && !body && route === "control" && query === "input=open&input-text=")
      return new Response(JSON.stringify(this.#opening));
    if (/^image\/.*\.png$/.test(route)) {
      const svg = await this.fetch(route.replace(/png$/, "svg"), query, { method, body });
      return svg.ok ? new Response(await rasterise(await svg.blob())) : svg;
    }
    const files = route.startsWith("export/lessons/") ? await ownFiles() : {};
    const answer = await this.#front.ask({ method, path: `/api/v1/${route}`, query, body, files });
    if (route === "jobs" && answer.status === OK) this.#run(parse(answer.body).job);
    const headers = { "Content-Type": answer.type };
    return new Response(answer.body, { status: answer.status, headers });
  }
}

/** Null unless the page carries the engine. */
export const site = carries("site.json") ? new Site(await (await cargo("site.json")).json()) : null;
