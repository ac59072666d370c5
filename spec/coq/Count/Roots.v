(** Primitive ideals, and how many can lie over one ideal of smaller norm. *)

Require Export Znumtheory.
Require Import Lia.
From Cubicert Require Export Count.Discriminants.
Local Open Scope Z_scope.

Section Roots.
  Variable D : Z.

  (** (a, b) stands for Za + Z(−b + √D)/2, of norm a. *)
  Definition ideal (i : Z * Z) : Prop := let (a, b) := i in 0 <= b < 2 * a /\ (4 * a | b * b - D).

  Variable p : Z.
  Hypothesis Prime : prime p.

  (** The ideal with one prime above p taken out. *)
  Definition divided (i : Z * Z) : Z * Z := let (a, b) := i in (a / p, b mod (2 * (a / p))).

  (** Which of the two primes above p divides the ideal. *)
  Definition label (i : Z * Z) : bool := snd i mod (2 * p) <? p.

  Lemma divided_multiple a b : divided (a * p, b) = (a, b mod (2 * a)).
  Proof. pose proof (prime_ge_2 p Prime). cbn. now rewrite Z.div_mul by lia. Qed.

  Lemma ideal_reduce a b : 0 < a -> (4 * a | b * b - D) -> ideal (a, b mod (2 * a)).
  Proof.
    intros Positive [c E]. split; [apply Z.mod_pos_bound; lia |]. rewrite Z.mod_eq by lia.
    generalize (b / (2 * a)). intro q. exists (c - b * q + a * q * q). lia.
  Qed.

  Lemma divided_ideal a b : ideal (a * p, b) -> ideal (a, b mod (2 * a)).
  Proof.
    pose proof (prime_ge_2 p Prime). intros [Bounds [c E]].
    apply ideal_reduce; [clear E; nia | exists (c * p); lia].
  Qed.

  Lemma divided_label a b : 0 < a -> (p | a) -> label (a, b mod (2 * a)) = label (a * p, b).
  Proof.
    pose proof (prime_ge_2 p Prime). intros Positive Divides. unfold label, snd.
    rewrite <- Zmod_div_mod; [reflexivity | lia | lia | now apply Z.mul_divide_mono_l].
  Qed.

  (** Two ideals over the same one have opposite b modulo 2p, or are equal. *)
  Lemma same_quotient a b b' : ideal (a * p, b) -> ideal (a * p, b') -> b mod (2 * a) = b' mod (2 * a) ->
    b = b' \/ exists t, ~ (p | t) /\ b = b' + 2 * a * t /\ (p | b' + a * t).
  Proof.
    pose proof (prime_ge_2 p Prime). intros [Bounds [c E]] [Bounds' [c' E']] Same.
    assert (0 < a) by (clear E E'; nia).
    assert (exists t, b = b' + 2 * a * t) as [t ->].
    { exists (b / (2 * a) - b' / (2 * a)). rewrite !Z.mod_eq in Same; lia. }
    destruct (Zdivide_dec p t) as [[k ->] | Coprime].
    - left. assert (k = 0) as ->; [| ring].
      assert (-1 < k < 1); [split; apply Z.mul_lt_mono_pos_l with (2 * (a * p)) |]; lia.
    - right. exists t. repeat split; [assumption |].
      apply Gauss with t; [| now apply prime_rel_prime].
      exists (c - c'). apply Z.mul_reg_l with (4 * a); lia.
  Qed.

  Lemma split_injective a b b' : ~ (p | D) -> ideal (a * p, b) -> ideal (a * p, b') ->
    label (a * p, b) = label (a * p, b') -> b mod (2 * a) = b' mod (2 * a) -> b = b'.
  Proof.
    pose proof (prime_ge_2 p Prime). intros Unramified I I' Labels Same.
    destruct (same_quotient a b b' I I' Same) as [| (t & _ & E & k & Opposite)]; [assumption |].
    destruct I as [_ [c Root]]. unfold label, snd in Labels.
    assert (Nonzero : forall q, b <> q * p).
    { intros q ->. apply Unramified. exists (q * q * p - 4 * a * c). lia. }
    pose proof (Z.div_mod b (2 * p)). pose proof (Z.mod_pos_bound b (2 * p)).
    pose proof (Nonzero (2 * (b / (2 * p)))). pose proof (Nonzero (2 * (b / (2 * p)) + 1)).
    rewrite <- (Z.mod_unique_pos b' (2 * p) (k - b / (2 * p) - 1) (2 * p - b mod (2 * p))) in Labels by lia.
    apply Bool.eq_iff_eq_true in Labels. rewrite !Z.ltb_lt in Labels. lia.
  Qed.

  Lemma ramified_root a b : (p | D) -> ideal (a * p, b) -> (p | b).
  Proof.
    intros [d ->] [_ [c Root]]. destruct (prime_mult p Prime b b); try assumption.
    exists (d + 4 * a * c). lia.
  Qed.

  Hypothesis Fundamental : fundamental D.

  Lemma ramified_once a b : (p | D) -> ideal (a * p, b) -> ~ (p | a).
  Proof.
    intros Ramified I [k ->]. destruct (ramified_root _ _ Ramified I) as [j ->].
    destruct I as [_ [c Root]]. apply (fundamental_minimal D p j (k * c) Fundamental Prime). lia.
  Qed.

  Lemma ramified_injective a b b' : (p | D) -> ideal (a * p, b) -> ideal (a * p, b') ->
    b mod (2 * a) = b' mod (2 * a) -> b = b'.
  Proof.
    intros Ramified I I' Same.
    destruct (same_quotient a b b' I I' Same) as [| (t & Coprime & _ & Divides)]; [assumption |].
    apply Z.divide_add_cancel_r in Divides; [| now apply ramified_root with a].
    destruct (prime_mult p Prime a t Divides); [| contradiction].
    now destruct (ramified_once a b).
  Qed.
End Roots.
