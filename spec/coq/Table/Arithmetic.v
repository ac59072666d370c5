(** What the checker's roots, quotients, bisection and ranges compute. *)

From Cubicert Require Export Table.Loops.
Require Export Lia.

Definition within '((low, high) : interval) (n : Z) : Prop := low <= n <= high.

Lemma each_empty low high : high < low -> each (low, high) = [].
Proof. intro. unfold each. now replace (Z.to_nat _) with O by lia. Qed.

Lemma in_count_from n length : forall low, In n (count_from low length) <-> low <= n < low + Z.of_nat length.
Proof. induction length as [| rest Induction]; intro; cbn [count_from In]; rewrite ?Induction; lia. Qed.

Lemma in_each range n : In n (each range) <-> within range n.
Proof. destruct range. unfold each, within. rewrite in_count_from. lia. Qed.

Lemma count_from_split first second : forall low,
  count_from low (first + second) = count_from low first ++ count_from (low + Z.of_nat first) second.
Proof.
  induction first as [| rest Induction]; intro; cbn [count_from Nat.add app]; rewrite ?Induction;
    repeat (lia || f_equal).
Qed.

Lemma each_split low middle high : low <= middle <= high + 1 ->
  each (low, high) = each (low, middle - 1) ++ each (middle, high).
Proof.
  intro. unfold each.
  replace (Z.to_nat (high + 1 - low))
    with (Z.to_nat (middle - 1 + 1 - low) + Z.to_nat (high + 1 - middle))%nat by lia.
  rewrite count_from_split. do 2 f_equal. lia.
Qed.

Lemma le_div n number step : 0 < step -> n <= number / step <-> step * n <= number.
Proof.
  intro Positive. split; [| now apply Z.div_le_lower_bound].
  intros ?%(Z.mul_le_mono_nonneg_l _ _ step); [| lia]. pose proof (Z.mul_div_le number step). lia.
Qed.

Lemma le_quot n number step : 0 < step -> 0 <= number -> n <= number ÷ step <-> step * n <= number.
Proof. intros. rewrite Z.quot_div_nonneg; auto using le_div. Qed.

Lemma quot_bounds number step : 0 < step -> 0 <= number ->
  0 <= number ÷ step /\ step * (number ÷ step) <= number < step * (number ÷ step + 1).
Proof.
  intros Positive Nonnegative. pose proof (fun n => le_quot n number step Positive Nonnegative) as Le.
  generalize (Le 0) (Le (number ÷ step)) (Le (number ÷ step + 1)). lia.
Qed.

Lemma within_multiples low high step n : 0 < step ->
  within (multiples (low, high) step) n <-> low <= step * n <= high.
Proof.
  intro Positive. unfold within, multiples.
  generalize (le_div n high step Positive) (le_div (- n) (- low) step Positive). lia.
Qed.

Lemma le_root n number : 0 <= n -> n <= root number <-> n * n <= number.
Proof.
  intro. unfold root. destruct (Z.ltb_spec number 0); [pose proof (Z.square_nonneg n); lia |].
  symmetry. now apply Z.sqrt_le_square.
Qed.

Lemma root_lower number : -1 <= root number.
Proof. unfold root. pose proof (Z.sqrt_nonneg number). destruct (number <? 0); lia. Qed.

(** Whatever the guess. The cut at ⌊√(2⁶³ − 1)⌋ must not bite. *)
Lemma le_above_root n number guess : 0 < guess -> 0 <= n <= 3037000499 -> n * n <= number ->
  n <= above_root number guess.
Proof.
  intros Positive ? ?. apply Z.min_glb; [| lia].
  assert (2 * n - guess <= Z.max number 0 ÷ guess).
  { apply le_quot; [lia .. |]. pose proof (Z.square_nonneg (n - guess)). lia. }
  apply le_quot; lia.
Qed.

(** The answer passes, and the number before it fails or is out of range. *)
Definition is_threshold (passes : Z -> bool) (low t : Z) : Prop :=
  low <= t /\ passes t = true /\ (t = low \/ passes (t - 1) = false).

Lemma halve_spec passes fuel : forall low high,
  0 <= low <= high -> high - low < 2 ^ Z.of_nat fuel -> passes high = true ->
  is_threshold passes low (halve fuel passes low high).
Proof.
  unfold is_threshold. induction fuel as [| rest Induction]; intros low high Order Fuel Passes.
  - assert (high = low) as -> by lia. cbn [halve]. auto with zarith.
  - rewrite Nat2Z.inj_succ, Z.pow_succ_r in Fuel by lia. cbn [halve].
    destruct (Z.ltb_spec low high); [| assert (high = low) as -> by lia; auto with zarith].
    destruct (quot_bounds (low + high) 2) as [_ Middle]; [lia .. |].
    set (t := (low + high) ÷ 2) in *. set (size := 2 ^ Z.of_nat rest) in *. clearbody t size.
    destruct (passes t) eqn:Tried; [apply Induction; auto; lia |].
    destruct (Induction (t + 1) high) as (? & ? & Before); [lia | lia | assumption |].
    split; [lia | split; [assumption | right]].
    destruct Before as [-> |]; [now rewrite Z.add_simpl_r | assumption].
Qed.

Lemma bisect_spec passes low high : 0 <= low <= high -> passes high = true ->
  is_threshold passes low (bisect passes low high).
Proof.
  intros Order Passes. apply halve_spec; auto.
  rewrite Nat2Z.inj_succ, Z2Nat.id by apply Z.log2_nonneg.
  destruct (Z.eq_dec (high - low) 0) as [-> |]; [reflexivity | apply Z.log2_spec; lia].
Qed.

Lemma cbrt_spec number : 0 <= number -> let r := cbrt number in
  0 <= r /\ r * r * r <= number < (r + 1) * (r + 1) * (r + 1).
Proof.
  intro Nonnegative. unfold cbrt.
  destruct (bisect_spec (fun t => number <? t * t * t) 1 (number + 1)) as (? & ?%Z.ltb_lt & Before).
  - lia.
  - apply Z.ltb_lt. nia.
  - rewrite Z.ltb_ge in Before. destruct Before as [Least |]; [rewrite Least in * |]; lia.
Qed.

(** T(G, Z) of spec/tables.md. *)
Lemma depth_spec self a gap size : 0 < a -> 0 <= weight self * gap -> 0 <= size ->
  let load n := 4 * n * (weight self * gap + a * n) * (weight self * gap + a * n) in
  let n := depth self a gap size in
  1 <= n /\ a * size < load n /\ load (n - 1) <= a * size.
Proof.
  intros Leading Gap Size load. unfold depth.
  destruct (quot_bounds size (4 * a)) as (Quotient & _ & Above); [lia .. |].
  destruct (cbrt_spec _ Quotient) as (Root & _ & Cube). set (r := cbrt _) in *.
  destruct (bisect_spec (fun t => a * size <? load t) 1 (r + 1)) as (? & ?%Z.ltb_lt & Before).
  - lia.
  - apply Z.ltb_lt. unfold load. clearbody r. set (G := weight self * gap) in *. clearbody G.
    assert (4 * a * (size ÷ (4 * a) + 1) <= 4 * a * ((r + 1) * (r + 1) * (r + 1)))
      by (apply Z.mul_le_mono_nonneg_l; lia).
    assert (a * size < a * (4 * a * ((r + 1) * (r + 1) * (r + 1)))) by (apply Z.mul_lt_mono_pos_l; lia).
    assert (0 <= a * (r + 1)) by (apply Z.mul_nonneg_nonneg; lia).
    assert (0 <= (r + 1) * (G * (G + 2 * (a * (r + 1))))) by (repeat apply Z.mul_nonneg_nonneg; lia).
    lia.
  - split; [assumption | split; [assumption |]]. rewrite Z.ltb_ge in Before.
    destruct Before as [Least |]; [| assumption]. unfold load in *. rewrite Least.
    now apply (Z.mul_nonneg_nonneg a size); lia.
Qed.
