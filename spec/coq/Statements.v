(** The final statements. A referee reads this file, and need read no proof.

    Each notion is spelled out here, and Coq checks that the proofs use the same. Only the functions
    that transcribe the checker are elsewhere. [prime] is the standard library's, [(d | n)] says
    that d divides n, and [/] and [Z.sqrt] round down. *)

Require Import ZArith Znumtheory List.
From Cubicert Require Count.Bound.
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
