"""A program that uses all of the Python package. It prints what it finds, as JSON."""

import inspect
import json
import os
import pickle
import shutil
import sys
import tempfile
from pathlib import Path


def parameters(package):
    """Those of each public function and method, with their places and defaults."""
    functions = {name: getattr(package, name)
                 for name in ("event", "generate", "analyse", "settings")}
    for kind in (package.Event, package.Events, package.Result):
        functions |= {f"{kind.__name__}.{name}": member for name, member in vars(kind).items()
                      if inspect.isfunction(member) and not name.startswith("_")}

    def describe(place, each):
        where = place if each.kind == each.POSITIONAL_OR_KEYWORD else each.kind.name
        return f"{each.name} at {where}" + ("" if each.default is each.empty
                                            else f" = {each.default!r}")

    return {name: [describe(*each) for each in
                   enumerate(inspect.signature(function).parameters.values())]
            for name, function in functions.items()} | {"__all__": package.__all__}


def columns(records):
    return {name: records[name].tolist() for name in records.dtype.names}


def of_event(event):
    return {
        "number": event.number, "settings": event.settings, "branchings": event.branchings,
        "weight": event.weight, "partons": columns(event.partons(2)),
        "hadrons": columns(event.hadrons()), "last": event.history()["steps"][-1]["partons"],
        "format": json.loads(event.to_json())["format"],
        "link": event.explorer(site="https://a.example/", height=400, step=2).html,
        "pickled": pickle.loads(pickle.dumps(event)).branchings,
    }


def of_events(events):
    return {
        "len": len(events), "first": events.first, "weight": events.weight,
        "offsets": events.offsets.tolist(), "multiplicity": events.multiplicity.tolist(),
        "partons": columns(events.partons), "momenta": events.momenta.tolist(),
        "measures": columns(events.measures), "lund": columns(events.lund),
        "last": events[-1].number,
    }


def of_result(result):
    thrust = result.histograms["one_minus_thrust"]
    return {
        "events": result.events, "settings": result.settings,
        "means": {name: mean._asdict() for name, mean in result.means.items()},
        "thrust": {name: getattr(thrust, name).tolist()
                   for name in ("edges", "centres", "values", "errors")},
        "lund": {name: values.tolist() for name, values in vars(result.lund).items()},
        "format": json.loads(result.to_json())["format"],
    }


with tempfile.TemporaryDirectory() as folder:
    shutil.copytree(Path(__file__).parents[2] / "python/showerscope", Path(folder, "showerscope"))
    shutil.copy(os.environ["SHS_LIBRARY"], Path(folder, "showerscope/libshowerscope.so"))
    sys.path.insert(0, folder)
    import showerscope

    json.dump({
        "parameters": parameters(showerscope),
        "defaults": {name: row["default"] for name, row in showerscope.settings().items()},
        "event": of_event(showerscope.event(3, shower="vincia", hadrons="on", lund_a=0.5)),
        "events": of_events(showerscope.generate(4, first=2, threads=1, spin=True, nlo=True)),
        "result": of_result(showerscope.analyse(200, masses=True)),
    }, sys.stdout)
