"""cypari2's objects as text. The kernel reads what PARI prints, where that has one reading."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from . import _text
from .errors import InputError

if TYPE_CHECKING:
    from ._setting import Setting

_NUMBERS = ("t_INT", "t_FRAC")


def entries(value: Any, name: str) -> list[Any]:
    """The members of a vector."""
    if value.type() not in ("t_VEC", "t_COL", "t_VECSMALL"):
        raise TypeError(f"{name} must be a list, not PARI's {value.type()}")
    return list(value)


def is_field(value: Any) -> bool:
    """Whether it is an `nf` or a `bnf`, and not a structure that only holds one."""
    if value.type() != "t_VEC" or len(value) not in (9, 10):
        return False
    if len(value) == 10:
        return _is_a(value[0], "t_MAT") and is_field(value[6])
    return _is_a(value[0], "t_POL") and _is_a(value[1], "t_VEC") and _is_a(value[2], "t_INT")


def _is_a(value: Any, kind: str) -> bool:
    return bool(value.type() == kind)


def field(setting: Setting, value: Any) -> str:
    """The polynomial of K."""
    if is_field(value):
        setting.pari_field = value
        return str(value.nf_get_pol())
    if value.type() == "t_VEC" and all(entry.type() in _NUMBERS for entry in value):
        raise InputError("PARI's Vec starts with the leading coefficient; give the polynomial")
    if value.type() != "t_POL":
        raise TypeError("PARI's field must be a polynomial, an nf or a bnf")
    return _exact(value, "field")


def ring(setting: Setting, value: Any, may_be_any_field: bool) -> dict[str, str]:
    """The maximal order of an `nf`."""
    if setting.field is not None or setting.base is not None:
        raise InputError("an nf is a field over Q; to make it the base K, give it as field=")
    if value.nf_get_pol().poldegree() == 2:
        setting.field, setting.pari_extension = "Q", value
        return {"poly": str(value.nf_get_pol()), "maximal": "true"}
    if not may_be_any_field:
        raise InputError("the field is not quadratic; to make it the base K, give it as field=")
    setting.field = field(setting, value)
    return {}


def element(setting: Setting, value: Any, name: str) -> str:
    """An element of K. The kernel compares the modulus of a `Mod` with the field's polynomial."""
    if value.type() == "t_COL":
        if setting.pari_field is None:
            raise InputError(f"{name} is on an integral basis, so give its nf as field=")
        value = _in_algebra(setting.pari_field, value, name)
    if value.type() not in (*_NUMBERS, "t_POLMOD", "t_POL", "t_RFRAC", "t_INTMOD"):
        raise TypeError(f"{name} must be an element of the field, not PARI's {value.type()}")
    return polynomial(setting, value, name)


def polynomial(setting: Setting, value: Any, name: str) -> str:
    """A polynomial over K in any number of letters."""
    modulus = _modulus(value)
    if modulus is not None and setting.field is None:
        setting.field = _exact(modulus, name)
    return _exact(value, name)


def _modulus(value: Any) -> Any:
    """That of the first `Mod` in a polynomial."""
    if value.type() == "t_POL":
        moduli = (_modulus(coefficient) for coefficient in value.Vec())
        return next((modulus for modulus in moduli if modulus is not None), None)
    return value.mod() if value.type() == "t_POLMOD" else None


def _exact(value: Any, name: str) -> str:
    """Its text, unless some part would be read as another thing: a `quadgen` prints as a letter."""
    kind = value.type()
    if kind == "t_POL":
        parts = list(value.Vec())
    elif kind in ("t_POLMOD", "t_RFRAC"):
        parts = [value.component(1), value.component(2)]
    elif kind in (*_NUMBERS, "t_INTMOD"):
        parts = []
    else:
        raise TypeError(f"{name} must be made of integers, polynomials and Mod, not of {kind}")
    for part in parts:
        _exact(part, name)
    return str(value)


def form(setting: Setting, value: Any, name: str) -> str | None:
    """A `Qfb` or a polynomial, or None for what may be a list of coefficients."""
    if value.type() in ("t_QFB", "t_QFI", "t_QFR"):
        return _text.listed((str(value.component(index)) for index in (1, 2, 3)), "[]")
    return polynomial(setting, value, name) if value.type() == "t_POL" else None


def generators(nf: Any, value: Any, name: str) -> list[Any]:
    """Generators of an ideal of the maximal order of `nf`, which may be None."""
    is_prime = _is_a(value, "t_VEC") and len(value) == 5 and _is_a(value[1], "t_COL")
    if value.type() == "t_VEC" and not is_prime:
        return list(value)
    if value.type() != "t_MAT" and not is_prime:
        return [value]
    if nf is None:
        raise InputError(f"{name} is on an integral basis, so give its nf too, and no polynomial")
    degree = nf.nf_get_pol().poldegree()
    if not is_prime and list(value.matsize()) != [degree, degree]:
        raise InputError(f"{name} is not the matrix of an ideal of this field")
    # The columns of a matrix are a Z-basis.
    columns = [value[0], value[1]] if is_prime else [value[index] for index in range(len(value))]
    return [_in_algebra(nf, column, name) for column in columns]


def _in_algebra(nf: Any, value: Any, name: str) -> Any:
    if value.type() != "t_COL":
        return value
    if len(value) != nf.nf_get_pol().poldegree():
        raise InputError(f"{name} does not have the coordinates of an element of this field")
    return nf.nfbasistoalg(value)


def element_of_l(setting: Setting, value: Any, name: str) -> str:
    """An element of L, as a polynomial in a second letter."""
    if setting.pari_extension is not None:
        value = _in_algebra(setting.pari_extension, value, name)
        if value.type() == "t_POLMOD" and value.mod() == setting.pari_extension.nf_get_pol():
            value = value.lift()
    # A modulus here may be that of L, so it does not name K.
    return _exact(value, name)
