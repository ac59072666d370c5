(** The one hypothesis, and its proof by computation on a range. *)

From Cubicert Require Export Count.Sieve Count.Weights.
Local Open Scope Z_scope.

(** The bound of Rosser and Schoenfeld, in integers. Statements.v explains it. *)
Definition prime_bound (n m j : Z) : Prop :=
  let M := 2 * m + 1 in
  1 <= m -> 1 <= j -> (m + 1) ^ j <= n * m ^ j -> 8 * j * j * prime_count n <= n * M * (4 * j + 3 * M).

(** Tests the largest j for this n, given m with its thresholds, and π(n). *)
Definition passes (n count : Z) '((m, t) : Z * list Z) : bool :=
  let M := 2 * m + 1 in
  let j := Z.of_nat (weight t n) in
  8 * j * j * count <=? n * M * (4 * j + 3 * M).

Lemma passes_correct last n m j :
  1 <= n <= last -> passes n (prime_count n) (m, thresholds m last) = true -> prime_bound n m j.
Proof.
  unfold passes, prime_bound. set (M := 2 * m + 1). intros Bounds Passes Fine Positive Heavy.
  destruct (thresholds_correct m Fine last) as (W & Light & E); [lia |]. rewrite E, Z.leb_le in Passes.
  rewrite <- (Z2Nat.id j), <- threshold_spec in Heavy by lia.
  pose proof (weight_at_least m Fine W n (Z.to_nat j)) as Largest.
  set (w := Z.of_nat (weight _ n)) in Passes. assert (j <= w) by lia. assert (0 < M) by lia.
  clear Largest Heavy Light E. clearbody w M. apply Z.mul_le_mono_pos_l with (w * w); [nia |].
  apply (Z.mul_le_mono_nonneg_l _ _ (j * j)) in Passes; [| apply Z.square_nonneg].
  assert (0 <= n * M * ((w - j) * (4 * j * w + 3 * M * (w + j))))
    by repeat (lia || apply Z.mul_nonneg_nonneg || apply Z.add_nonneg_nonneg).
  lia.
Qed.

(** Goes from n − 1 to n. The state is π(n), and whether every test has passed. *)
Definition advance (primes : list Z) (tables : list (Z * list Z)) '((count, so_far) : Z * bool) (n : Z) :=
  let count := count + if existsb (Z.eqb n) primes then 1 else 0 in
  (count, so_far && forallb (passes n count) tables)%bool.

Definition tested (last finest n : Z) : Z * bool :=
  let tables := map (fun m => (m, thresholds m last)) (range 1 finest) in
  fold_left (advance (sieve last) tables) (range 1 n) (0, true).

Lemma in_sieve last n :
  1 <= n <= last -> existsb (Z.eqb n) (sieve last) = if prime_dec n then true else false.
Proof.
  intro Bounds. apply Bool.eq_true_iff_eq. rewrite existsb_exists, sieve_correct by lia.
  unfold primes_to. setoid_rewrite filter_In. setoid_rewrite in_range. setoid_rewrite Z.eqb_eq.
  split; [now intros (? & [_ ?] & ->) | eauto].
Qed.

Lemma tested_correct last finest : forall reached, 0 <= reached -> reached <= last ->
  fst (tested last finest reached) = prime_count reached /\
  (snd (tested last finest reached) = true ->
   forall n m j, n <= reached -> m <= finest -> prime_bound n m j).
Proof.
  refine (natlike_ind _ _ _).
  - split; [reflexivity |]. intros _ n m j Negative _ M Fine Positive Heavy. exfalso.
    assert (0 < m ^ j /\ 0 < (m + 1) ^ j) by (split; apply Z.pow_pos_nonneg; lia). nia.
  - intros reached Positive IH Within. destruct IH as [Count Earlier]; [lia |].
    unfold tested in *. rewrite range_snoc, fold_left_app by assumption.
    destruct (fold_left _ (range 1 reached) _) as [count so_far]. cbn [fold_left advance fst snd] in *.
    replace (count + _) with (prime_count (Z.succ reached))
      by (rewrite prime_count_succ, in_sieve, Count by lia; now destruct (prime_dec _)).
    split; [reflexivity |]. intros [So_far All]%andb_prop n m j N Finest.
    destruct (Z.eq_dec n (Z.succ reached)) as [-> |]; [| apply Earlier; assumption || lia].
    intros M Fine. apply (passes_correct last); try (assumption || lia).
    rewrite forallb_forall in All. now apply All, (in_map (fun m => (m, thresholds m last))), in_range.
Qed.

Theorem prime_bound_tested n m j : n <= 2000 -> m <= 32 -> prime_bound n m j.
Proof. apply (tested_correct 2000 32 2000); [lia.. | vm_cast_no_check (eq_refl true)]. Qed.
