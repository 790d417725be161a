// Measured data as real files have them. The numbers in tests/data/cases are made up.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertFails, fixture, output, run, written } from "../support/program.js";

const caseFile = (name) => fixture(`cases/${name}`);
const caseText = (name) => readFileSync(caseFile(name), "utf8");

/** The histogram under a table, the table's χ², and the notices. */
function compared(file, assignment = "=one_minus_thrust", flags = "-n 2000") {
  const assign = assignment.includes("=") ? ["--assign", assignment] : [];
  const words = ["analyse", ...flags.split(" "), "--format", "json", "--data", file, ...assign];
  const { status, stdout, stderr } = run(words);
  assert.equal(status, 0, stderr);
  const histogram = JSON.parse(stdout).histograms[assignment.split("=").at(-1).split(":")[0]];
  return { ...histogram, chi2: histogram.data?.chi2, notices: stderr };
}

const near = (a, b) => assert.ok(Math.abs(a - b) <= 1e-7 * Math.abs(b), `${a} is not ${b}`);
const chi2Of = ({ y, error }, values, errors) =>
  values.reduce((sum, value, n) => sum + (y[n] - value) ** 2 / (errors[n] ** 2 + error[n] ** 2), 0);
const scatter = (path, rows) =>
  `BEGIN YODA_SCATTER2D_V2 ${path}\n---\n${rows.map((row) => row.join(" ")).join("\n")}\nEND YODA_SCATTER2D_V2\n`;
const bin = (low, high, y, error) => [
  (low + high) / 2,
  ...Array(2).fill((high - low) / 2),
  y,
  error,
  error,
];
const estimate = (type, edges, labels, rows) =>
  `BEGIN YODA_${type}_V3 /REF/MADE_UP/t\n---\nEdges(A1): ${edges}\nErrorLabels: ${labels}\nnan --- ---\n${rows}\nEND YODA_${type}_V3\n`;

test("a total error stands in place of its parts, in every format", () => {
  const errors =
    "[{symerror: 0.3, label: stat}, {symerror: 0.4, label: sys}, {symerror: 0.5, label: Total error}]";
  const parts = "-0.3 0.3 -0.4 0.4 -0.5 0.5";
  const rows = `9 ${parts}\n4 ${parts}\nnan --- ---`;
  for (const file of [
    caseFile("total-error.csv"),
    caseFile("total-error.json"),
    written("a.csv", caseText("total-error.csv").replaceAll("total", "stat+syst")),
    written(
      "a.yaml",
      caseText("table.yaml")
        .replace(/11, errors.*/, `9, errors: &e ${errors}}`)
        .replace(/3, errors.*/, "4, errors: *e}"),
    ),
    written("a.yoda", estimate("ESTIMATE1D", "[0, 0.05, 0.15]", '["stat", "sys", "total"]', rows)),
    written("b.yoda", estimate("ESTIMATE1D", "[0, 0.05, 0.15]", '["stat", "sys", ""]', rows)),
  ]) {
    const { chi2, notices } = compared(file);
    assert.equal(chi2.toFixed(1), "12.8", file);
    assert.match(notices, /total error is used/);
  }
  const relabelled = (label) =>
    compared(written("a.csv", caseText("total-error.csv").replaceAll("total", label)));
  const [ofSystematics, ofOther] = [relabelled("total sys"), relabelled("sys total cross section")];
  near(ofSystematics.chi2, chi2Of(ofSystematics, [9, 4], Array(2).fill(Math.hypot(0.3, 0.5))));
  assert.equal(ofOther.chi2.toFixed(1), "7.4");
});

test("a mean's table against energy gives the row at the events' energy", () => {
  const rows = "6 -0.2 0.2\n8.7 -0.2 0.2\n12 -0.2 0.2";
  const files = [
    caseFile("mean-by-energy.csv"),
    written(
      "s.yoda",
      estimate("BINNEDESTIMATE<S>", '["35.0", "88 - 94", "200 GeV"]', '["stat"]', rows),
    ),
    written("i.yoda", estimate("BINNEDESTIMATE<I>", "[35, 91, 200]", '["stat"]', rows)),
    written(
      "p.yoda",
      scatter("/t", [bin(35, 35, 6, 0.2), bin(90.7, 91.7, 8.7, 0.2), bin(200, 200, 12, 0.2)]),
    ),
  ];
  for (const file of files)
    for (const [energy, value] of [
      [91.2, 8.7],
      [200, 12],
    ]) {
      const mean = compared(file, "=mean_multiplicity", `-n 300 --energy ${energy}`);
      near(mean.chi2, chi2Of(mean, [value], [0.2]));
      assert.ok(mean.low[0] < energy && energy < mean.high[0]);
    }
  const between = compared(files[0], "=mean_multiplicity", "-n 30 --energy 130");
  assert.equal(between.chi2, undefined);
  assert.match(between.notices, /no row at the events' 130 GeV/);
  assert.match(compared(files[0]).notices, /against energy, not a distribution/);

  output("generate -n 100 --energy 200 -o at-200.lhe");
  const ofFile = compared(files[0], "=mean_multiplicity", "at-200.lhe");
  near(ofFile.chi2, chi2Of(ofFile, [12], [0.2]));
  assert.doesNotMatch(ofFile.notices, /not known/);
  output("analyse at-200.lhe -o at-200.json");
  const plot = run([
    "plot",
    "at-200.json",
    "--data",
    files[0],
    "--assign",
    "=mean_multiplicity",
    "-o",
    "m.svg",
  ]);
  assert.match(plot.stderr, /row at 200 GeV is used/);
});

test("Rivet 4's string axis is read, and a discrete histogram", () => {
  const mean = compared(caseFile("discrete-mean.yoda"), "mean_multiplicity");
  near(mean.chi2, chi2Of(mean, [9], [0.5]));
  const counts = estimate(
    "BINNEDHISTO<I>",
    "[7, 8, 9]",
    "[]",
    "0.12 0.0001 0 0 9\n0.13 0.0001 0 0 9\n0.11 0.0001 0 0 9",
  );
  const histogram = compared(written("h.yoda", counts), "=multiplicity");
  assert.deepEqual(histogram.low, [6.5, 7.5, 8.5]);
  near(histogram.chi2, chi2Of(histogram, [0.12, 0.13, 0.11], [0.01, 0.01, 0.01]));
});

test("the same two bins are read however they are written", () => {
  const csv = caseText("two-line-description.csv");
  const rows = "0,0.05,11,0.5\n0.05,0.15,3,0.2\n";
  const spreadsheet = csv
    .replace(/^(#: description.*)\n(.*)$/m, '"$1\n$2, with ""quotes"""')
    .replaceAll(/^(#.*)$/gm, "$1,,,,,")
    .replace("numbers.,,,,,", "numbers.");
  for (const [file, assignment] of [
    [caseFile("two-line-description.csv"), "Table 1"],
    [caseFile("table.yaml"), "table.yaml"],
    [caseFile("open-last-bin.csv"), "Table 1"],
    [caseFile("bad-neighbour.yoda"), "d01-x01-y01"],
    [written("1.csv", csv.replace("This description", "1, 2, 3\n\nx LOW, y +")), ""],
    [written("2.csv", spreadsheet), ""],
    [written("3.csv", `sep=;\n${csv.replaceAll(",", ";").replace(/(\d)\.(\d)/g, "$1,$2")}`), ""],
    [
      written(
        "4.csv",
        csv.replace(
          /(?<=^|,)(-?[\d.]+)/gm,
          (number) => `"${number.replace(".", ",").replace("-", "−")}"`,
        ),
      ),
      "",
    ],
    [
      written(
        "5.csv",
        `My measurement\n\nlow,high,value,error\n-,-,[1/GeV],-\n${rows}\nSource: made up\n`,
      ),
      "",
    ],
    [
      written(
        "6.csv",
        "x,x LOW,x HIGH,model,dN/dx,stat +,stat -\n.025,0,.05,9,11,.5,-.5\n.1,.05,.15,4,3,.2,-.2",
      ),
      "(2)",
    ],
    [
      written("7.csv", "SQRT(S),x,x LOW,x HIGH,y,err\n91.2,.025,0,.05,11,.5\n91.2,.1,.05,.15,3,.2"),
      "",
    ],
    [
      written("8.yaml", `comment: a submission\n---\nname: Table 1\n${caseText("table.yaml")}`),
      "Table 1",
    ],
  ])
    assert.equal(compared(file, `${assignment}=one_minus_thrust`).chi2.toFixed(1), "2.9", file);
});

test("an exact name wins, and a histogram over its raw twin", () => {
  for (const name of ["/MY_RUN/thrust", "thrust"])
    assert.equal(
      compared(caseFile("raw-twin.yoda"), `${name}=one_minus_thrust`).data.name,
      "/MY_RUN/thrust",
    );
  const raw = compared(caseFile("raw-twin.yoda"), "/RAW/MY_RUN/thrust=one_minus_thrust");
  assert.equal(raw.chi2, undefined);
  assert.match(raw.notices, /no χ², as it integrates to 850/);
});

test("whatever is left out is told", () => {
  const good = scatter("/good", [bin(0, 0.05, 11, 0.5), bin(0.05, 0.15, 3, 0.2)]);
  const csv = caseText("open-last-bin.csv");
  for (const [file, name, notice] of [
    [caseFile("open-last-bin.csv"), "", /open bin, from 0.15 to inf, is left out/],
    [
      written(
        "open.yoda",
        estimate(
          "ESTIMATE1D",
          "[0, 0.05, 0.15, inf]",
          '["a"]',
          "11 -.5 .5\n3 -.2 .2\n1 -1 1\nnan --- ---",
        ),
      ),
      "",
      /open bin/,
    ],
    [
      written("blank.csv", csv.replace("inf,0.15,inf,0.1", "0.2,0.15,0.25,-")),
      "",
      /rows without a value/,
    ],
    [
      caseFile("bad-neighbour.yoda"),
      "d01-x01-y01",
      /yoda:9: in '.*d02-x01-y01', a point needs 6 numbers; it is left out/,
    ],
    [
      written("two.csv", `${csv}\n${caseText("bad-cell.csv").replace("Table 1", "Table 2")}`),
      "Table 1",
      /in 'Table 2', 'n\/a' is not a number/,
    ],
    [
      written(
        "two.yaml",
        `name: A\n${caseText("table.yaml")}---\nname: B\n${caseText("table.yaml").replace("11", "x")}`,
      ),
      "A",
      /yaml:\d+: in 'B', 'x' is not/,
    ],
    [
      written(
        "other.yoda",
        `${good}BEGIN YODA_COUNTER_V2 /count\n---\n1 1 1\nEND YODA_COUNTER_V2\n`,
      ),
      "good",
      /1 object is not a table .*\/count/,
    ],
  ]) {
    const { chi2, notices } = compared(file, `${name}=one_minus_thrust`);
    assert.equal(chi2.toFixed(1), "2.9", file);
    assert.match(notices, notice);
  }
});

test("a file without a usable table is refused with the cause", () => {
  const csv = caseText("other-energy.csv");
  const aliases = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
  for (const [file, message] of [
    [caseFile("bad-cell.csv"), /bad-cell.csv:5: .*'n\/a' is not a number/],
    [
      written("words.csv", csv.replace(/^0.1,.*/m, "a,b,c,d,e,f")),
      /words.csv:7: .*'a' is not a number/,
    ],
    [written("cut.csv", csv.slice(0, -6)), /cut.csv:7: .*cut short/],
    [
      written("plane.csv", "x,x LOW,x HIGH,z,z LOW,z HIGH,y\n1,0,2,1,0,2,5\n3,2,4,3,2,4,6"),
      /more than one independent/,
    ],
    [
      written("bad.yaml", caseText("table.yaml").replace("0.15}", "0.15")),
      /bad.yaml:\d+: not valid YAML/,
    ],
    [written("deep.yaml", `dependent_variables: ${"[".repeat(1e5)}`), /limit of 32 levels/],
    [
      written("wide.yaml", `dependent_variables: &a0 []\n${aliases.join("\n")}`),
      /2 million values/,
    ],
    [written("book.xlsx", "PK\x03\x04rest"), /archive, or a workbook/],
  ])
    assertFails(["analyse", "-n", "1", "--data", file], 1, message);
});

test("tables in T and in logarithms are compared in the observable's own bins", () => {
  const thrust = compared(caseFile("in-T.csv"));
  assert.deepEqual(thrust.low, [0, 0.05, 0.15, 0.3]);
  near(thrust.chi2, chi2Of(thrust, [11.8, 3, 0.7, 0.02], [0.5, 0.2, 0.05, 0.01]));
  assert.match(thrust.notices, /read as a table in T/);

  const expected = compared(caseFile("minus-log-y.csv"), "=y23");
  const perLog = (values) => values.map((y, n) => (y * (expected.high[n] - expected.low[n])) / 3);
  near(expected.high[0], Math.exp(-6));
  const inLogs = { y: perLog(expected.y), error: perLog(expected.error) };
  near(expected.chi2, chi2Of(inLogs, [0.1, 0.17, 0.05], [0.01, 0.01, 0.01]));
  const bins = (unit) =>
    [0.05, 0.17, 0.1].map((y, n) => {
      const edges = [3 * n * unit, 3 * (n + 1) * unit].sort((a, b) => a - b);
      return bin(...edges, y / Math.abs(unit), 0.01 / Math.abs(unit));
    });
  for (const [unit, axis] of [
    [1, "-ln"],
    [-1, "ln"],
    [Math.LOG10E, "-log10"],
    [-Math.LOG10E, "log10"],
  ])
    for (const suffix of ["", `:${axis}`]) {
      const same = compared(written("log.yoda", scatter("/t", bins(unit))), `=y23${suffix}`);
      near(same.chi2, expected.chi2);
      assert.match(same.notices, new RegExp(`table in ${axis.replace("-", "−")} y23`));
    }
});

test("there is no χ² where the bins cannot be the observable's", () => {
  const unnamed = (...bins) => written("wrong.yoda", scatter("/t", bins));
  for (const [file, observable, notice] of [
    [() => caseFile("minus-log-y.csv"), "y23:plain", /from 0 to 9, cannot be those of y23/],
    [() => caseFile("per-bin-probability.csv"), "y23", /cannot be those of y23/],
    [() => caseFile("in-T.csv"), "wide_broadening", /cannot be those/],
    [() => unnamed(bin(20, 40, 0.03, 0.01), bin(40, 60, 0.02, 0.01)), "y34", /cannot be those/],
    [() => unnamed(bin(0, 0.1, 5, 1), bin(0.02, 0.12, 4, 1)), "c_parameter", /bins overlap/],
    [() => unnamed(bin(0, 0.25, 0.01, 0.001)), "one_minus_thrust", /integrates to 0.0025/],
    [() => unnamed(bin(300, 400, 0.001, 0.001)), "multiplicity", /no event falls/],
  ]) {
    const { chi2, notices } = compared(file(), `=${observable}`, "-n 50");
    assert.equal(chi2, undefined);
    assert.match(notices, notice);
    const text = output(["analyse", "-n", "50", "--data", file(), "--assign", `=${observable}`]);
    assert.doesNotMatch(text, /nan/);
  }
});

test("P(n) at even n is compared as the probability of each bin", () => {
  const histogram = compared(caseFile("per-bin-probability.csv"), "=multiplicity");
  const densities = [0.14, 0.22, 0.24, 0.19, 0.12, 0.09].map((p) => p / 2);
  near(histogram.chi2, chi2Of(histogram, densities, Array(6).fill(0.005)));
  assert.match(histogram.notices, /add up to 1, so each is read as the probability/);
});

test("a table's stated energy is held against the events', in every format", () => {
  const csv = caseText("other-energy.csv");
  const json = (more) => JSON.stringify({ ...JSON.parse(caseText("total-error.json")), ...more });
  for (const file of [
    caseFile("other-energy.csv"),
    written("k.csv", csv.replace(/#: SQRT.*\n/, "")),
    written("q.csv", csv.replace("cmenergies: 189", "cmenergies: 91.2 | 189")),
    written("k.json", json({ keywords: { cmenergies: ["189.0"] } })),
    written("q.json", json({ qualifiers: { "SQRT(S)": [{ value: "189.0 GeV", colspan: 1 }] } })),
    written(
      "q.yaml",
      caseText("table.yaml").replace(
        "dN/dx}",
        "dN/dx}\n  qualifiers: [{name: '\\sqrt{s}', units: TeV, value: 0.189}]",
      ),
    ),
  ]) {
    assert.match(
      compared(file, undefined, "-n 50").notices,
      /data at 189 GeV, events at 91.2/,
      file,
    );
    assert.doesNotMatch(compared(file, undefined, "-n 50 --energy 189").notices, /data at/);
  }
  const known = compared(caseFile("discrete-mean.yoda"), "one_minus_thrust", "-n 50 --energy 200");
  assert.match(known.notices, /data at 91.2 GeV, events at 200/);
});

test("YODA also has each histogram under its Rivet table's path, on that table's axis", () => {
  const bins = [bin(0.7, 0.85, 0.7, 0.05), bin(0.85, 0.95, 3, 0.2), bin(0.95, 1, 11.8, 0.5)];
  const file = written("rivet.yoda", scatter("/REF/MADE_UP/d54-x01-y01", bins));
  const { y } = compared(file, undefined, "-n 300");
  const text = output(`analyse -n 300 --data ${file} --assign =one_minus_thrust --format yoda`);
  const [, body] = text.match(
    /_V2 \/MADE_UP\/d54-x01-y01\nPath: \/MADE_UP\/d54-x01-y01\n[^]*?yerr\+\n([^]*?)\nEND/,
  );
  body.split("\n").forEach((line, n) => {
    const numbers = line.split("\t").map(Number);
    [...bins[n].slice(0, 3), y[2 - n]].forEach((value, m) => near(numbers[m], value));
  });
  assert.match(text, /\/SHOWERSCOPE\/one_minus_thrust/);
});

test("a row is at its own energy, and not at the middle of its range", () => {
  const assignment = "d01-x01-y01=mean_multiplicity:charged";
  const noticeAt = (energy, file) => compared(file, assignment, `-n 10 --energy ${energy}`).notices;
  assert.match(noticeAt(133, caseFile("off-centre-energy.yoda")), /its row at 133 GeV is used/);
  const overlapping = scatter("/REF/OWN/d01-x01-y01", [
    [130, 2, 30, 23, 1, 1],
    [136, 8, 2, 24, 1, 1],
  ]);
  assert.match(noticeAt(130, written("a.yoda", overlapping)), /its row at 130 GeV is used/);
});

test("a CSV's columns may come in any order", () => {
  const columns = {
    "1-T": [0.025, 0.1],
    "1-T LOW": [0, 0.05],
    "1-T HIGH": [0.05, 0.15],
    "dN/dT": [11, 3],
    "stat +": [0.3, 0.1],
    "stat -": [-0.3, -0.1],
    "sys +": [0.4, 0.2],
    "sys -": [-0.4, -0.2],
  };
  const alike = { x: "1-T", low: "1-T LOW", high: "1-T HIGH", y: "dN/dT", err: "sys +" };
  function read(heading) {
    const values = heading.split(",").map((name) => columns[alike[name] ?? name]);
    const rows = [0, 1].map((row) => values.map((column) => column[row]).join(","));
    const { low, high, chi2 } = compared(
      written("order.csv", `${[heading, ...rows].join("\n")}\n`),
      "=one_minus_thrust",
      "-n 100",
    );
    return { low, high, chi2 };
  }
  for (const [usual, ...others] of [
    [
      "1-T,1-T LOW,1-T HIGH,dN/dT,stat +,stat -,sys +,sys -",
      "sys -,sys +,stat -,stat +,dN/dT,1-T HIGH,1-T LOW,1-T",
      "dN/dT,stat +,sys +,stat -,sys -,1-T,1-T LOW,1-T HIGH",
      "1-T LOW,1-T,1-T HIGH,stat +,dN/dT,sys -,stat -,sys +",
      "1-T LOW,1-T HIGH,1-T,dN/dT,stat +,stat -,sys +,sys -",
    ],
    ["low,high,y,err", "y,err,low,high", "y,low,high,err", "high,err,low,y", "low,high,err,y,x"],
    ["x,y,err", "y,x,err", "err,y,x", "x,err,y", "dN/dT,err,1-T"],
  ]) {
    const expected = read(usual);
    assert.ok(expected.chi2 > 0);
    for (const heading of others) assert.deepEqual(read(heading), expected, heading);
  }
  const doubtful = written("doubt.csv", "err,low,high,model,y\n1,0,.05,9,11\n1,.05,.15,4,3\n");
  assertFails(`analyse -n 1 --data ${doubtful}`, 1, /doubt.csv:1: .*errors must follow it/);
});
