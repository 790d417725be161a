// Makes small Les Houches files, and reads the HepMC3 text that the program writes.

/** @typedef {number[]} Momentum E, px, py, pz */
/**
 * @typedef {object} Row
 * @property {number} pdg
 * @property {Momentum} p
 * @property {number} [status] 1 unless it is given
 * @property {number} [mother] its row; the first two are the beams
 * @property {number[]} [colours]
 */
/**
 * @typedef {object} Particle
 * @property {number} pdg
 * @property {number} status
 * @property {Momentum} p
 * @property {Particle[]} children
 */

/** @type {(list: {p: Momentum}[]) => Momentum} */
export const totalOf = (list) => [0, 1, 2, 3].map((n) => list.reduce((s, { p }) => s + p[n], 0));

/** @type {(p: Momentum) => number} */
export const massOf = ([e, ...p]) => Math.sqrt(Math.max(e ** 2 - Math.hypot(...p) ** 2, 0));

/** @type {(a: Momentum, b: Momentum) => number} */
export const distance = (a, b) => Math.hypot(...a.map((x, n) => x - b[n]));

/**
 * Two particles of equal mass, from the decay of a system that moves along x.
 * @type {(system: Momentum, mass?: number) => Momentum[]}
 */
export function halvesOf(system, mass = 0) {
  const across = Math.sqrt(massOf(system) ** 2 / 4 - mass ** 2);
  return [across, -across].map((y) => [system[0] / 2, system[1] / 2, y, 0]);
}

/**
 * Two systems of these masses, back to back along x.
 * @type {(energy: number, first: number, second: number) => Momentum[]}
 */
export function backToBack(energy, first, second) {
  const e = (energy ** 2 + first ** 2 - second ** 2) / (2 * energy);
  const x = Math.sqrt(e ** 2 - first ** 2);
  return [
    [e, x, 0, 0],
    [energy - e, -x, 0, 0],
  ];
}

/**
 * A quark and an antiquark that form a colour singlet.
 * @type {(codes: number[], system: Momentum, more?: {tag?: number, mass?: number, mother?: number}) => Row[]}
 */
export const singlet = (codes, system, { tag = 501, mass = 0, mother = 1 } = {}) =>
  halvesOf(system, mass).map((p, n) => ({
    pdg: codes[n],
    p,
    mother,
    colours: n ? [0, tag] : [tag, 0],
  }));

/**
 * An event of e⁺e⁻ at rest.
 * @type {(rows: Row[], more?: {weight?: number, scale?: number, process?: number, tag?: string}) => string}
 */
export function lheEvent(rows, { weight = 1, scale = 1000, process = 1, tag = "<event>" } = {}) {
  const beam = totalOf(rows.filter(({ status = 1 }) => status === 1))[0] / 2;
  const beams = [1, -1].map((sign) => `${11 * sign} -1 0 0 0 0 0 0 ${sign * beam} ${beam} 0 0 9`);
  const lines = rows.map(({ pdg, p, status = 1, mother = 1, colours = [0, 0] }) => {
    const mothers = [mother, Math.max(mother, 2)];
    return [pdg, status, ...mothers, ...colours, ...p.slice(1), p[0], massOf(p), 0, 9].join(" ");
  });
  const head = `${rows.length + 2} ${process} ${weight} ${scale} 0.0078 0.118`;
  return [tag, head, ...beams, ...lines, "</event>\n"].join("\n");
}

/** @type {(energy: number, events: string, more?: {strategy?: number, processes?: string[]}) => string} */
export const lheFile = (energy, events, { strategy = 3, processes = ["1.5 0.01 1 1"] } = {}) =>
  `<LesHouchesEvents version="1.0">\n<init>\n` +
  `11 -11 ${energy / 2} ${energy / 2} 0 0 0 0 ${strategy} ${processes.length}\n` +
  `${processes.join("\n")}\n</init>\n${events}</LesHouchesEvents>\n`;

/** @type {(text: string, times: number) => string} */
export const withEventsRepeated = (text, times) =>
  text.replace(/<event>[^]*<\/event>\n/, (events) => events.repeat(times));

/**
 * Each event's particles. Throws if a vertex does not conserve momentum.
 * @type {(text: string) => Particle[][]}
 */
export function hepmcEvents(text) {
  return text
    .split(/^E /m)
    .slice(1)
    .map((event) => {
      const particles = [];
      const vertices = new Map();
      for (const [kind, id, parent, ...rest] of event.split("\n").map((line) => line.split(" "))) {
        if (kind === "V") vertices.set(id, { incoming: JSON.parse(rest[0]), outgoing: [] });
        if (kind !== "P") continue;
        const [pdg, x, y, z, e, , status] = rest.map(Number);
        particles.push({ pdg, status, p: [e, x, y, z], children: [] });
        vertices.get(parent)?.outgoing.push(particles.at(-1));
      }
      for (const [id, { incoming, outgoing }] of vertices) {
        const parents = incoming.map((number) => particles[number - 1]);
        for (const parent of parents) parent.children = outgoing;
        if (!(distance(totalOf(parents), totalOf(outgoing)) < 1e-6))
          throw new Error(`vertex ${id} does not conserve momentum`);
      }
      return particles;
    });
}

/** @type {(particle: Particle) => Particle[]} */
export function finalDescendants(particle) {
  const found = new Set([particle]);
  for (const each of found) for (const child of each.children) found.add(child);
  return [...found].filter(({ status }) => status === 1);
}
