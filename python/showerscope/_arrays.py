"""The final states of many events, as NumPy arrays."""

from __future__ import annotations

import ctypes
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from ._event import Event
from ._library import PARTON, Owned, Setting, c, run, whole

MEASURES = np.dtype([(name, "f8") for name in (
    "one_minus_thrust", "c_parameter", "total_broadening", "wide_broadening", "heavy_jet_mass",
    "y23", "y34", "y45", "y56")])
EMISSION = np.dtype([("event", "i8"), ("depth", "i8"), ("eta", "f8"), ("kt", "f8"), ("z", "f8")])


class _Layout(ctypes.Structure):
    _fields_ = [("count", ctypes.c_int64), ("offsets", ctypes.c_void_p),
                ("partons", ctypes.c_void_p), ("weight", ctypes.c_double)]


def _view(owner: Owned, address: int, count: int, dtype: DTypeLike) -> NDArray[Any]:
    """The library's memory, which lives as long as any array that looks at it."""
    memory = (ctypes.c_char * (count * np.dtype(dtype).itemsize)).from_address(address)
    setattr(memory, "owner", owner)
    return np.frombuffer(memoryview(memory).toreadonly(), dtype)


class Events:
    """Event n has `partons[offsets[n]:offsets[n + 1]]`, and `events[n]` is its whole history.
    With the setting `hadrons`, `partons` holds the final particles."""

    def __init__(self, handle: Owned, first: int, settings: dict[str, Setting]) -> None:
        layout = _Layout.from_address(handle.address)
        self._handle = handle
        self.first = first
        self.settings = settings
        self.weight: float = layout.weight
        self.offsets: NDArray[np.int64] = _view(handle, layout.offsets, layout.count + 1, "i8")
        #: Records of pdg, colour, anticolour, e, px, py and pz.
        self.partons: NDArray[np.void] = _view(handle, layout.partons, int(self.offsets[-1]),
                                               PARTON)

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def __getitem__(self, index: int) -> Event:
        if not -len(self) <= index < len(self):
            raise IndexError(f"there are {len(self)} events")
        number, edits = int(index) % len(self), str(self.settings.get("edit", "")).strip()
        if edits:
            return Event(self.first, {**self.settings, "edit": f"{edits} again:{number}"})
        return Event(self.first + number, self.settings)

    def __repr__(self) -> str:
        return f"<{len(self)} events with {len(self.partons)} partons>"

    @property
    def multiplicity(self) -> NDArray[np.int64]:
        return np.diff(self.offsets)

    @cached_property
    def momenta(self) -> NDArray[np.float64]:
        """A row (E, px, py, pz) for each parton."""
        return np.stack([self.partons[name] for name in ("e", "px", "py", "pz")], axis=1)

    @cached_property
    def measures(self) -> NDArray[np.void]:
        """A record for each event: one_minus_thrust, c_parameter, total_broadening,
        wide_broadening, heavy_jet_mass, and Durham's y23 to y56."""
        found = np.zeros(len(self), MEASURES)
        c.shs_events_measure(self._handle, found.ctypes.data)
        return found

    @cached_property
    def lund(self) -> NDArray[np.void]:
        """A record for each step of the Lund declustering: event, depth, eta, kt and z. The primary
        plane has depth 0."""
        found = np.zeros(len(self.partons) - 2 * len(self), EMISSION)
        c.shs_events_decluster(self._handle, found.ctypes.data)
        return found


def generate(events: int, *, first: int = 0, threads: int = 0, **settings: Setting) -> Events:
    """Showers the events from number `first` on. `threads=0` uses all cores.

    With the setting `edit` they are futures of the one event `first`."""
    pointer = run(c.shs_generator_generate, settings, events, first, threads)
    return Events(Owned(pointer, c.shs_events_free), whole(first), settings)
