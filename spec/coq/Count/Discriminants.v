(** Fundamental discriminants, and the mirror of a real field. *)

Require Import Lia Znumtheory.
From Cubicert Require Export Count.
Local Open Scope Z_scope.

Definition squarefree (n : Z) : Prop := forall d, 1 < d -> ~ (d * d | n).

Definition fundamental (D : Z) : Prop :=
  D mod 4 = 1 /\ squarefree D \/ exists d, D = 4 * d /\ (d mod 4 = 2 \/ d mod 4 = 3) /\ squarefree d.

Lemma squarefree_divisor a b : (a | b) -> squarefree b -> squarefree a.
Proof. intros Divides Free d Large Square. apply (Free d Large). now apply Z.divide_trans with a. Qed.

Lemma square_coprime p q n : rel_prime p q -> (p * p | q * n) -> (p * p | n).
Proof.
  intros Coprime%rel_prime_sym Divides. apply Gauss with q; [assumption |].
  now apply rel_prime_sym, rel_prime_mult.
Qed.

(** A fundamental discriminant is no square multiple of a discriminant. *)
Lemma fundamental_minimal D p b c : fundamental D -> prime p -> D <> p * p * (b * b - 4 * c).
Proof.
  intros Fundamental Prime E. pose proof (prime_ge_2 p Prime).
  assert (Square : (p * p | D)) by (rewrite E; apply Z.divide_factor_l).
  destruct Fundamental as [[_ Free] | (d & -> & Residue & Free)]; [apply (Free p); [lia | assumption] |].
  destruct (Z.eq_dec p 2) as [-> | Odd].
  - destruct (Z.Even_or_Odd b) as [[k ->] | [k ->]].
    + rewrite <- (Z.mod_unique_pos d 4 (k * k - c) 0) in Residue; lia.
    + rewrite <- (Z.mod_unique_pos d 4 (k * k + k - c) 1) in Residue; lia.
  - assert (rel_prime p 2) by (apply rel_prime_sym, rel_prime_le_prime; [assumption | lia]).
    apply (Free p); [lia |]. apply square_coprime with (2 * 2); [now apply rel_prime_mult | assumption].
Qed.

Lemma squarefree_triple n : ~ (3 | n) -> squarefree n -> squarefree (n * -3).
Proof.
  intros Prime_to_3 Free d Large Square. destruct (Zdivide_dec 3 d) as [[k ->] | Coprime].
  - destruct Square as [q E]. apply Prime_to_3. exists (- q * k * k). lia.
  - apply (Free d Large), square_coprime with 3;
      [apply rel_prime_sym, (prime_rel_prime 3 prime_3), Coprime |].
    destruct Square as [q E]. exists (- q). lia.
Qed.

Lemma mirror_squarefree n : squarefree n -> squarefree (mirror n) /\ mirror n mod 4 = n mod 4.
Proof.
  intro Free. unfold mirror. destruct (Z.eqb_spec (n mod 3) 0) as [Divides | Coprime];
    (split; [| Z.div_mod_to_equations; lia]).
  - revert Free. apply squarefree_divisor. exists (-3). Z.div_mod_to_equations. lia.
  - apply squarefree_triple; [now rewrite <- Z.mod_divide | assumption].
Qed.

Lemma mirror_quadruple d : mirror (4 * d) = 4 * mirror d.
Proof.
  unfold mirror. destruct (Z.eqb_spec (4 * d mod 3) 0), (Z.eqb_spec (d mod 3) 0);
    Z.div_mod_to_equations; lia.
Qed.

Theorem counted_disc_fundamental D : fundamental D -> counted_disc D < 0 /\ fundamental (counted_disc D).
Proof.
  intro Fundamental. unfold counted_disc. destruct (Z.ltb_spec D 0); [easy |]. split.
  - assert (D <> 0) by (apply (fundamental_minimal D 2 0 0 Fundamental prime_2)).
    unfold mirror. destruct (Z.eqb_spec (D mod 3) 0); Z.div_mod_to_equations; lia.
  - destruct Fundamental as [[Residue Free] | (d & -> & Residue & Free)];
      destruct (mirror_squarefree _ Free) as [Free' Same].
    + left. now rewrite Same.
    + right. exists (mirror d). now rewrite Same, mirror_quadruple.
Qed.
