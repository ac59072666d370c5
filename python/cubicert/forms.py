"""The results about forms, their orbits and their ideals."""

from __future__ import annotations

from . import _printed
from .groups import ClassGroup
from .result import AboutForms, AboutRing, forms_of, pairs_of, quadruple_of, ring_of
from .values import Element, Form, Ideal, Pair, QuadraticRing, Quadruple


class CubicForm(AboutRing):
    """A binary cubic form, with its ring and its balanced quadruple."""

    @property
    def form(self) -> Form:
        """[a, b, c, d], for ax³ + 3bx²y + 3cxy² + dy³."""
        return _printed.elements(self._facts["form"])

    @property
    def projective(self) -> bool:
        """Whether its Hessian is primitive."""
        return self._holds("projective")

    @property
    def reducible(self) -> bool:
        """Whether it has a zero over K."""
        return self._holds("reducible")

    @property
    def quadruple(self) -> Quadruple:
        """Its balanced quadruple."""
        return quadruple_of(self._facts)

    def _shown(self) -> tuple[str, ...]:
        return ("form", "disc", "projective", "reducible")


class UnderGroup(AboutForms):
    """A result about forms under GL(R⊕𝔞) or SL(R⊕𝔞)."""

    @property
    def group(self) -> str:
        """Either "gl" or "sl"."""
        return str(self._facts["group"])

    @property
    def plain(self) -> bool:
        """Whether [a, b, c, d] is ax³ + bx²y + cxy² + dy³ here, with no factors 3."""
        return self._holds("plain")

    @property
    def forms(self) -> list[Form]:
        """The forms that were compared."""
        return forms_of(self._facts, "members")


class Equivalence(UnderGroup):
    """Whether two forms are in one orbit. It is true or false as they are."""

    @property
    def equivalent(self) -> bool:
        """The answer. Either is proved."""
        return bool(self._facts["kind"] == "EQUIVALENT")

    @property
    def matrix(self) -> list[list[Element]] | None:
        """The rows of an M for which the second form is the first at (X, Y)M, over det M."""
        rows = ("top_row", "bottom_row")
        return [_printed.elements(self._facts[row]) for row in rows] if self else None

    def __bool__(self) -> bool:
        return self.equivalent

    def _shown(self) -> tuple[str, ...]:
        return ("forms", "group", *["plain"] * self.plain, "equivalent", "matrix")


class Reduction(Equivalence):
    """A form and a small one in its orbit. What is proved is that they are equivalent."""

    @property
    def reduced(self) -> Form:
        """The small form."""
        return self.forms[1]

    def _shown(self) -> tuple[str, ...]:
        return ("reduced", "group", *["plain"] * self.plain, "matrix")


class Classification(UnderGroup):
    """The orbits into which some forms fall."""

    @property
    def orbits(self) -> int:
        """Their number."""
        return len(self._facts.get("orbits", []))

    @property
    def representatives(self) -> list[Form]:
        """One form of each."""
        return forms_of(self._facts, "orbits")

    @property
    def members(self) -> list[int]:
        """The orbit of each of `forms`, numbered from 1 as in the theorem."""
        return [int(item["orbit"]) for item in self._facts.get("members", [])]

    def _shown(self) -> tuple[str, ...]:
        return ("group", *["plain"] * self.plain, "orbits", "members")


class Orbits(Classification, AboutRing):
    """Every projective orbit of a quadratic order."""

    _class_group: ClassGroup

    @property
    def class_group(self) -> ClassGroup:
        """The theorem before it in the certificate, which shows that the list is complete."""
        return self._class_group

    def _shown(self) -> tuple[str, ...]:
        return ("disc", "group", "orbits", *["members"] * bool(self.members))


class Composition(AboutRing):
    """The sum of two projective forms in the group H(S)."""

    @property
    def terms(self) -> list[Form]:
        """The two forms."""
        return forms_of(self._facts, "terms")[:2]

    @property
    def form(self) -> Form:
        """Their sum."""
        return forms_of(self._facts, "terms")[2]

    @property
    def quadruples(self) -> list[Quadruple]:
        """Those of the terms, and that of the sum."""
        return [quadruple_of(item) for item in self._facts["terms"]]

    @property
    def kappa(self) -> Pair:
        """κ, with I₃ = κI₁I₂."""
        return pairs_of(self._facts, "kappa")[0]

    def _shown(self) -> tuple[str, ...]:
        return ("terms", "form")


class Inversion(Composition):
    """A form and its inverse, whose sum is the zero of H(S)."""

    @property
    def inverse(self) -> Form:
        """The inverse."""
        return self.terms[1]

    def _shown(self) -> tuple[str, ...]:
        return ("inverse",)


class Isomorphism(AboutRing):
    """Whether two quadratic rings are isomorphic over R. It is true or false as they are."""

    @property
    def other(self) -> QuadraticRing:
        """The second ring."""
        return ring_of(self, self._facts["second"][0])

    @property
    def isomorphic(self) -> bool:
        """The answer. Either is proved."""
        return self.image is not None

    @property
    def image(self) -> Pair | None:
        """Where an isomorphism takes the first ring's ξ, in terms of the second's."""
        return next(iter(pairs_of(self._facts, "image")), None)

    def __bool__(self) -> bool:
        return self.isomorphic

    def _shown(self) -> tuple[str, ...]:
        return ("isomorphic",)


class QuadraticForm(AboutRing):
    """An ideal I = Rα + 𝔟β of S, and its binary quadratic form."""

    @property
    def form(self) -> Form:
        """[p, q, r], for px² + qxy + ry²."""
        return _printed.elements(self._facts["form"])

    @property
    def primitive(self) -> bool:
        """Whether the form is primitive, and so I is invertible."""
        return self._holds("primitive")

    @property
    def generators(self) -> list[Pair]:
        """Generators of I over S."""
        return pairs_of(self._facts, "generators")

    @property
    def basis(self) -> list[Pair]:
        """α and β."""
        return pairs_of(self._facts, "alpha") + pairs_of(self._facts, "beta")

    @property
    def ideal_b(self) -> Ideal:
        """𝔟."""
        return _printed.elements(self._facts["class"])

    def _shown(self) -> tuple[str, ...]:
        return ("form", "disc", "primitive")


class LocalData(AboutForms):
    """A cubic form at each place."""

    @property
    def form(self) -> Form:
        """[a, b, c, d], for ax³ + 3bx²y + 3cxy² + dy³."""
        return _printed.elements(self._facts["form"])

    @property
    def positive(self) -> list[bool]:
        """Whether Δ > 0 at each real place, by increasing root of the field's polynomial."""
        return [item["positive"] == "true" for item in self._facts.get("places", [])]

    @property
    def stabilizers(self) -> list[int]:
        """The order of its stabilizer at each real place, and then at each complex one."""
        return _printed.integers(self._facts["stabilizers"])

    @property
    def nonprojective_primes(self) -> list[Ideal]:
        """The primes of R at which it is not projective."""
        return [_printed.elements(text) for text in _printed.split(self._facts["primes"], ", ")]

    def _shown(self) -> tuple[str, ...]:
        return ("form", "stabilizers", "nonprojective_primes")
