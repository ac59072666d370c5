(** The sieve finds the primes. *)

Require Export Znumtheory.
Require Import MSetPositive.
From Cubicert Require Export Count.Ranges.
Local Open Scope Z_scope.

Definition primes_to (n : Z) : list Z :=
  filter (fun p => if prime_dec p then true else false) (range 1 n).

(** π(n). *)
Definition prime_count (n : Z) : Z := Z.of_nat (length (primes_to n)).

Lemma primes_to_succ n : 0 <= n ->
  primes_to (Z.succ n) = primes_to n ++ if prime_dec (Z.succ n) then [Z.succ n] else [].
Proof.
  intro. unfold primes_to. rewrite range_snoc, filter_app by assumption. cbn [filter].
  now destruct (prime_dec _).
Qed.

Lemma prime_count_succ n : 0 <= n ->
  prime_count (Z.succ n) = prime_count n + if prime_dec (Z.succ n) then 1 else 0.
Proof.
  intro. unfold prime_count. rewrite primes_to_succ, app_length by assumption.
  destruct (prime_dec _); cbn [length]; lia.
Qed.

Lemma prime_count_monotone a b : 0 <= a <= b -> prime_count a <= prime_count b.
Proof.
  intros [Positive Less]. pattern b. apply Zlt_lower_bound_ind with (z := a); [| assumption].
  intros n IH Above. destruct (Z.eq_dec n a) as [->|]; [reflexivity |].
  rewrite <- (Z.succ_pred n), prime_count_succ, (IH (Z.pred n)) by lia. destruct (prime_dec _); lia.
Qed.

Lemma prime_factor n : 1 < n -> exists p, prime p /\ (p | n).
Proof.
  intro Large. assert (0 <= n) as Positive by lia. revert Large. pattern n.
  apply Z_lt_induction; [| assumption]. clear. intros n IH Large.
  destruct (prime_dec n) as [Prime | Composite]; [exists n; auto using Z.divide_refl |].
  destruct (not_prime_divide n Large Composite) as (d & Bounds & Divides).
  destruct (IH d) as (p & Prime & Factor); try lia. exists p. eauto using Z.divide_trans.
Qed.

Lemma marked n l : 0 < n -> (forall k, In k l -> 0 < k) ->
  PositiveSet.In (Z.to_pos n) (fold_right (fun k => PositiveSet.add (Z.to_pos k)) PositiveSet.empty l)
  <-> In n l.
Proof.
  intros Positive All. induction l as [|k l IH]; cbn [fold_right In].
  - split; [apply PositiveSet.empty_spec | easy].
  - rewrite PositiveSet.add_spec, IH by auto with datatypes.
    specialize (All k (or_introl eq_refl)). intuition lia.
Qed.

Lemma in_multiples n y :
  In n (flat_map (fun d => map (Z.mul d) (range d (y / d))) (range 2 (Z.sqrt y)))
  <-> exists d k, 2 <= d <= k /\ n = d * k /\ n <= y.
Proof.
  rewrite in_flat_map. setoid_rewrite in_map_iff. setoid_rewrite in_range. split.
  - intros (d & Small & k & <- & Bounds). exists d, k. pose proof (Z.mul_div_le y d). nia.
  - intros (d & k & Bounds & -> & Small). exists d. split.
    + split; [lia | apply Z.sqrt_le_square; nia].
    + exists k. repeat split; [lia | apply Z.div_le_lower_bound; lia].
Qed.

Lemma composite_splits n : 1 < n -> ~ prime n <-> exists d k, 2 <= d <= k /\ n = d * k.
Proof.
  intro Large. split.
  - intro Composite. destruct (not_prime_divide n Large Composite) as (d & Bounds & k & ->).
    destruct (Z.le_ge_cases d k); [exists d, k | exists k, d]; nia.
  - intros (d & k & Bounds & ->) Prime.
    destruct (prime_divisors _ Prime d (Z.divide_factor_l d k)) as [|[|[|]]]; nia.
Qed.

Theorem sieve_correct y : 1 <= y -> sieve y = primes_to y.
Proof.
  intro Positive. unfold primes_to. rewrite range_cons by assumption. cbn [filter].
  destruct (prime_dec 1) as [Absurd | _]; [now apply not_prime_1 in Absurd |].
  apply filter_ext_in. intros n Bounds. apply in_range in Bounds.
  set (is_marked := PositiveSet.mem _ _). assert (Marked : is_marked = true <-> ~ prime n).
  { unfold is_marked. rewrite PositiveSet.mem_spec, marked, in_multiples, composite_splits; try lia.
    - split; intros (d & k & ?); exists d, k; lia.
    - intros k Multiple. apply in_multiples in Multiple as (? & ? & ?). nia. }
  destruct is_marked, (prime_dec n); intuition.
Qed.
