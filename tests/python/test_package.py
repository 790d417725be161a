"""The Python package against the program: the installed one, or with SHS_LIBRARY the checkout's."""

import base64
import ctypes.util
import gc
import gzip
import html
import importlib
import json
import os
import pickle
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import textwrap
import threading
import unittest
from pathlib import Path

import numpy as np

FOLDER = tempfile.TemporaryDirectory()
if "SHS_LIBRARY" in os.environ:
    package = Path(FOLDER.name, "showerscope")
    shutil.copytree(Path(__file__).parents[2] / "python/showerscope", package)
    shutil.copy(os.environ["SHS_LIBRARY"], package / "libshowerscope.so")
    sys.path.insert(0, FOLDER.name)
showerscope = importlib.import_module("showerscope")

SETTINGS = {"shower": "vincia", "sectors": True, "energy": 1e3, "seed": np.int64(7)}
FLAGS = "--shower vincia --sectors on --energy 1000 --seed 7"
JEMALLOC = ctypes.util.find_library("jemalloc")


def program(line):
    return subprocess.run([os.environ["SHOWERSCOPE"], *line.split()], capture_output=True,
                          encoding="utf-8")


class Package(unittest.TestCase):
    def test_an_event_is_the_programs(self):
        event = showerscope.event(12, **SETTINGS)
        self.assertEqual(event.to_json(), program(f"event --event 12 --format json {FLAGS}").stdout)
        for step in (0, 3, -1):
            stored = event.history()["steps"][step]["partons"]
            self.assertEqual(event.partons(step).tolist(),
                             [(p["pdg"], p["colour"], p["anticolour"], *p["p"]) for p in stored])
        self.assertRaises(IndexError, event.partons, event.branchings + 1)
        self.assertEqual(pickle.loads(pickle.dumps(event)).to_json(), event.to_json())

    def test_arrays_hold_the_programs_events_on_any_number_of_threads(self):
        lines = program(f"generate -n 900 --event 5 --format jsonl {FLAGS}").stdout.splitlines()
        finals = [json.loads(line)["steps"][-1]["partons"] for line in lines]
        for threads in (1, 3):
            events = showerscope.generate(900, first=5, threads=threads, **SETTINGS)
            self.assertEqual(events.multiplicity.tolist(), [len(final) for final in finals])
            np.testing.assert_allclose(events.momenta, [p["p"] for f in finals for p in f],
                                       rtol=0, atol=1e-9)
            self.assertEqual(events.partons["pdg"].tolist(), [p["pdg"] for f in finals for p in f])
        self.assertEqual(events[-1].number, 904)

    def test_hadrons_are_the_programs(self):
        stored = json.loads(program("event --event 3 --hadrons on --format json").stdout)
        hadrons = showerscope.event(3, hadrons="on").hadrons()
        self.assertEqual(hadrons[["pdg", "e"]].tolist(),
                         [(p["pdg"], p["p"][0]) for p in stored["hadrons"]["particles"]])
        events = showerscope.generate(1, first=3, hadrons="on")
        self.assertEqual(events.partons["pdg"].tolist(),
                         hadrons["pdg"][hadrons["children"] == 0].tolist())
        self.assertEqual(len(showerscope.event(3).hadrons()), 0)

    def test_edits_give_the_programs_event_and_its_futures(self):
        stored = json.loads(program("event --event 3 --edit keep:2+again:1 --format json").stdout)
        self.assertEqual(showerscope.event(3, edit="keep:2 again:1").history(), stored)
        futures = showerscope.generate(4, first=3, edit="keep:2")
        self.assertEqual(futures[1].history(), stored)
        self.assertEqual(futures.partons[futures.offsets[1]:futures.offsets[2]].tolist(),
                         futures[1].partons().tolist())
        mean = showerscope.analyse(4, first=3, edit="keep:2").means["partons"].value
        self.assertEqual(mean, futures.multiplicity.mean())
        self.assertRaisesRegex(ValueError, "edit: 'keep:99'", showerscope.event, edit="keep:99")

    def test_an_array_outlives_its_events(self):
        energies = showerscope.generate(50_000).partons["e"]
        gc.collect()
        showerscope.generate(50_000, energy=500)
        self.assertAlmostEqual(energies.sum() / 50_000, 91.1876)

    def test_histograms_are_the_programs_and_those_of_the_arrays(self):
        result = showerscope.analyse(5000, first=3, **SETTINGS)
        printed = program(f"analyse -n 5000 --event 3 --format json {FLAGS}").stdout
        self.assertEqual(json.loads(result.to_json()), json.loads(printed))
        events = showerscope.generate(5000, first=3, **SETTINGS)
        for name in events.measures.dtype.names:
            histogram = result.histograms[name]
            counts, _ = np.histogram(events.measures[name], histogram.edges)
            np.testing.assert_allclose(counts / 5000 / np.diff(histogram.edges), histogram.values)
        primary, plane = events.lund[events.lund["depth"] == 0], result.lund
        counts, _, _ = np.histogram2d(np.log(1e3 / primary["kt"]), primary["eta"],
                                      [plane.log_q_over_kt, plane.eta])
        np.testing.assert_allclose(counts / (2 * 5000 * 0.25**2), plane.values)

    def test_bad_settings_raise_the_programs_message(self):
        for name, value in [("shower", "herwig"), ("energy", -1), ("cutoff", "a&b=c"),
                            ("recoil", "antenna"), ("alphas", float("nan")), ("seed", 2**70)]:
            expected = program(f"event --{name}={value}").stderr
            for function in (showerscope.event, showerscope.generate, showerscope.analyse):
                with self.assertRaises(ValueError) as caught:
                    function(1, **{name: value})
                self.assertEqual(f"showerscope: {caught.exception}\n", expected)

    def test_other_mistakes_name_their_cause(self):
        event = showerscope.event()
        for kind, words, mistake in [
            (ValueError, "enrgy: unknown", lambda: showerscope.event(enrgy=5)),
            (ValueError, "event: give a number", lambda: showerscope.event(2**64)),
            (ValueError, "events: give a number", lambda: showerscope.analyse(0)),
            (ValueError, "too many to hold", lambda: showerscope.generate(10**12)),
            (ValueError, "threads", lambda: showerscope.generate(1, threads=2**32)),
            (TypeError, "float", lambda: showerscope.generate(1.5)),
            (ValueError, "compare", lambda: event.explorer(screen="contrast")),
            (ValueError, "lund", lambda: event.render("a.png", "lnud")),
            (OSError, "missing/a.png", lambda: event.render(f"{FOLDER.name}/missing/a.png")),
        ]:
            self.assertRaisesRegex(kind, words, mistake)

    def test_ctrl_c_stops_a_long_run(self):
        signal.signal(signal.SIGINT, signal.default_int_handler)
        threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
        self.assertRaises(KeyboardInterrupt, showerscope.analyse, 10**13)

    @unittest.skipUnless(JEMALLOC, "jemalloc is not installed")
    def test_texts_and_messages_are_freed_under_another_allocator(self):
        script = """
            import ctypes, showerscope
            assert ctypes.CDLL(None).mallctl  # jemalloc is in use
            print(len(showerscope.settings()), showerscope.event(3).to_json(), end="")
            try:
                showerscope.event(enrgy=5)
            except ValueError as error:
                print(error)
        """
        variables = {"LD_PRELOAD": JEMALLOC, "PYTHONUTF8": "1",
                     "PYTHONPATH": str(Path(showerscope.__file__).parents[1])}
        lines = subprocess.check_output([sys.executable, "-c", textwrap.dedent(script)],
                                        env={**os.environ, **variables}, encoding="utf-8")
        expected = f"{len(showerscope.settings())} {showerscope.event(3).to_json()}enrgy: unknown"
        self.assertEqual(lines[:len(expected)], expected)

    @unittest.skipIf(showerscope._library.c.shs_has_site(), "this build has the engine")
    def test_without_the_engine_a_large_event_shows_the_steps_that_fit(self):
        event = showerscope.event(process="hgg", energy=1000, hadrons=True)
        frame = event.explorer(step=101)._repr_html_()
        self.assertIn("skips some if the event is very large", frame)
        (packed,) = re.findall(r'id="saved.json"[^>]*>([^<]*)', html.unescape(frame))
        text = gzip.decompress(base64.b64decode(packed)).decode()
        last = int(re.search(r'"last_step":(\d+)', text)[1])
        steps = {int(step) for step in re.findall(r'\["screen=[^"]*step=(\d+)', text)}
        self.assertLessEqual({0, event.branchings, 101, last}, steps)
        self.assertLess(len(steps), last)
        self.assertLess(len(text), 50 << 20)

    def test_an_event_draws_itself(self):
        event, path = showerscope.event(3), Path(FOLDER.name, "lund.svg")
        event.render(path, "lund", step=2)
        self.assertIn("<svg", path.read_text(encoding="utf-8"))
        (page,) = re.findall(r'srcdoc="([^"]*)"', event._repr_html_())
        self.assertIn("<title>Showerscope</title>", html.unescape(page))
        self.assertIn('src="https://a.example/&quot;?event=3&amp;step=2"',
                      event.explorer(site='https://a.example/"', step=2).html)
