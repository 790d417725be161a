"""One event, with its whole history."""

from __future__ import annotations

import json
import os
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._explorer import Explorer, link_to, page_of
from ._library import PARTON, Owned, Setting, c, call, generator, query, take_text, whole

HADRON = np.dtype([(name, "i4") for name in ("pdg", "parent", "children")] +
                  [(name, "f8") for name in "mass e px py pz t x y z".split()], align=True)


class Event:
    """Step 0 is the Born, and step n follows the nth branching. A negative step counts from the
    end. As the last line of a notebook's cell, it shows itself."""

    def __init__(self, number: int, settings: dict[str, Setting]) -> None:
        self._handle = Owned(call(c.shs_generator_shower, generator(settings), whole(number)),
                             c.shs_event_free)
        self.number = whole(number)
        self.settings = dict(settings)
        self.branchings: int = c.shs_event_branchings(self._handle)
        self.weight: float = c.shs_event_weight(self._handle)

    def _step(self, step: int) -> int:
        if not -self.branchings - 1 <= step <= self.branchings:
            raise IndexError(f"step: this event has the steps 0 to {self.branchings}")
        return step % (self.branchings + 1)

    def partons(self, step: int = -1) -> NDArray[np.void]:
        """Records of pdg, colour, anticolour, e, px, py and pz. A parton keeps its index."""
        step = self._step(step)
        found = np.zeros(c.shs_event_partons(self._handle, step), PARTON)
        for n in range(len(found)):
            c.shs_event_parton(self._handle, step, n, found[n:].ctypes.data)
        return found

    def hadrons(self) -> NDArray[np.void]:
        """With the setting `hadrons`: records of pdg, parent, children, mass, e, px, py, pz, and
        the t, x, y and z of its birth in mm. Those without children are the final state."""
        found = np.zeros(c.shs_event_hadrons(self._handle), HADRON)
        for n in range(len(found)):
            c.shs_event_hadron(self._handle, n, found[n:].ctypes.data)
        return found

    def to_json(self) -> str:
        """What `showerscope event --format json` prints, and the window opens."""
        return take_text(c.shs_event_json(self._handle))

    def history(self) -> dict[str, Any]:
        """The same as a dictionary: each step's partons, branching and vetoed trials."""
        return dict(json.loads(self.to_json()))

    def render(self, path: str | os.PathLike[str], view: str = "explore", step: int = -1) -> None:
        """Draws a view, such as "lund", or a screen into a .png, .svg or .pdf file."""
        number = step if step >= -1 else self._step(step)  # hadrons have steps of their own
        call(c.shs_event_render, self._handle, whole(number, 32), view.encode(), os.fsencode(path))

    def explorer(self, *, height: int = 680, site: str | None = None, **view: Setting) -> Explorer:
        """The explorer, open on this event. `view` is as in a link: screen="compare", step=3.

        `site` is the address of a published site, to show in place of a copy in the notebook.
        """
        if site is not None:
            return link_to(site, query({**self.settings, "event": self.number, **view}), height)
        return page_of(take_text(call(c.shs_event_html, self._handle, query(view).encode())),
                       height, is_live=c.shs_has_site())

    def _repr_html_(self) -> str:
        return self.explorer()._repr_html_()

    def __reduce__(self) -> tuple[type[Event], tuple[int, dict[str, Setting]]]:
        return Event, (self.number, self.settings)

    def __repr__(self) -> str:
        words = "".join(f", {name}={value!r}" for name, value in self.settings.items())
        return f"showerscope.event({self.number}{words})"


def event(number: int = 0, **settings: Setting) -> Event:
    """The settings and the number alone decide the event."""
    return Event(number, settings)
