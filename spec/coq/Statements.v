(** The final statements. A referee reads this file, and need read no proof.

    Each notion is spelled out here, and Coq checks that the proofs use the same. Only the functions
    that transcribe the checker are elsewhere. [prime] is the standard library's, [(d | n)] says
    that d divides n, and [/] and [Z.sqrt] round down. *)

Require Import ZArith Znumtheory List.
From Cubicert Require Count.Bound Table.
Local Open Scope Z_scope.

(** * The count of counting.md *)

Module Counting.
  (** aX² + bXY + cY². A reduced form is positive definite. *)
  Definition form : Type := Z * Z * Z.
  Definition disc '((a, b, c) : form) := b * b - 4 * a * c.
  Definition value '((a, b, c) : form) X Y := a * X * X + b * X * Y + c * Y * Y.
  Definition reduced '((a, b, c) : form) := - a < b <= a /\ (a < c \/ a = c /\ 0 <= b).
  Definition equivalent f g := exists p q r s,
    p * s - q * r = 1 /\ forall X Y, value g X Y = value f (p * X + q * Y) (r * X + s * Y).

  Definition squarefree n := forall d, 1 < d -> ~ (d * d | n).
  Definition fundamental D :=
    D mod 4 = 1 /\ squarefree D \/ exists d, D = 4 * d /\ (d mod 4 = 2 \/ d mod 4 = 3) /\ squarefree d.

  (** Each class of positive definite forms holds exactly one reduced form. *)
  Theorem reduced_exists : forall a b c,
    0 < a -> disc (a, b, c) < 0 -> exists g, reduced g /\ equivalent (a, b, c) g.
  Proof. exact Reduced.reduced_exists. Qed.

  Theorem reduced_unique : forall f g, reduced f -> reduced g -> equivalent f g -> f = g.
  Proof. exact Reduced.reduced_unique. Qed.

  (** The number of primes in the list [range 1 n], which is 1, …, n. *)
  Definition π n :=
    Z.of_nat (length (filter (fun p => if prime_dec p then true else false) (Routines.range 1 n))).

  (** The one hypothesis. If n ≥ (1 + 1/m)^j, then log n ≥ 2j/M. So Rosser and Schoenfeld's
      π(n) ≤ (n/log n)(1 + 3/(2 log n)) gives π(n) ≤ (nM/2j)(1 + 3M/4j), which is this. *)
  Definition prime_bound n m j :=
    let M := 2 * m + 1 in
    1 <= m -> 1 <= j -> (m + 1) ^ j <= n * m ^ j -> 8 * j * j * π n <= n * M * (4 * j + 3 * M).

  Theorem prime_bound_tested : forall n m j, n <= 2000 -> m <= 32 -> prime_bound n m j.
  Proof. exact PrimeBound.prime_bound_tested. Qed.

  (** [Count.count D y m] is the checker's U. It has a value just where rule H7 holds. *)
  Theorem count_admissible : forall D y m,
    (exists U, Count.count D y m = Some U) <-> 1 <= y <= Z.sqrt (- D / 3) /\ 1 <= m.
  Proof. exact Bound.count_admissible. Qed.

  (** Proposition 5: no list of distinct reduced forms of discriminant D is longer than U. *)
  Theorem count_bounds_forms : forall D y m U,
    (forall n m j, prime_bound n m j) -> fundamental D -> Count.count D y m = Some U ->
    forall forms, NoDup forms -> (forall f, In f forms -> reduced f /\ disc f = D) ->
    Z.of_nat (length forms) <= U.
  Proof. exact Bound.count_bounds_forms. Qed.

  (** That applies to a field of either sign: the checker counts for D itself, or for its mirror. *)
  Theorem counted_disc_fundamental : forall D,
    fundamental D -> Count.counted_disc D < 0 /\ fundamental (Count.counted_disc D).
  Proof. exact Discriminants.counted_disc_fundamental. Qed.
End Counting.

(** * The table over Z of tables.md *)

Module Tables.
  Import Forms Table.Loops.

  (** [Form a b c d] is aX³ + 3bX²Y + 3cXY² + dY³. A matrix of determinant det moves f to g. *)
  Definition value '(Form a b c d) X Y := a * X ^ 3 + 3 * b * X ^ 2 * Y + 3 * c * X * Y ^ 2 + d * Y ^ 3.
  Definition disc '(Form a b c d) := (b * c - a * d) ^ 2 - 4 * (b * b - a * c) * (c * c - b * d).
  Definition moves det f g := exists p q r s,
    p * s - q * r = det /\ forall X Y, value f (p * X + r * Y) (q * X + s * Y) = det * value g X Y.
  Definition equivalent f g := moves 1 f g \/ moves (-1) f g.

  (** A window is a range of Δ of one sign, within the checker's limit. *)
  Definition within '((low, high) : Z * Z) n := low <= n <= high.
  Definition is_window '((first, last) : Z * Z) :=
    1 <= first /\ last <= 10 ^ 12 \/ - 10 ^ 12 <= first /\ last <= -1.

  (** [visited window] lists the forms that the checker's loops visit, each with a number n.
      Every GL₂(Z)-orbit of the window has a form in that list, *)
  Theorem no_orbit_missed : forall window f, is_window window -> within window (disc f) ->
    exists g n, In (g, n) (visited window) /\ equivalent f g.
  Proof. exact Table.no_orbit_missed. Qed.

  (** and no two entries are in one orbit. *)
  Theorem no_orbit_twice : forall window, is_window window ->
    ForallOrdPairs (fun x y => ~ equivalent (fst x) (fst y)) (visited window).
  Proof. exact Table.no_orbit_twice. Qed.

  (** Each entry is in the window, and its orbit is n orbits under SL₂(Z). *)
  Theorem nothing_else : forall window f n, is_window window -> In (f, n) (visited window) ->
    within window (disc f) /\
    (n = 1 /\ (forall g, equivalent f g -> moves 1 f g) \/
     n = 2 /\ exists twin, equivalent f twin /\ ~ moves 1 f twin /\
                forall g, equivalent f g -> moves 1 f g \/ moves 1 twin g).
  Proof. exact Table.nothing_else. Qed.

  (** Two steps on the way. The domain is 0 ≤ Q ≤ P ≤ R, in the integers of Lemma C. *)
  Definition in_domain '(Form a b c d as f) :=
    (0 < a \/ a = 0 /\ 0 < b) /\
    (disc f < 0 -> 0 <= b * c - a * d <= b * b - a * c /\ b * b - a * c <= c * c - b * d) /\
    (0 < disc f -> 0 <= 9 * b * c - a * d <= (a - 3 * b) ^ 2 + 3 * a * c /\ a * a <= d * (d - 3 * b) + 3 * a * c).

  Theorem orbit_meets_domain : forall f, disc f <> 0 -> exists g, equivalent f g /\ in_domain g.
  Proof. exact Table.orbit_meets_domain. Qed.

  Theorem lemma_D : forall window a b c d,
    is_window window -> within window (disc (Form a b c d)) -> in_domain (Form a b c d) ->
    let bounds := new_bounds window in
    within (a_range bounds) a /\ within (b_range bounds a) b /\ within (c_range bounds a b) c.
  Proof. exact Table.lemma_D. Qed.
End Tables.
