(** Each class of positive definite forms holds exactly one reduced form. *)

Require Import ZArith Lia.
Local Open Scope Z_scope.

Definition form : Type := Z * Z * Z.
Definition disc '((a, b, c) : form) : Z := b * b - 4 * a * c.
Definition value '((a, b, c) : form) (X Y : Z) : Z := a * X * X + b * X * Y + c * Y * Y.
Definition reduced '((a, b, c) : form) : Prop := - a < b <= a /\ (a < c \/ a = c /\ 0 <= b).

Definition equivalent (f g : form) : Prop :=
  exists p q r s, p * s - q * r = 1 /\
    forall X Y, value g X Y = value f (p * X + q * Y) (r * X + s * Y).

Lemma equivalent_symmetric f g : equivalent f g -> equivalent g f.
Proof.
  intros (p & q & r & s & Det & Values). exists s, (- q), (- r), p. split; [lia |].
  intros X Y. rewrite Values. f_equal.
  - transitivity ((p * s - q * r) * X); [rewrite Det |]; ring.
  - transitivity ((p * s - q * r) * Y); [rewrite Det |]; ring.
Qed.

Lemma equivalent_transitive f g h : equivalent f g -> equivalent g h -> equivalent f h.
Proof.
  intros (p & q & r & s & Det & F) (p' & q' & r' & s' & Det' & G).
  exists (p * p' + q * r'), (p * q' + q * s'), (r * p' + s * r'), (r * q' + s * s'). split.
  - transitivity ((p * s - q * r) * (p' * s' - q' * r')); [ring | now rewrite Det, Det'].
  - intros X Y. rewrite G, F. f_equal; ring.
Qed.

Lemma coefficients a b c a' b' c' : equivalent (a, b, c) (a', b', c') ->
  exists p q r s, p * s - q * r = 1 /\ a' = value (a, b, c) p r /\ c' = value (a, b, c) q s /\
    b' = 2 * a * p * q + b * (p * s + q * r) + 2 * c * r * s.
Proof.
  intros (p & q & r & s & Det & Values). exists p, q, r, s.
  pose proof (Values 1 0). pose proof (Values 0 1). pose proof (Values 1 1). unfold value in *. lia.
Qed.

Lemma equivalent_disc f g : equivalent f g -> disc g = disc f.
Proof.
  destruct f as [[a b] c], g as [[a' b'] c']. intros (p & q & r & s & Det & -> & -> & ->)%coefficients.
  transitivity ((p * s - q * r) * (p * s - q * r) * disc (a, b, c));
    [unfold disc, value | rewrite Det]; ring.
Qed.

(** * Uniqueness *)

(** Off the axis Y = 0, a reduced form takes no value below c. *)
Lemma value_off_axis a b c X Y : reduced (a, b, c) -> Y <> 0 -> c <= value (a, b, c) X Y.
Proof.
  intros Reduced Off. unfold reduced, value in *.
  assert (Y2 : 1 <= Y * Y) by (clear Reduced; nia).
  assert (0 <= (c - a) * (Y * Y - 1)) by (apply Z.mul_nonneg_nonneg; lia).
  assert (Norm : forall u, 1 <= u * u - u * Y + Y * Y).
  { intro u. pose proof (Z.square_nonneg (2 * u - Y)). lia. }
  assert (0 <= (a - b) * (X * X - X * Y + Y * Y - 1))
    by (apply Z.mul_nonneg_nonneg; specialize (Norm X); lia).
  assert (0 <= (a + b) * (X * X + X * Y + Y * Y - 1))
    by (apply Z.mul_nonneg_nonneg; specialize (Norm (- X)); lia).
  lia.
Qed.

(** An equivalence either moves b by a multiple of 2a, or takes a to at least c. *)
Lemma shift_or_grow a b c a' b' c' : reduced (a, b, c) -> equivalent (a, b, c) (a', b', c') ->
  (a' = a /\ exists k, b' = b + 2 * a * k) \/ c <= a'.
Proof.
  intros Reduced (p & q & r & s & Det & -> & _ & ->)%coefficients.
  destruct (Z.eq_dec r 0) as [-> |]; [left | right; now apply value_off_axis].
  assert (Unit : p * s = 1) by lia. unfold value.
  destruct (Z.mul_eq_1 p s Unit) as [-> | ->]; (split; [lia |]); [exists q | exists (- q)];
    rewrite Unit; lia.
Qed.

Lemma same_shift a u v k : - a < u <= a -> - a < v <= a -> u = v + 2 * a * k -> u = v.
Proof.
  intros U V E. assert (-1 < k < 1) by (split; apply Z.mul_lt_mono_pos_l with a; lia).
  assert (k = 0) as -> by lia. lia.
Qed.

Theorem reduced_unique f g : reduced f -> reduced g -> equivalent f g -> f = g.
Proof.
  destruct f as [[a b] c], g as [[a' b'] c']. intros F G Equivalent.
  pose proof (equivalent_disc _ _ Equivalent) as Disc.
  pose proof (shift_or_grow _ _ _ _ _ _ F Equivalent) as Forth.
  pose proof (shift_or_grow _ _ _ _ _ _ G (equivalent_symmetric _ _ Equivalent)) as Back.
  clear Equivalent. unfold reduced, disc in *.
  assert (a' = a) as -> by (destruct Forth as [[? _] |], Back as [[? _] |]; lia).
  assert (b' = b) as ->.
  { destruct Forth as [[_ [k E]] | ?]; [now apply (same_shift a _ _ k) |].
    destruct Back as [[_ [k E]] | ?]; [symmetry; now apply (same_shift a _ _ k) |].
    assert (c = a /\ c' = a) as [-> ->] by lia.
    apply Z.le_antisymm; apply Z.square_le_simpl_nonneg; lia. }
  f_equal. apply Z.mul_reg_l with a; lia.
Qed.

(** * Existence *)

Lemma shift a b c : 0 < a -> exists b' c', - a < b' <= a /\ equivalent (a, b, c) (a, b', c').
Proof.
  intro. set (k := (a - b) / (2 * a)). exists (b + 2 * a * k), (value (a, b, c) k 1). split.
  - pose proof (Z.mul_div_le (a - b) (2 * a)). pose proof (Z.mul_succ_div_gt (a - b) (2 * a)). lia.
  - exists 1, k, 0, 1. split; [| intros; unfold value]; ring.
Qed.

Lemma exchange a b c : equivalent (a, b, c) (c, - b, a).
Proof. exists 0, (-1), 1, 0. split; [| intros; unfold value]; ring. Qed.

Theorem reduced_exists a b c : 0 < a -> disc (a, b, c) < 0 -> exists g, reduced g /\ equivalent (a, b, c) g.
Proof.
  intro Positive. assert (A : 0 <= a) by lia. revert b c Positive. pattern a. revert a A.
  apply Z_lt_induction. intros a IH b c Positive Definite.
  destruct (shift a b c Positive) as (b' & c' & Between & Shifted).
  pose proof (equivalent_transitive _ _ _ Shifted (exchange a b' c')) as Exchanged.
  destruct (Z.lt_ge_cases c' a) as [Smaller | Larger].
  - rewrite <- (equivalent_disc _ _ Exchanged) in Definite.
    assert (0 < c').
    { apply Z.mul_pos_cancel_l with a; [assumption |]. pose proof (Z.square_nonneg b').
      unfold disc in *. lia. }
    destruct (IH c' ltac:(lia) (- b') a) as (g & ? & ?); eauto using equivalent_transitive.
  - assert (reduced (a, b', c') \/ reduced (c', - b', a)) as [|] by (unfold reduced; lia); eauto.
Qed.
