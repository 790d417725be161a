// Edits, through the command line, the routes and lessons.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { clientOf, post } from "../support/client.js";
import { assertFails, fixture, output, serve, written } from "../support/program.js";

const EDITS = "keep:1 set:shower=vincia place:0,2,1e+1,0.5,2";
const words = (line, edits = EDITS) => [...line.split(" "), "--edit", edits];
const json = (line, edits) => JSON.parse(output(words(`${line} --format json`, edits)));

const server = await serve();
const { api, json: ask, assertRefused } = clientOf(server.url);
after(server.stop);

test("a saved event holds its edits and its placed branchings, and opens whole", () => {
  const saved = output(words("event --event 3 --hadrons on --format json"));
  const { settings, steps } = JSON.parse(saved);
  assert.equal(settings.edit, EDITS);
  const placed = steps.flatMap(({ branching }, n) => (branching?.placed ? [n] : []));
  assert.deepEqual(placed, [2]);
  assert.ok(Math.abs(steps[2].branching.t - 100) < 1e-9);
  assert.equal(output(`event -i ${written("edited.json", saved)} --format json`), saved);
  assert.match(output(words("event --event 3")), /^Edits: keep:1 .*\n[^]*^ +2 .* placed/m);
  assert.ok(!("edit" in json("event", " ").settings));
});

test("generate and analyse give the futures of the one event, on any number of threads", () => {
  const lines = output(words("generate -n 4 --event 3 --hadrons on --format jsonl"));
  const futures = lines.trim().split("\n").map(JSON.parse);
  assert.deepEqual(futures[2], json("event --event 3 --hadrons on", `${EDITS} again:2`));
  for (const { steps } of futures) assert.deepEqual(steps[2].partons, futures[0].steps[2].partons);
  assert.equal(new Set(futures.map(({ steps }) => steps[3].branching.t)).size, 4);

  const result = json("analyse -n 4 --event 3 --hadrons on");
  const finals = futures.flatMap(({ hadrons }) => hadrons.particles.filter(({ final }) => final));
  assert.equal(result.means.partons[0], finals.length / 4);
  const line = "analyse -n 3000 --event 3 --threads";
  assert.deepEqual(json(`${line} 1`), json(`${line} 3`));
});

test("the futures of a finished shower differ in their hadrons", () => {
  const lines = output(words("generate -n 2 --hadrons on --format jsonl", "keep:2 set:cutoff=50"));
  const [first, second] = lines.trim().split("\n").map(JSON.parse);
  assert.deepEqual(first.steps, second.steps);
  assert.notDeepEqual(first.hadrons, second.hadrons);
});

test("only futures of the same event and edits merge", () => {
  const shard = (name, line, edits) => output(words(`analyse -n 200 ${line} -o ${name}`, edits));
  shard("a.json", "--event 3 --shard 1/2");
  shard("b.json", "--event 3 --shard 2/2");
  shard("c.json", "--event 4 --shard 2/2", "keep:1");
  shard("d.json", "--event 3 --shard 1/2", "keep:1");
  const merged = JSON.parse(output("merge a.json b.json --format json --plot futures.svg"));
  const whole = json("analyse -n 200 --event 3");
  assert.deepEqual([merged.events, merged.means.partons[0]], [200, whole.means.partons[0]]);
  assertFails("merge c.json d.json", 1, /setting event: 4 and 3/);
  assertFails("merge b.json d.json", 1, /setting edit: keep:1 set:shower/);
});

test("a Les Houches file of futures has the scale where they ended, and no cross section", () => {
  const file = (edits) => output(words("generate -n 1 --format lhe", edits));
  const scale = (edits) => Number(file(edits).match(/<event>\n *(?:\S+ +){3}(\S+)/)[1]);
  assert.match(file("keep:1"), /no cross section/);
  assert.equal(scale("place:0,1,25,0.5,1 set:cutoff=2"), 2);
  assert.ok(Math.abs(scale("place:0,1,25,0.5,1 set:cutoff=40") - 25) < 1e-9);
});

test("a second --edit adds to the first", () => {
  assert.equal(json("event --edit keep:1", "again:2").settings.edit, "keep:1 again:2");
});

test("printed tables say where a set acts, and that events are futures", () => {
  assert.match(output(words("event --event 3")), /^ +1 .*\n +from here on, set:shower=vincia$/m);
  assert.match(output(words("event", "set:shower=vincia")), /^[^\n]*antenna recoil/);
  assert.match(output(words("analyse -n 9 --event 3")), /^Futures of event 3 after the edits keep/);
});

test("compare takes the shower that an edit has set as its leader", () => {
  for (const pairing of ["fork", "twins"])
    for (const follower of ["", " --with antenna"]) {
      const line = `compare --event 3 --pairing ${pairing}${follower}`;
      const numbers = (text) => text.split("\n").filter((row) => /^ +\d/.test(row));
      assert.deepEqual(
        numbers(output(words(line, "set:shower=vincia"))),
        numbers(output(`${line} --shower vincia`)),
      );
    }
});

test("work that needs ordinary events refuses edits", async () => {
  const hard = fixture("hard.lhe");
  assertFails(words(`event -i ${hard}`), 2, /edit: only generated events/);
  assertFails(words(`generate -i ${hard} --format lhe`), 2, /edit: only generated events/);
  assertFails(words("analyse -n 10 --band scale"), 2, /band: .*kept branchings/);
  assertFails(words("study lep"), 2, /edit: LEP measured/);
  assertFails(words("tune --vary alphas=0.11:0.12"), 2, /edit: a fit/);
  assertFails(words("generate -n 3 --format lhe", "keep:99"), 2, /edit: 'keep:99': the event has/);
  const order = post({ configurations: [{ edit: "keep:1" }], events: 10 });
  await assertRefused("jobs", 400, "edit", /ordinary events/, order);
});

test("routes take edits with either kind of space, and every screen draws them", async () => {
  const event = json("event --event 3");
  for (const edit of [
    encodeURIComponent(EDITS),
    new URLSearchParams({ e: EDITS }).toString().slice(2),
  ])
    assert.deepEqual(await ask(`event?event=3&edit=${edit}`), event);
  await assertRefused("event?edit=keep:99", 400, "edit", /'keep:99'/);

  const edit = "place:0,1,2,0.9,0 place:1,2,20,0.6,1 keep:3 set:shower=vincia keep:4 set:cutoff=30";
  const place = `sectors=on&hadrons=on&edit=${encodeURIComponent(edit)}`;
  const panels = ["lund", "leaves", "sudakov", "coherence", "histories", "sectors"];
  const screens = [
    ...panels.map((panel) => `explore?panel=${panel}&details=inspector`),
    ...["fork", "twins", "independent"].map((pairing) => `compare?pairing=${pairing}`),
  ];
  for (const screen of screens)
    for (const step of [0, 1, 2, 3, 4, -1]) {
      const reply = await api(`screen/${screen}&step=${step}&${place}`);
      const text = await reply.text();
      assert.equal(reply.status, 200, text);
      assert.doesNotMatch(text, /\bnan\b|\binf\b/i, `${screen} at step ${step}`);
    }
  const at = async (step) => (await ask(`screen/explore?step=${step}&${place}`)).caption;
  assert.match((await at(2)).note, /placed by hand.*breaks the ordering.*Sectors would veto/);
  assert.match((await at(3)).sentence, /whole event shares|all other partons/);
  assert.match((await at(4)).sentence, /only .*recoil/);
  const ended = await ask("screen/explore?event=3&step=3&edit=keep:3+set:cutoff=20");
  assert.match(ended.caption.note, /raised the cutoff to 20/);
});

test("a lesson shows edits, and has them as a goal", async () => {
  const text = `lesson: Three jets

try: Make a third jet
show: event=3 step=0
goal: edit=keep:0 place:0,1,25,0.5,1 step=1
Place a hard gluon.

check: There it is
Its scale is {scale}, and {partons edit=keep:1 set:cutoff=90 step=-1} partons would be left.
Below {cutoff edit=set:cutoff=3} nothing branches.
`;
  const { cards } = await ask("lessons/own", post(text));
  const place = new URLSearchParams(cards[1].place);
  assert.deepEqual([place.get("edit"), place.get("step")], ["keep:0 place:0,1,25,0.5,1", "1"]);
  assert.match(JSON.stringify(cards[1].paragraphs), /25\sGeV.* 3 partons.*Below 3(\.0+)?\sGeV/);
});
