"""The keywords that functions share. Each may be left out, and None means the same."""

from __future__ import annotations

from typing import Any, Callable, TypedDict

from ._certificates import PathLike
from .progress import Progress


class RunOptions(TypedDict, total=False):
    """How any call runs."""

    threads: int | None
    """The most threads to use. The default is one for each core."""
    progress: bool | Callable[[Progress], object] | None
    """Whether to show progress, or a function to call with it. By default it is shown in a terminal
    or a notebook, after half a second."""
    time_limit: float | None
    """After this many seconds the work is stopped, and `TimeLimitError` is raised."""


class Options(RunOptions, total=False):
    """What every function that makes a certificate takes."""

    field: Any
    """The base field K: a polynomial, its coefficients, a name or a number field. The default is
    the field of the other values, or else Q."""
    check: bool | None
    """False skips the checker. The result then says that it is not checked."""
    output: PathLike | None
    """Where to save the certificate. A long one is written straight into that folder."""
    label: str | None
    """A name that the certificate keeps for `show`. It is in no theorem."""


class FormOptions(Options, total=False):
    """Those of a function about forms."""

    base: Any
    """Z, or for a function field a ring such as "F7[t]"."""
    ideal: Any
    """The fractional ideal 𝔞 of R. The default is R."""


class RingOptions(FormOptions, total=False):
    """Those of a function about a quadratic ring S = R + 𝔞ξ. Name S in one way."""

    disc: Any
    """S has this based discriminant."""
    poly: Any
    """ξ is a root of this monic quadratic."""
    radicand: Any
    """S is an order of K(√radicand), and 𝔞 is found."""
    conductor: Any
    """With `radicand`, the conductor of S. With no S, the modulus of a ray class group of K."""
    imaginary: bool | None
    """A positive discriminant or radicand stands for its negative."""
    maximal: bool | None
    """S is the maximal order of the algebra that is named."""
