(** The thresholds are the numbers ⌈(1 + 1/m)^k⌉, and a weight is the floor of a logarithm. *)

Require Import Lia.
From Cubicert Require Export Count.
Local Open Scope Z_scope.

Lemma quotient_correct a b : 0 <= a -> 0 < b -> quotient a b = a / b.
Proof.
  intros A B. unfold quotient. set (s := Z.max _ _). rewrite !Z.shiftr_div_pow2 by lia.
  assert (Unit : 0 < 2 ^ s) by (apply Z.pow_pos_nonneg; lia). revert Unit. generalize (2 ^ s).
  intros u Unit. clear s.
  pose proof (Z.mul_div_le a u Unit). pose proof (Z.mul_succ_div_gt a u Unit).
  pose proof (Z.mul_div_le b u Unit). pose proof (Z.mul_succ_div_gt b u Unit).
  assert (0 <= a / u /\ 0 <= b / u) as [A' B'] by (split; apply Z.div_pos; lia).
  set (a' := a / u) in *. set (b' := b / u) in *.
  assert (0 <= a' / (b' + 1)) by (apply Z.div_pos; lia).
  assert ((b' + 1) * (a' / (b' + 1)) <= a') by (apply Z.mul_div_le; lia).
  set (q := a' / (b' + 1)) in *. destruct (Z.ltb_spec a' ((q + 1) * b')); [| reflexivity].
  assert (b * q <= u * Z.succ b' * q) by (apply Z.mul_le_mono_nonneg_r; lia).
  assert (u * ((b' + 1) * q) <= u * a') by (apply Z.mul_le_mono_nonneg_l; lia).
  assert (u * Z.succ a' <= u * ((q + 1) * b')) by (apply Z.mul_le_mono_nonneg_l; lia).
  assert ((q + 1) * (u * b') <= (q + 1) * b) by (apply Z.mul_le_mono_nonneg_l; lia).
  apply Z.div_unique_pos with (a - b * q); lia.
Qed.

Section Fineness.
  Variable m : Z.
  Hypothesis Fine : 1 <= m.

  Definition threshold (k : nat) : Z :=
    ((m + 1) ^ Z.of_nat k + m ^ Z.of_nat k - 1) / m ^ Z.of_nat k.

  (** t₀, …, t_(W+1). *)
  Definition thresholds_to (W : nat) : list Z := map threshold (seq 0 (S (S W))).

  Lemma powers_positive k : 0 < m ^ Z.of_nat k /\ 0 < (m + 1) ^ Z.of_nat k.
  Proof. split; apply Z.pow_pos_nonneg; lia. Qed.

  Lemma threshold_spec k n : threshold k <= n <-> (m + 1) ^ Z.of_nat k <= n * m ^ Z.of_nat k.
  Proof.
    unfold threshold. destruct (powers_positive k) as [Bottom _]. revert Bottom.
    generalize (m ^ Z.of_nat k) ((m + 1) ^ Z.of_nat k). intros bottom top Bottom.
    rewrite <- Z.lt_succ_r. split; intro Less; [| apply Z.div_lt_upper_bound; lia].
    destruct (Z.le_gt_cases top (n * bottom)); [assumption |].
    apply Z.lt_nge in Less. contradict Less. apply Z.div_le_lower_bound; lia.
  Qed.

  Lemma threshold_0 : threshold 0 = 1.
  Proof. reflexivity. Qed.

  Lemma threshold_1 : threshold 1 <= 2.
  Proof. apply threshold_spec. rewrite !Z.pow_1_r. lia. Qed.

  Lemma threshold_product j k a b : threshold j <= a -> threshold k <= b -> threshold (j + k) <= a * b.
  Proof.
    rewrite !threshold_spec, Nat2Z.inj_add, !Z.pow_add_r by lia. intros A B.
    pose proof (powers_positive j). pose proof (powers_positive k).
    etransitivity; [apply Z.mul_le_mono_nonneg; try eassumption |]; lia.
  Qed.

  Lemma threshold_monotone j k : (j <= k)%nat -> threshold j <= threshold k.
  Proof.
    induction 1 as [|k _ IH]; [reflexivity |]. rewrite IH. apply threshold_spec.
    pose proof (proj1 (threshold_spec (S k) _) (Z.le_refl _)) as Next.
    rewrite Nat2Z.inj_succ, !Z.pow_succ_r in Next by lia. pose proof (powers_positive k).
    apply Z.mul_le_mono_pos_l with m; lia.
  Qed.

  Lemma threshold_positive k : 1 <= threshold k.
  Proof. apply (threshold_monotone 0). lia. Qed.

  Lemma bernoulli k : 0 <= k -> m ^ k * (m + k) <= (m + 1) ^ k * m.
  Proof.
    revert k. apply natlike_ind; [rewrite !Z.pow_0_r; lia |]. intros k Positive IH.
    rewrite !Z.pow_succ_r by assumption.
    assert (0 <= m ^ k * k) by (apply Z.mul_nonneg_nonneg; [apply Z.pow_nonneg |]; lia).
    apply (Z.mul_le_mono_nonneg_l _ _ (m + 1)) in IH; lia.
  Qed.

  (** m steps at least double, so the fuel of [thresholds] is enough. *)
  Lemma threshold_passes x : 1 <= x -> x < threshold (Z.to_nat (m * (Z.log2 x + 1))).
  Proof.
    intro Positive. pose proof (Z.log2_nonneg x). destruct (Z.log2_spec x) as [_ Small]; [lia |].
    unfold Z.succ in Small. set (bits := Z.log2 x + 1) in *. assert (0 <= bits) by lia.
    rewrite Z.lt_nge, threshold_spec, Z2Nat.id, !Z.pow_mul_r, <- Z.lt_nge by lia.
    assert (0 < m ^ m) by (apply Z.pow_pos_nonneg; lia).
    assert (2 * m ^ m <= (m + 1) ^ m)
      by (apply Z.mul_le_mono_pos_r with m; pose proof (bernoulli m); lia).
    apply Z.lt_le_trans with ((2 * m ^ m) ^ bits); [| apply Z.pow_le_mono_l; lia].
    rewrite Z.pow_mul_l. apply Z.mul_lt_mono_pos_r; [apply Z.pow_pos_nonneg |]; assumption.
  Qed.

  Lemma thresholds_from_correct x fuel : forall k, x < threshold (k + fuel) ->
    exists more, x < threshold (k + more) /\
      thresholds_from fuel m x ((m + 1) ^ Z.of_nat k) (m ^ Z.of_nat k) = map threshold (seq k (S more)).
  Proof.
    induction fuel as [|fuel IH]; intros k Passes; cbn [thresholds_from];
      rewrite quotient_correct by (pose proof (powers_positive k); lia); fold (threshold k).
    - now exists O.
    - destruct (Z.leb_spec (threshold k) x); [| exists O; now rewrite Nat.add_0_r].
      rewrite <- Nat.add_succ_comm in Passes. destruct (IH (S k) Passes) as (more & Last & E).
      rewrite Nat2Z.inj_succ, !Z.pow_succ_r in E by lia.
      exists (S more). now rewrite <- Nat.add_succ_comm, E.
  Qed.

  Theorem thresholds_correct x : 1 <= x ->
    exists W, x < threshold (S W) /\ thresholds m x = thresholds_to W.
  Proof.
    intro Positive.
    destruct (thresholds_from_correct x _ 0 (threshold_passes x Positive)) as ([|W] & Last & E).
    - change (x < 1) in Last. lia.
    - now exists W.
  Qed.

  Lemma partition_point_correct n count : forall k, threshold k <= n < threshold (k + count) ->
    let w := partition_point n (map threshold (seq (S k) count)) in
    (w < count)%nat /\ threshold (k + w) <= n < threshold (S (k + w)).
  Proof.
    induction count as [|count IH]; intros k Bounds; [rewrite Nat.add_0_r in Bounds; lia |].
    cbn [seq map partition_point]. destruct (Z.leb_spec (threshold (S k)) n); cbv zeta.
    - rewrite <- Nat.add_succ_comm in *. specialize (IH (S k)). cbv zeta in IH. lia.
    - rewrite Nat.add_0_r. lia.
  Qed.

  Theorem weight_correct W n : 1 <= n < threshold (S W) ->
    let w := weight (thresholds_to W) n in (w <= W)%nat /\ threshold w <= n < threshold (S w).
  Proof.
    intro Bounds. destruct (partition_point_correct n (S W) 0 Bounds) as [Small Between].
    split; [now apply Nat.lt_succ_r | exact Between].
  Qed.

  Lemma weight_at_least W n k :
    threshold k <= n < threshold (S W) -> (k <= weight (thresholds_to W) n)%nat.
  Proof.
    intro Bounds. pose proof (threshold_positive k). destruct (weight_correct W n) as [_ Between]; [lia |].
    pose proof (threshold_monotone (S (weight (thresholds_to W) n)) k). lia.
  Qed.

  Lemma weight_positive W n : 2 <= n < threshold (S W) -> (1 <= weight (thresholds_to W) n)%nat.
  Proof. intro. apply weight_at_least. pose proof threshold_1. lia. Qed.

  Lemma nth_threshold W k : (k <= S W)%nat -> nth k (thresholds_to W) 0 = threshold k.
  Proof.
    intro. unfold thresholds_to.
    rewrite (nth_indep _ 0 (threshold 0)), map_nth, seq_nth; rewrite ?map_length, ?seq_length;
      auto with arith.
  Qed.
End Fineness.
