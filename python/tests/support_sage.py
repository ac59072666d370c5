"""The names of a Sage session, which passagemath divides among its distributions."""

from passagemath_flint import NumberField, QuadraticField
from passagemath_modules import BinaryQF, vector
from passagemath_pari import GF, QQ, RDF, ZZ, PolynomialRing, pari, polygen, prod

__all__ = [
    "GF",
    "QQ",
    "RDF",
    "ZZ",
    "BinaryQF",
    "NumberField",
    "PolynomialRing",
    "QuadraticField",
    "pari",
    "polygen",
    "prod",
    "vector",
]
