"""The explorer in a notebook's frame."""

from __future__ import annotations

from dataclasses import dataclass
from html import escape

STEPS_ONLY = ("This copy of Showerscope was built without its engine for browsers, so the frame "
              "holds this event's steps alone, and skips some if the event is very large. "
              "For the rest, use explorer(site=ADDRESS).")


@dataclass(frozen=True, repr=False)
class Explorer:
    """As the last line of a cell, it shows itself."""

    html: str

    def _repr_html_(self) -> str:
        return self.html

    def __repr__(self) -> str:
        return "<Showerscope's explorer; a notebook shows it>"


def _frame(source: str, height: int) -> str:
    return (f'<iframe title="Showerscope" width="100%" height="{int(height)}" allow="fullscreen" '
            f'style="border: 0" {source}></iframe>')


def link_to(site: str, query: str, height: int) -> Explorer:
    return Explorer(_frame(f'src="{escape(site.partition("?")[0])}?{escape(query)}"', height))


def page_of(page: str, height: int, is_live: bool) -> Explorer:
    note = "" if is_live else f"<p><small>{escape(STEPS_ONLY)}</small></p>"
    return Explorer(_frame(f'srcdoc="{escape(page)}"', height) + note)
