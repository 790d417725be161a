"""Final-state parton showers, with their whole history.

    import showerscope

    showerscope.event(3, shower="vincia")        # in a notebook, the explorer
    showerscope.generate(100_000).momenta        # NumPy arrays
    showerscope.analyse(1_000_000).histograms    # filled in C, on all cores

Settings are keywords with the command line's names, and `settings()` lists them. Energies are in
GeV. This is an independent implementation of published algorithms, not Pythia's Apollo or Vincia.
"""

from ._arrays import Events, generate
from ._event import Event, event
from ._explorer import Explorer
from ._library import Setting, settings, version
from ._result import Estimate, Histogram, LundPlane, Result, analyse

__version__ = version()
__all__ = ["Estimate", "Event", "Events", "Explorer", "Histogram", "LundPlane", "Result", "Setting",
           "analyse", "event", "generate", "settings"]
