"""The C library of src/api/showerscope.h."""

from __future__ import annotations

import ctypes
import json
import operator
import weakref
from concurrent.futures import ThreadPoolExecutor
from ctypes import POINTER, c_bool, c_char_p, c_double, c_int, c_int64, c_void_p
from pathlib import Path
from typing import Any, Callable, Mapping, Union
from urllib.parse import quote

import numpy as np

Setting = Union[str, int, float, bool]

PARTON = np.dtype([("pdg", "i4"), ("colour", "i4"), ("anticolour", "i4"),
                   ("e", "f8"), ("px", "f8"), ("py", "f8"), ("pz", "f8")], align=True)


class Order(ctypes.Structure):
    _fields_ = [("first", c_int64), ("count", c_int64), ("threads", c_int),
                ("is_stopped", POINTER(c_int))]


_ERROR = POINTER(c_void_p)
_SIGNATURES: dict[str, tuple[Any, ...]] = {
    "shs_version": (c_char_p,),
    "shs_text_free": (None, c_void_p),
    "shs_settings_json": (c_void_p,),
    "shs_has_site": (c_bool,),
    "shs_generator_new": (c_void_p, c_char_p, _ERROR),
    "shs_generator_free": (None, c_void_p),
    "shs_generator_shower": (c_void_p, c_void_p, c_int64, _ERROR),
    "shs_generator_generate": (c_void_p, c_void_p, POINTER(Order), _ERROR),
    "shs_generator_analyse": (c_void_p, c_void_p, POINTER(Order), _ERROR),
    "shs_event_free": (None, c_void_p),
    "shs_event_branchings": (c_int, c_void_p),
    "shs_event_weight": (c_double, c_void_p),
    "shs_event_partons": (c_int, c_void_p, c_int),
    "shs_event_parton": (c_bool, c_void_p, c_int, c_int, c_void_p),
    "shs_event_hadrons": (c_int, c_void_p),
    "shs_event_hadron": (c_bool, c_void_p, c_int, c_void_p),
    "shs_event_json": (c_void_p, c_void_p),
    "shs_event_render": (c_bool, c_void_p, c_int, c_char_p, c_char_p, _ERROR),
    "shs_event_html": (c_void_p, c_void_p, c_char_p, _ERROR),
    "shs_events_free": (None, c_void_p),
    "shs_events_measure": (None, c_void_p, c_void_p),
    "shs_events_decluster": (None, c_void_p, c_void_p),
}

c = ctypes.CDLL(str(Path(__file__).with_name("libshowerscope.so")))
for _name, (_result, *_arguments) in _SIGNATURES.items():
    getattr(c, _name).restype = _result
    getattr(c, _name).argtypes = _arguments


def take_text(pointer: int) -> str:
    """Copies a text of the library's, and frees it."""
    try:
        return ctypes.string_at(pointer).decode()
    finally:
        c.shs_text_free(pointer)


def call(function: Callable[..., int], *arguments: object) -> int:
    """Calls one that may fail, and raises its message."""
    error = c_void_p()
    result = function(*arguments, ctypes.byref(error))
    if error.value:
        message = take_text(error.value)
        raise (OSError if message.startswith("cannot write") else ValueError)(message)
    return result


class Owned:
    """A pointer that is freed with this object."""

    def __init__(self, pointer: int, free: Callable[[int], None]) -> None:
        self._as_parameter_ = c_void_p(pointer)
        self.address = pointer
        weakref.finalize(self, free, pointer)


def whole(number: float, bits: int = 64) -> int:
    """ctypes would wrap a number that is too large. Held to its range, the library refuses it."""
    exact: Any = int(number) if isinstance(number, float) and number.is_integer() else number
    return max(-1, min(operator.index(exact), (1 << (bits - 1)) - 1))


def query(values: Mapping[str, Setting]) -> str:
    def text(value: Setting) -> str:
        is_switch = isinstance(value, (bool, np.bool_))
        return ("on" if value else "off") if is_switch else quote(str(value), safe="")

    return "&".join(f"{quote(name.replace('_', '-'), safe='')}={text(value)}"
                    for name, value in values.items())


def generator(values: Mapping[str, Setting]) -> Owned:
    if "event" in values:
        raise ValueError("event: give it as the number of event(), or as `first`")
    return Owned(call(c.shs_generator_new, query(values).encode()), c.shs_generator_free)


def run(function: Callable[..., int], values: Mapping[str, Setting], count: int, first: int,
        threads: int) -> int:
    """Makes many events on another thread, so that Ctrl-C can stop them."""
    is_stopped = c_int(0)
    order = Order(whole(first), whole(count), whole(threads, 32), ctypes.pointer(is_stopped))
    with ThreadPoolExecutor(1) as pool:
        try:
            return pool.submit(call, function, generator(values), order).result()
        finally:
            is_stopped.value = 1


def version() -> str:
    return str(c.shs_version().decode())


def settings() -> dict[str, dict[str, Any]]:
    """Each setting's type, default, range and help, by its keyword."""
    rows = json.loads(take_text(c.shs_settings_json()))
    return {row["name"].replace("-", "_"): row for row in rows if row["name"] != "event"}
