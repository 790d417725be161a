"""Means and histograms, filled in C."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._library import Setting, c, run, take_text


class Estimate(NamedTuple):
    value: float
    error: float


@dataclass(frozen=True)
class Histogram:
    """(1/N) dn/dx, with its standard error. There is one edge more than there are bins."""

    edges: NDArray[np.float64]
    values: NDArray[np.float64]
    errors: NDArray[np.float64]

    @property
    def centres(self) -> NDArray[np.float64]:
        return (self.edges[:-1] + self.edges[1:]) / 2


@dataclass(frozen=True)
class LundPlane:
    """Primary emissions for each hemisphere, and each unit of η and of ln k_t. Rows lie between the
    edges `log_q_over_kt`, and columns between the edges `eta`."""

    eta: NDArray[np.float64]
    log_q_over_kt: NDArray[np.float64]
    values: NDArray[np.float64]
    errors: NDArray[np.float64]


def _histogram(stored: dict[str, Any]) -> Histogram:
    edges = [*stored["low"], stored["high"][-1]]
    return Histogram(*(np.array(row, float) for row in (edges, stored["y"], stored["error"])))


def _lund_plane(stored: dict[str, Any]) -> LundPlane:
    cell = stored["cell"]
    rows, columns = (np.rint(np.array(stored[name]) / cell).astype(int)
                     for name in ("log_q_over_kt", "eta"))
    height, width = rows.max(initial=0) + 1, columns.max(initial=0) + 1
    values, errors = np.zeros((2, height, width))
    values[rows, columns], errors[rows, columns] = stored["y"], stored["error"]
    return LundPlane(cell * np.arange(width + 1), cell * np.arange(height + 1), values, errors)


class Result:
    """What `showerscope analyse` finds, by the same names."""

    def __init__(self, text: str) -> None:
        stored = json.loads(text)
        self._text = text
        self.events: int = stored["events"]
        self.settings: dict[str, Setting] = stored["settings"]
        self.means = {name: Estimate(*np.array(pair, float).tolist())
                      for name, pair in stored["means"].items()}
        self.histograms = {name: _histogram(one) for name, one in stored["histograms"].items()}
        self.lund = _lund_plane(stored["lund"])

    def to_json(self) -> str:
        """A file that `showerscope merge` and `showerscope plot` read."""
        return self._text

    def __repr__(self) -> str:
        return f"<the means and histograms of {self.events} events>"


def analyse(events: int, *, first: int = 0, threads: int = 0, **settings: Setting) -> Result:
    """Showers the events from number `first` on, and keeps none. `threads=0` uses all cores.

    With the setting `edit` they are futures of the one event `first`."""
    return Result(take_text(run(c.shs_generator_analyse, settings, events, first, threads)))
