"""What every result has."""

from __future__ import annotations

import html
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from . import _certificates, _printed
from ._certificates import Certificate, PathLike
from .values import Element, Ideal, Pair, QuadraticRing, Quadruple

if TYPE_CHECKING:
    from ._sage.origin import Origin
    from .sage import SageView

Facts = dict[str, Any]

_NOT_CHECKED = "NOT CHECKED. This is what the untrusted kernel says, and no theorem."


class Result:
    """A theorem that the checker has verified, unless `checked` is False.

    It prints as the theorem in full. Compare that with the one that you want.
    """

    def __init__(
        self,
        facts: Facts,
        text: object,
        checked: bool,
        certificates: tuple[Certificate, ...],
        claim: int = 0,
        origin: Origin | None = None,
    ) -> None:
        self._facts = facts
        self._text = text
        self._checked = checked
        # There are several for a union of shards.
        self._certificates = certificates
        self._claim = claim
        self._origin = origin

    @property
    def checked(self) -> bool:
        """Whether the checker has verified it. Then every value is read from the theorem."""
        return self._checked

    @property
    def theorem(self) -> str | None:
        """The theorem as `check` states it, or None if the result is not checked."""
        return str(self._text) if self._checked else None

    @property
    def assumes(self) -> list[str]:
        """The hypotheses: [] or ["GRH"]."""
        return ["GRH"] if self._holds("grh") else []

    @property
    def base(self) -> str:
        """Either "Z" or a ring such as "GF(7)[t]". R is its integral closure in K."""
        return str(self._facts["base"])

    @property
    def field(self) -> str | None:
        """The polynomial of K, in the letter that elements use; or "Q"; or None for F_q(t)."""
        return self._facts.get("field")

    @property
    def certificate(self) -> bytes:
        """The bytes of the whole certificate that it came from."""
        return self._one_certificate().read()

    @property
    def sha256(self) -> str:
        """The digest of `certificate`, as `check` and `sha256sum` print it."""
        return self._one_certificate().sha256

    def save(self, path: PathLike) -> None:
        """Write its certificate, whole or not at all. Only a certificate is ever replaced."""
        _certificates.save_together(self._certificates, path)

    def sage(self, field: Any = None) -> SageView:
        """Its values as Sage's objects, in the fields that the call was given.

        A result that was given none, such as one from `check`, makes its own. Pass your `field`
        to use that instead: it may be K, or the field of S.
        """
        from .sage import SageView

        return SageView(self, field)

    def _one_certificate(self) -> Certificate:
        if len(self._certificates) > 1:
            raise AttributeError("a union of shards has a certificate for each; `save` joins them")
        return self._certificates[0]

    def _holds(self, name: str) -> bool:
        return self._facts.get(name) == "true"

    def _count(self, name: str) -> int | None:
        text = self._facts.get(name)
        return None if text is None else _printed.integer(text)

    def _element(self, name: str) -> Element | None:
        text = self._facts.get(name)
        return None if text is None else _printed.element(text)

    def _shown(self) -> tuple[str, ...]:
        """The attributes that `repr` gives."""
        return ()

    def __str__(self) -> str:
        return str(self._text) if self._checked else f"{_NOT_CHECKED}\n{self._text}"

    def __repr__(self) -> str:
        names = ["base"] * (self.base != "Z") + ["field"] * (self.field != "Q") + [*self._shown()]
        values = [(name, getattr(self, name)) for name in names]
        shown = [f"{name}={_brief(value)}" for name, value in values if value is not None]
        status = "checked" if self._checked else "NOT CHECKED"
        status += ", assuming GRH" if self.assumes else ""
        return f"<{type(self).__name__} {', '.join(shown)}: {status}>"

    def _repr_html_(self) -> str:
        if not self._checked:
            colour, title = "#c62828", _NOT_CHECKED
        elif self.assumes:
            colour, title = "#b26a00", "Verified, assuming GRH"
        else:
            colour, title = "#2e7d32", "Verified"
        lines = str(self._text).split("\n")
        if len(lines) > 200:
            lines[100:-20] = [f"… and {len(lines) - 120} more lines, which print() shows …"]
        body = html.escape("\n".join(lines))
        return (
            f'<div class="tex2jax_ignore mathjax_ignore" style="border-left: 4px solid {colour}; '
            f'padding: 0.2em 0.8em"><strong style="color: {colour}">{title}</strong>'
            f'<div style="white-space: pre-wrap; overflow-wrap: anywhere">{body}</div></div>'
        )

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_text": str(self._text)}


class AboutForms(Result):
    """A result about the forms of one type 𝔞."""

    @property
    def ideal(self) -> Ideal:
        """𝔞. A form [a, b, c, d] has a ∈ 𝔞, b ∈ R, c ∈ 𝔞⁻¹ and d ∈ 𝔞⁻²."""
        return _printed.elements(self._facts["ideal_tuple"])


class AboutRing(AboutForms):
    """A result about one quadratic ring S = R + 𝔞ξ."""

    @property
    def ring(self) -> QuadraticRing:
        """S, with the ξ in which this result writes the elements of L."""
        return ring_of(self, self._facts)

    @property
    def disc(self) -> Element | None:
        """Δ, the discriminant of the polynomial of ξ. A checked result always has it."""
        return self._element("disc")


def ring_of(result: Result, facts: Facts) -> QuadraticRing:
    """The ring of these `facts`, over the base of `result`."""
    trace, norm = (_printed.element(facts[name]) for name in ("trace", "norm"))
    ideal = _printed.elements(facts["ideal_tuple"])
    return QuadraticRing(result.base, result.field, ideal, trace, norm)


def pairs_of(facts: Facts, name: str) -> list[Pair]:
    """The elements of L in the list of this `name`."""
    items = facts.get(name, [])
    return [Pair(_printed.element(item["x"]), _printed.element(item["y"])) for item in items]


def forms_of(facts: Facts, name: str) -> list[list[Element]]:
    """The forms in the list of this `name`."""
    return [_printed.elements(item["form"]) for item in facts.get(name, [])]


def quadruple_of(facts: Facts) -> Quadruple:
    """The balanced quadruple of these `facts`."""
    alpha, beta, delta = (pairs_of(facts, name)[0] for name in ("alpha", "beta", "delta"))
    index = _printed.element(facts["index"])
    return Quadruple(_printed.elements(facts["form"]), alpha, beta, delta, index)


def _brief(value: object) -> str:
    """The `repr` of a value, without the long numbers that Python refuses to print."""
    if isinstance(value, list):
        entries = [_brief(entry) for entry in value[:12]] + ["…"] * (len(value) > 12)
        return f"[{', '.join(entries)}]"
    if isinstance(value, (int, Fraction)):
        bits = max(value.numerator.bit_length(), value.denominator.bit_length())
        return str(value) if bits < 2000 else f"<{bits} bits>"
    return repr(value)
