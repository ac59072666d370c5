"""The results about class groups."""

from __future__ import annotations

import math

from . import _printed
from .result import AboutRing, Result, forms_of, ring_of
from .values import Element, Form, Ideal, IdealPower, QuadraticRing


class ClassGroup(Result):
    """The class group Cl(S/R) of a quadratic order S, or a ray class group of K itself.

    Cl(S/R) is the kernel of the norm from Cl(S) to Cl(R), so over Z it is Cl(S). A group is the
    list of its invariants, largest first. None means that the theorem does not say.
    """

    @property
    def rank(self) -> int:
        """The exact 3-rank."""
        return int(self._facts["rank"])

    @property
    def sylow(self) -> list[int] | None:
        """The 3-Sylow subgroup, unless that was out of reach or `rank_only` was asked for."""
        return self._invariants("sylow")

    @property
    def sylow_generators(self) -> list[Form | list[IdealPower]] | None:
        """A binary quadratic form or a product of ideals for each invariant of `sylow`.

        It is the 3-parts of their classes that make a basis. Ideals are those of the maximal order
        of L, or of R if there is no S. The theorem says how they give classes of Cl(S/R).
        """
        if "sylow" not in self._facts:
            return None
        return [
            _printed.elements(item["form"])
            if item.get("is_form") == "true"
            else _printed.product(item["form"], has_pairs="trace" in self._facts)
            for item in self._facts.get("basis", [])
        ]

    @property
    def class_group(self) -> list[int] | None:
        """The whole class group, for the maximal order of an imaginary quadratic field."""
        return self._invariants("class_group")

    @property
    def class_number(self) -> int | None:
        """The order of `class_group`."""
        invariants = self.class_group
        return None if invariants is None else math.prod(invariants)

    @property
    def class_group_generators(self) -> list[Form] | None:
        """A binary quadratic form for each invariant of `class_group`."""
        return forms_of(self._facts, "factors") if "class_group" in self._facts else None

    @property
    def absolute_sylow(self) -> list[int] | None:
        """The 3-Sylow subgroup of Cl(S). Over a field other than Q it needs `absolute`."""
        return self._invariants("absolute_sylow")

    @property
    def base_sylow(self) -> list[int] | None:
        """The 3-Sylow subgroup of Cl(R), likewise."""
        return self._invariants("base_sylow")

    @property
    def jacobian_rank(self) -> int | None:
        """The 3-rank of the Jacobian, for a maximal order over F_q[t]."""
        return self._count("jacobian_rank")

    @property
    def ring(self) -> QuadraticRing | None:
        """S. It is None, as is all that needs it, for a class group of K itself."""
        return ring_of(self, self._facts) if "trace" in self._facts else None

    @property
    def ideal(self) -> Ideal | None:
        """The 𝔞 of S = R + 𝔞ξ."""
        ring = self.ring
        return None if ring is None else ring.ideal

    @property
    def disc(self) -> Element | None:
        """Δ. The discriminant of S is Δ𝔞²."""
        return self._element("disc")

    @property
    def radicand(self) -> Element | None:
        """An element D with L = K(√D), except in characteristic 2."""
        return self._element("radicand")

    @property
    def conductor(self) -> Ideal:
        """The conductor of S, or the modulus of the ray class group."""
        return _printed.elements(self._facts["conductor_tuple"])

    @property
    def maximal(self) -> bool | None:
        """Whether S is the maximal order."""
        return self._holds("maximal") if "maximal" in self._facts else None

    @property
    def forms(self) -> list[Form] | None:
        """A basis of H(S), the group of the projective SL-orbits of cubic forms."""
        return forms_of(self._facts, "forms") if "trace" in self._facts else None

    @property
    def sl_orbits(self) -> int | None:
        """The number of projective orbits under SL(R⊕𝔞)."""
        return self._count("sl_orbits")

    @property
    def gl_orbits(self) -> int | None:
        """The number under GL(R⊕𝔞)."""
        return self._count("gl_orbits")

    @property
    def unit_exponent(self) -> int | None:
        """What units add to the 3-rank, to give the dimension of H(S)."""
        return self._count("unit_exponent")

    @property
    def reducible_rank(self) -> int | None:
        """The dimension of the reducible forms in H(S)."""
        return self._count("reducible_rank")

    def _invariants(self, name: str) -> list[int] | None:
        text = self._facts.get(name)
        return None if text is None else _printed.integers(text)

    def _shown(self) -> tuple[str, ...]:
        modulus = ("conductor",) if self.conductor != [1] else ()
        ideal = ("ideal",) if self.ideal != [1] else ()
        absolute = ("absolute_sylow",) if self.absolute_sylow != self.sylow else ()
        return (*ideal, "disc", *modulus, "rank", "sylow", *absolute, "class_group")


class CubicFields(ClassGroup):
    """The cubic extensions of K whose normal closure holds L and is unramified over it."""

    @property
    def polynomials(self) -> list[str]:
        """A polynomial for each, in x, or in z if x is the field's letter."""
        return [item["cubic"] for item in self._facts.get("cubics", [])]

    @property
    def coefficients(self) -> list[list[Element]]:
        """The coefficients of each polynomial, with the constant term first."""
        letter = "z" if self._facts.get("generator") == "x" else "x"
        return [_printed.coefficients(text, letter, 3) for text in self.polynomials]

    def _shown(self) -> tuple[str, ...]:
        return ("disc", "rank", "polynomials")


class LowerBound(AboutRing):
    """A lower bound for the 3-rank of Cl(S/R). It has no `rank`, since it proves none."""

    @property
    def least_rank(self) -> int | None:
        """The bound. A checked result always has it."""
        return self._count("rank")

    @property
    def forms(self) -> list[Form]:
        """The independent elements of H(S) that show it."""
        return forms_of(self._facts, "forms")

    def _shown(self) -> tuple[str, ...]:
        return ("disc", "least_rank")


class Shard(Result):
    """One part of the proof of a class group. `check` proves the rank when it has them all."""

    @property
    def range(self) -> tuple[int, int] | None:
        """The first and last prime number of its steps, if it is checked."""
        facts = self._facts
        return (int(facts["from"]), int(facts["to"])) if "from" in facts else None

    @property
    def bound(self) -> int | None:
        """The whole proof has the steps from 1 to this."""
        return self._count("bound")

    def _is_of(self, union: Result) -> bool:
        facts = {**union._facts, "kind": "SHARD"}
        return all(self._facts.get(name) == fact for name, fact in facts.items())

    def _shown(self) -> tuple[str, ...]:
        return ("range", "bound")
