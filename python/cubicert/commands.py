"""A function for each subcommand of `certify` that makes a claim.

Each certifies its answer and checks the certificate before it returns. `cubicert.options` describes
the keywords that they share.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, Literal

from . import _text
from ._jobs import Job, R, command
from ._setting import entries, system, text
from .errors import InputError
from .forms import (
    Classification,
    Composition,
    CubicForm,
    Equivalence,
    Inversion,
    Isomorphism,
    LocalData,
    Orbits,
    QuadraticForm,
    Reduction,
)
from .groups import ClassGroup, CubicFields, LowerBound, Shard
from .options import FormOptions, Options, RingOptions
from .tables import Table
from .values import QuadraticRing

if TYPE_CHECKING:
    from typing_extensions import Unpack

Group = Literal["gl", "sl"]


@command(RingOptions)
def class_group(
    ring: Any = None,
    *,
    absolute: bool = False,
    rank_only: bool = False,
    assume_grh: bool = False,
    **options: Unpack[RingOptions],
) -> Job[ClassGroup]:
    """The 3-class group of a quadratic order S, or of a number field.

    `ring` is a discriminant, an order, or a field of any degree. Or name S by `disc`, `poly` or
    `radicand`, over the base `field`: the group is then Cl(S/R), and `absolute` adds Cl(S) and
    Cl(R). With `field` and no S it is the class group of K, or with `conductor` a ray class group.
    The maximal order of an imaginary quadratic field also gets its whole class group.

    `rank_only` skips the search for the 3-Sylow subgroup. `assume_grh` reaches larger fields over a
    number ring, and shows in the result.

    >>> group = class_group(disc=-3299)
    >>> group.rank, group.sylow
    (2, [9, 3])
    >>> class_group(field="y^3 - 91").sylow
    [3, 3]
    """
    job = Job("class-group", ClassGroup, options)
    job.read_ring(ring)
    job.switch_on(absolute=absolute, rank_only=rank_only, assume_grh=assume_grh)
    return job


@command(RingOptions)
def class_group_shard(
    shard: tuple[int, int] | str,
    ring: Any = None,
    *,
    absolute: bool = False,
    rank_only: bool = False,
    **options: Unpack[RingOptions],
) -> Job[Shard]:
    """The I-th of N parts of a long proof over a number field, for a `shard` (I, N) or "I/N".

    The rest is as for `class_group`. Given all N parts, `check` ends with the class group.

    >>> shards = [class_group_shard((i, 2), field="y^2 + 5", radicand="y + 50002") for i in (1, 2)]
    >>> check(shards)[-1].rank
    0
    """
    job = Job("class-group", Shard, options)
    job.read_ring(ring)
    job.switch_on(absolute=absolute, rank_only=rank_only)
    job.values["shard"] = _two_numbers(job, shard, "shard", "/")
    return job


@command(RingOptions)
def cubic_fields(
    ring: Any = None,
    *,
    rank_only: bool = False,
    assume_grh: bool = False,
    **options: Unpack[RingOptions],
) -> Job[CubicFields]:
    """The cubic fields of the unramified cyclic cubic extensions of a quadratic field.

    Name its maximal order as for `class_group`.

    >>> cubic_fields(disc=-23).polynomials
    ['x^3 - x^2 + 1']
    """
    job = Job("cubic-fields", CubicFields, options)
    job.read_ring(ring)
    job.switch_on(rank_only=rank_only, assume_grh=assume_grh)
    return job


@command(RingOptions)
def lower_bound(
    ring: Any = None,
    forms: Iterable[Any] = (),
    *,
    pairs: Iterable[Any] = (),
    points: Iterable[Any] = (),
    **options: Unpack[RingOptions],
) -> Job[LowerBound]:
    """A lower bound for the 3-rank, at any size, from classes that you have.

    `forms` are cubic, or over Z quadratic and of order 3. `pairs` are (I, δ) with I³ = δS, written
    as for `quadruple`. `points` are (x, y) on y² = x³ + D, for the radicand or discriminant D.

    >>> lower_bound(-3299, [[1, 3, -6, -7], [2, 5, -1, -6]]).least_rank
    2
    """
    job = Job("lower-bound", LowerBound, options)
    pairs = [_two(pair, "a pair") for pair in entries(pairs, "pairs")]
    if pairs:
        ring = _ring_or_that_of(pairs[0][0], ring, job)
    job.read_ring(ring, needs_basis=bool(pairs))
    setting = job.setting
    job.lists["forms"] = _forms(job, forms)
    job.lists["pairs"] = [
        [setting.ideal_of_s(ideal, "I"), setting.element_of_l(delta, "δ")] for ideal, delta in pairs
    ]
    job.lists["points"] = [_point(job, point) for point in entries(points, "points")]
    return job


@command(RingOptions)
def orbits(
    ring: Any = None,
    forms: Iterable[Any] = (),
    *,
    group: Group = "gl",
    **options: Unpack[RingOptions],
) -> Job[Orbits]:
    """Every projective orbit of a quadratic order, and the orbit of each of `forms`.

    >>> orbits(-23, group="sl").representatives
    [[0, 1, 1, -5], [1, 1, -1, -2], [1, -1, -1, 2]]
    """
    job = Job("orbits", Orbits, options)
    job.read_ring(ring)
    job.values["group"] = text(group, "group")
    job.lists["forms"] = _forms(job, forms)
    return job


@command(FormOptions)
def form(form: Any, **options: Unpack[FormOptions]) -> Job[CubicForm]:
    """A form's balanced quadruple, and whether the form is projective and reducible.

    A list [a, b, c, d] is ax³ + 3bx²y + 3cxy² + dy³. A polynomial is read as it is written.

    >>> result = form([1, 1, -1, -2])
    >>> result.disc, result.projective, result.reducible
    (-23, True, False)
    """
    return _about_forms("form", CubicForm, options, form=form)


@command(RingOptions)
def quadruple(
    generators: Any,
    delta: Any,
    s: Any = None,
    *,
    ring: Any = None,
    **options: Unpack[RingOptions],
) -> Job[CubicForm]:
    """The form of the balanced quadruple (S, I, δ, s), where `generators` generate I over S.

    I and δ may be Sage's, and S is then by default the ring of I. In text, the second letter stands
    for a root of `poly`, or for the square root of `disc` or `radicand`. Without `s`, a cube root
    of N(δ) is taken.

    >>> quadruple("(2, x)", "2 - x", poly="x^2 - x + 6").form
    [1, 1, -1, -2]
    """
    job = _about_ideal("quadruple", CubicForm, options, generators, ring)
    job.values["delta"] = job.setting.element_of_l(delta, "delta")
    if s is not None:
        job.values["s"] = job.setting.element(s, "s")
    return job


@command(FormOptions)
def equivalent(
    first: Any,
    second: Any,
    *,
    group: Group = "gl",
    plain: bool = False,
    **options: Unpack[FormOptions],
) -> Job[Equivalence]:
    """Whether two forms are in one orbit. With `plain`, a list has no factors 3 left out.

    >>> bool(equivalent([1, 1, -1, -2], [-1, 1, 1, -2], group="sl"))
    False
    """
    job = _about_forms("equivalent", Equivalence, options, first=first, second=second)
    return _under(job, group, plain)


@command(FormOptions)
def classify(
    forms: Iterable[Any],
    *,
    group: Group = "gl",
    plain: bool = False,
    **options: Unpack[FormOptions],
) -> Job[Classification]:
    """The orbits into which a list of forms falls. `plain` is as for `equivalent`.

    >>> classify([[1, 1, -1, -2], [1, 2, 2, -1], [-1, 1, 1, -2]], group="sl").members
    [1, 1, 2]
    """
    job = _about_forms("classify", Classification, options)
    job.lists["forms"] = _forms(job, forms)
    return _under(job, group, plain)


@command(FormOptions)
def reduce(
    form: Any, *, group: Group = "sl", plain: bool = False, **options: Unpack[FormOptions]
) -> Job[Reduction]:
    """A small form in the same orbit; over Z, the canonical one. `plain` is as for `equivalent`.

    >>> reduce([3307, 2414, 1762, 1286]).reduced
    [2, -2, 2, -5]
    """
    return _under(_about_forms("reduce", Reduction, options, form=form), group, plain)


@command(FormOptions)
def compose(first: Any, second: Any, **options: Unpack[FormOptions]) -> Job[Composition]:
    """The sum of two projective forms of one discriminant.

    >>> compose([1, 1, -1, -2], [1, 1, -1, -2]).form
    [1, -1, -1, 2]
    """
    return _about_forms("compose", Composition, options, first=first, second=second)


@command(FormOptions)
def invert(form: Any, **options: Unpack[FormOptions]) -> Job[Inversion]:
    """The inverse of a projective form.

    >>> invert([1, 1, -1, -2]).inverse
    [-1, 1, 1, -2]
    """
    return _about_forms("invert", Inversion, options, form=form)


@command(FormOptions)
def local(form: Any, **options: Unpack[FormOptions]) -> Job[LocalData]:
    """A form's orbit at each infinite place, and the primes where it is not projective.

    >>> local([0, 2, 0, "2*y"], field="y^2 - 2").stabilizers
    [6, 2]
    """
    return _about_forms("local", LocalData, options, form=form)


@command(FormOptions)
def isomorphic(
    first: Any, second: Any, *, second_ideal: Any = None, **options: Unpack[FormOptions]
) -> Job[Isomorphism]:
    """Whether two quadratic rings are isomorphic over R.

    Each is a discriminant, a monic quadratic, a Sage order or the `ring` of a result. For the first
    two kinds `ideal` is 𝔞, and `second_ideal` is the second ring's if that differs.

    >>> bool(isomorphic(-23, "x^2 + x + 6"))
    True
    """
    job = Job("isomorphic", Isomorphism, options)
    given = options.get("ideal")
    for name, ring, key, ideal in (
        ("second", second, "second-ideal", given if second_ideal is None else second_ideal),
        ("first", first, "ideal", given),
    ):
        if isinstance(ring, QuadraticRing) or (
            system(ring) == "sage" and job.setting.sage.is_ring(ring)
        ):
            if ideal is not None:
                raise InputError(f"the {name} ring has its own ideal, so it takes no other")
            named = job.setting.ring(ring, may_be_any_field=False, needs_basis=True)
            job.values[name], job.values[key] = named["poly"], named["ideal"]
            # It is the first ring that the result converts to Sage.
            if name == "second" and job.setting.sage_reader:
                job.setting.sage_reader.forget_ring()
        else:
            job.values[key] = job.setting.ideal(1 if ideal is None else ideal, "the ideal")
            job.values[name] = job.setting.disc_or_polynomial(ring, f"the {name} ring")
    return job


@command(RingOptions)
def ideal_to_form(
    generators: Any, *, ring: Any = None, **options: Unpack[RingOptions]
) -> Job[QuadraticForm]:
    """The binary quadratic form of an ideal of S, which is written as for `quadruple`.

    >>> ideal_to_form("(2, x)", poly="x^2 - x + 6").form
    [2, 1, 3]
    """
    return _about_ideal("ideal-to-form", QuadraticForm, options, generators, ring)


@command(FormOptions)
def form_to_ideal(
    form: Any, *, ideal_b: Any = None, **options: Unpack[FormOptions]
) -> Job[QuadraticForm]:
    """The ring, and its ideal Rα + 𝔟β, of a quadratic form [p, q, r]. `ideal_b` is 𝔟.

    >>> form_to_ideal([2, 1, 3]).basis
    [Pair(x=2, y=0), Pair(x=0, y=1)]
    """
    job = _about_forms("form-to-ideal", QuadraticForm, options, form=form)
    if ideal_b is not None:
        job.values["class"] = job.setting.ideal(ideal_b, "ideal_b")
    return job


@command(Options)
def table(
    first: int | str | None = None,
    last: int | str | None = None,
    *,
    max_norm: int | str | None = None,
    maximal: bool = False,
    signature: tuple[int, int] | None = None,
    counts_only: bool = False,
    shard: tuple[int, int] | str | None = None,
    **options: Unpack[Options],
) -> Job[Table]:
    """Every orbit, and the 3-rank of every order, in a range of discriminants or norms.

    Over Z it has first ≤ Δ ≤ last, and with `counts_only` stores no forms. Over a `field` it has
    N(Disc S) ≤ max_norm, and may keep only the `maximal` orders, or one `signature` of L.
    A `shard` (I, N) is the I-th of N parts.

    >>> [row.disc for row in table(-4000, -1).rows(min_rank=2, maximal=True)]
    [-3896, -3299]
    """
    job = Job("table", Table, options)
    if max_norm is None and (first is None or last is None):
        raise InputError("give the first and the last discriminant, or else max_norm")
    if max_norm is None and job.setting.field == "Q":
        job.setting.field = None
    for name, bound in (("from", first), ("to", last), ("max-norm", max_norm)):
        if bound is not None:
            job.values[name] = job.setting.element(bound, "a bound")
    if signature is not None:
        job.values["signature"] = _two_numbers(job, signature, "signature", ",")
    if shard is not None:
        job.values["shard"] = _two_numbers(job, shard, "shard", "/")
    job.switch_on(maximal=maximal, counts_only=counts_only)
    return job


def _about_forms(task: str, wanted: type[R], options: FormOptions, **forms: Any) -> Job[R]:
    job = Job(task, wanted, options)
    job.read_ideal()
    job.values.update({name: job.setting.form(form) for name, form in forms.items()})
    return job


def _about_ideal(task: str, wanted: type[R], options: RingOptions, ideal: Any, ring: Any) -> Job[R]:
    job = Job(task, wanted, options)
    job.read_ring(_ring_or_that_of(ideal, ring, job), needs_basis=True)
    job.values["generators"] = job.setting.ideal_of_s(ideal, "the ideal")
    return job


def _ring_or_that_of(ideal: Any, ring: Any, job: Job[Any]) -> Any:
    names = (job.options.get(name) for name in ("disc", "poly", "radicand"))
    if ring is None and system(ideal) == "sage" and all(name is None for name in names):
        return job.setting.sage.ring_of(ideal)
    return ring


def _under(job: Job[R], group: Group, plain: bool) -> Job[R]:
    job.values["group"] = text(group, "group")
    job.switch_on(plain=plain)
    return job


def _forms(job: Job[Any], forms: Iterable[Any]) -> list[str]:
    return [job.setting.form(form, "each of forms") for form in entries(forms, "forms")]


def _two(value: Any, name: str) -> Sequence[Any]:
    parts = entries(value, name)
    if len(parts) != 2:
        raise InputError(f"{name} has two entries, not {len(parts)}")
    return parts


def _point(job: Job[Any], point: Any) -> str:
    # A point of one of Sage's elliptic curves has three coordinates.
    coordinates = _two(point.xy() if hasattr(point, "xy") else point, "a point")
    return _text.listed((job.setting.element(each, "a point") for each in coordinates), "[]")


def _two_numbers(job: Job[Any], value: Any, name: str, separator: str) -> str:
    if isinstance(value, str):
        return text(value, name)
    return separator.join(job.setting.element(each, name) for each in _two(value, name))
