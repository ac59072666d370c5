(** The factors of the generating function: (1 + z^k)/(1 − z^k) for a split prime of weight k, and
    1 + z^k for a ramified one. *)

From Cubicert Require Export Count.Series.
Local Open Scope Z_scope.

(** z^skip/(1 − z^step). *)
Definition comb : nat -> nat -> series :=
  fix comb skip step n {struct n} :=
    match n, skip with
    | O, O => 1
    | O, S _ => 0
    | S n, O => comb (pred step) step n
    | S n, S skip => comb skip step n
    end.

(** 1/(1 − z^k). *)
Definition geometric (k : nat) : series := comb 0 k.

Definition ramified_factor (k : nat) : series := 1 + z ^ k.
Definition split_factor (k : nat) : series := ramified_factor k * geometric k.

Lemma nonnegative_geometric k : nonnegative (geometric k).
Proof.
  intro n. unfold geometric. generalize O. induction n; intros [|skip]; cbn; auto with zarith.
Qed.

Lemma nonnegative_ramified k : nonnegative (ramified_factor k).
Proof. apply nonnegative_add; auto with nonnegative. Qed.

Lemma nonnegative_split k : nonnegative (split_factor k).
Proof. apply nonnegative_mul; [apply nonnegative_ramified | apply nonnegative_geometric]. Qed.

#[export] Hint Resolve nonnegative_geometric nonnegative_ramified nonnegative_split : nonnegative.

Lemma comb_shifted skip step : comb skip step == z ^ skip * geometric step.
Proof.
  intro n. rewrite shifted. revert n. induction skip as [|skip IH]; intros [|n]; try reflexivity.
  apply IH.
Qed.

Lemma geometric_equation k : (1 <= k)%nat -> geometric k == 1 + z ^ k * geometric k.
Proof. intro. rewrite <- comb_shifted. destruct k; [lia |]. now intros [|n]. Qed.

(** A series may be cancelled against 1 − z^k. *)
Lemma geometric_solves k f g : (1 <= k)%nat -> f == g + z ^ k * f -> f == geometric k * g.
Proof.
  intros Positive E. transitivity (geometric k * (f - z ^ k * f))%series.
  - apply (by_multiple (0 - f) _ _ _ _ (geometric_equation k Positive)). ring.
  - apply (by_multiple (geometric k) _ _ _ _ E). ring.
Qed.

Lemma split_factor_halves k :
  (1 <= k)%nat -> split_factor k == 1 + z ^ k * geometric k + z ^ k * geometric k.
Proof.
  intro Positive. apply (by_multiple 1 _ _ _ _ (geometric_equation k Positive)).
  unfold split_factor, ramified_factor. ring.
Qed.

(** The logarithmic derivative of the split factor is 2k(z^k + z^3k + z^5k + …). *)
Lemma logarithmic_split k : (1 <= k)%nat ->
  logarithmic (split_factor k) (constant (2 * Z.of_nat k) * comb k (2 * k)).
Proof.
  intro Positive. pose proof (geometric_equation k Positive) as Equation.
  pose proof (logarithmic_power z 1 k logarithmic_z) as Monomial. unfold logarithmic in *.
  set (c := constant (Z.of_nat k)) in *.
  assert (Derived : derive (geometric k) == geometric k * (c * z ^ k * geometric k)).
  { apply geometric_solves; [assumption |]. rewrite Equation at 1.
    rewrite derive_add, derive_one, derive_mul, Monomial. ring. }
  assert (Doubled : geometric k == geometric (2 * k) * ramified_factor k).
  { apply geometric_solves; [lia |]. replace (2 * k)%nat with (k + k)%nat by lia.
    rewrite power_add. apply (by_multiple (ramified_factor k) _ _ _ _ Equation).
    unfold ramified_factor. ring. }
  rewrite <- Z.add_diag, constant_add, comb_shifted. fold c.
  transitivity ((c + c) * z ^ k * geometric k * geometric k)%series.
  - unfold split_factor, ramified_factor.
    rewrite derive_mul, derive_add, derive_one, Monomial, Derived.
    apply (by_multiple (0 - c * z ^ k * geometric k) _ _ _ _ Equation). ring.
  - rewrite Doubled at 1. unfold split_factor. ring.
Qed.

(** * A split prime of no greater weight outweighs any prime *)

Lemma sums_one n : mul sums 1 n = 1.
Proof. rewrite (mul_commutative sums 1 n). apply (constant_mul 1). Qed.

(** The coefficients of g/(1 − z^k) obey a recurrence. *)
Lemma geometric_mul k g n : (1 <= k)%nat ->
  mul (geometric k) g n = g n + if (n <? k)%nat then 0 else mul (geometric k) g (n - k)%nat.
Proof.
  intro Positive. rewrite <- (shifted k (geometric k * g)). revert n.
  change (geometric k * g == g + z ^ k * (geometric k * g)).
  apply (by_multiple g _ _ _ _ (geometric_equation k Positive)). ring.
Qed.

Lemma sums_geometric k n : (1 <= k)%nat -> mul sums (geometric k) n = Z.of_nat (n / k) + 1.
Proof.
  intro Positive. rewrite (mul_commutative sums _ n). induction n as [n IH] using lt_wf_ind.
  rewrite geometric_mul by assumption. destruct (Nat.ltb_spec n k).
  - now rewrite Nat.div_small.
  - rewrite IH by lia. replace n with (n - k + 1 * k)%nat at 3 by lia.
    rewrite Nat.div_add by lia. unfold sums. lia.
Qed.

Lemma sums_split k n : (1 <= k)%nat -> mul sums (split_factor k) n = 2 * Z.of_nat (n / k) + 1.
Proof.
  intro Positive.
  assert (E : sums * split_factor k == sums * geometric k + sums * geometric k - sums).
  { apply (by_multiple (0 - sums) _ _ _ _ (geometric_equation k Positive)).
    unfold split_factor, ramified_factor. ring. }
  rewrite E. unfold sub, add, opp. rewrite sums_geometric by assumption. unfold sums. lia.
Qed.

Lemma split_below_split k l : (1 <= k <= l)%nat -> split_factor l ≼ split_factor k.
Proof.
  intros Less n. rewrite !sums_split by lia. pose proof (Nat.div_le_compat_l n k l). lia.
Qed.

Lemma one_below_split k : (1 <= k)%nat -> 1 ≼ split_factor k.
Proof. intros Positive n. rewrite sums_one, sums_split; lia. Qed.

Lemma one_below_ramified k : 1 ≼ ramified_factor k.
Proof.
  apply coefficients_below. intro n. pose proof (nonnegative_power z k nonnegative_z n).
  unfold ramified_factor, add. lia.
Qed.

Lemma ramified_below_split k : (1 <= k)%nat -> ramified_factor k ≼ split_factor k.
Proof.
  intro Positive. apply below_mul_grows; [apply nonnegative_ramified |].
  intro n. rewrite sums_one, sums_geometric; lia.
Qed.
