"""Numbers, sums and lists as text that the kernel reads: see `docs/notation.md`."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from .errors import InputError


def integer(value: int) -> str:
    """An integer in decimal, which Python refuses to write at once if it is long."""
    bits = value.bit_length()
    if bits < 2000:
        return str(value)
    if bits > 100_000:
        raise InputError(f"an integer has {bits} bits, and the limit is 20,000 digits")
    digits = bits // 7
    high, low = divmod(abs(value), 10**digits)
    return "-" * (value < 0) + integer(high) + integer(low).zfill(digits)


def fraction(numerator: int, denominator: int) -> str:
    """A rational number."""
    return integer(numerator) + ("" if denominator == 1 else f"/{integer(denominator)}")


def polynomial(coefficients: Sequence[str], letter: str) -> str:
    """The sum with these coefficients, of which the constant term is the first."""
    terms = []
    for power, coefficient in enumerate(coefficients):
        factor = coefficient if coefficient.removeprefix("-").isdigit() else f"({coefficient})"
        monomial = letter if power == 1 else f"{letter}^{power}"
        if coefficient != "0":
            terms.append(f"{factor}*{monomial}".removeprefix("1*") if power else factor)
    return " + ".join(reversed(terms)).replace("+ -", "- ") or "0"


def listed(entries: Iterable[str], brackets: str) -> str:
    """A list, in which a comma within an entry cannot make two of it."""
    entries = (f"({entry})" if "," in entry else entry for entry in entries)
    return brackets[0] + ", ".join(entries) + brackets[1]
