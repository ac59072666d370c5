(** Step 1 collects the factors of the primes up to y, and those of step 2 outweigh the rest. *)

From Cubicert Require Export Count.Coefficients Count.Ideals Count.PrimeBound.
Local Open Scope Z_scope.

Lemma add_at_length n counts : forall k, length (add_at k n counts) = length counts.
Proof. induction counts; intros [|k]; cbn; auto. Qed.

Lemma add_at_nonnegative n counts :
  0 <= n -> Forall (Z.le 0) counts -> forall k, Forall (Z.le 0) (add_at k n counts).
Proof. intro. induction 1; intros [|k]; cbn; constructor; auto with zarith. Qed.

Lemma add_at_product factor n counts : 0 <= n -> Forall (Z.le 0) counts -> forall i k,
  (i < length counts)%nat ->
  product factor k (add_at i n counts) == product factor k counts * factor (k + i)%nat ^ Z.to_nat n.
Proof.
  intro. induction 1 as [|count counts ? _ IH]; intros [|i] k; cbn [length add_at product]; try lia; intro.
  - rewrite Z2Nat.inj_add, power_add, Nat.add_0_r by assumption. ring.
  - rewrite IH, Nat.add_succ_comm by lia. ring.
Qed.

Section StandIns.
  Variables (D m : Z) (W : nat).
  Hypothesis Fine : 1 <= m.
  Local Notation t := (thresholds_to m W).
  Local Notation euler := (euler D m W).

  Definition counts_by_weight (counts : list Z) : Prop := length counts = S W /\ Forall (Z.le 0) counts.
  Definition well_formed (found : primes) : Prop :=
    counts_by_weight (split found) /\ counts_by_weight (ramified found).

  Lemma add_at_counts k n counts :
    0 <= n -> counts_by_weight counts -> counts_by_weight (add_at k n counts).
  Proof. intros ? [? ?]. split; [now rewrite add_at_length | now apply add_at_nonnegative]. Qed.

  Lemma add_split found k n total : well_formed found -> (1 <= k <= W)%nat -> 0 <= n ->
    let more := Primes (add_at k n (split found)) (ramified found) total in
    well_formed more /\ generating more == generating found * split_factor k ^ Z.to_nat n.
  Proof.
    intros [Split Ramified] Weight Positive. split; [split; [now apply add_at_counts | assumption] |].
    unfold generating. cbn [split ramified]. destruct Split as [Length Counts], k as [|k]; [lia |].
    destruct Counts; [easy |]. cbn [add_at tl length] in *. rewrite add_at_product by (assumption || lia).
    cbn [Nat.add]. ring.
  Qed.

  Lemma sort_correct found p : well_formed found -> 2 <= p < threshold m (S W) ->
    well_formed (sort D t found p) /\
    generating (sort D t found p) == generating found * local_factor D m W p.
  Proof.
    intros Well Bounds. pose proof (weight_positive m Fine W p Bounds).
    destruct (weight_correct m W p) as [Light _]; [lia |]. unfold sort, local_factor.
    destruct (Z.eqb_spec (kronecker D p) 1) as [-> | _]; [| destruct (_ =? 0)].
    - destruct (add_split found (weight t p) 1 (all found + 1) Well) as [Well' E]; [lia.. |].
      split; [exact Well' |]. rewrite E. change (Z.to_nat 1) with 1%nat. cbn [power]. ring.
    - destruct Well as [Split Ramified]. split; [split; [assumption | now apply add_at_counts] |].
      destruct Ramified. unfold generating. cbn [split ramified].
      rewrite add_at_product by (assumption || lia).
      change (Z.to_nat 1) with 1%nat. cbn [power Nat.add]. ring.
    - split; [exact Well |]. unfold generating. cbn [split ramified]. ring.
  Qed.

  Lemma product_zeros factor n : forall k, product factor k (repeat 0 n) == 1.
  Proof. induction n as [|n IH]; intro; cbn [repeat product Z.to_nat power]; rewrite ?IH; ring. Qed.

  Theorem primes_up_to_correct y : 1 <= y < threshold m (S W) ->
    let found := primes_up_to D y t in
    well_formed found /\ generating found == euler y /\ all found = prime_count y.
  Proof.
    intros [Positive Light]. unfold primes_up_to. rewrite sieve_correct by assumption.
    replace (length (tl t)) with (S W) by (cbn; now rewrite map_length, seq_length).
    assert (Y : 0 <= y) by lia. clear Positive. revert Light. pattern y. revert y Y. apply natlike_ind.
    - intros _. assert (counts_by_weight (repeat 0 (S W))).
      { split; [apply repeat_length | apply Forall_forall; now intros ? ->%repeat_spec]. }
      split; [now split | split; [| reflexivity]].
      change (product split_factor 1 (repeat 0 W) * product ramified_factor 0 (repeat 0 (S W)) == 1).
      rewrite !product_zeros. ring.
    - intros y Y IH Light. destruct IH as (Well & Generating & All); [lia |]. cbv zeta.
      rewrite primes_to_succ, fold_left_app, euler_succ, prime_count_succ by assumption.
      destruct (prime_dec _) as [Prime%prime_ge_2 | _]; cbn [fold_left]; [| now rewrite Z.add_0_r].
      destruct (sort_correct _ (Z.succ y) Well) as [Well' E]; [lia |].
      split; [assumption |]. now rewrite E, Generating, <- All.
  Qed.

  (** * Step 2 *)

  (** [found] outweighs the primes up to c, with [spare] stand-ins of weight at most k left over. *)
  Definition covers (found : primes) (c : Z) (k : nat) : Prop :=
    exists spare, all found = prime_count c + Z.of_nat spare /\
      euler c * split_factor k ^ spare ≼ generating found.

  Lemma covers_heavier found c k : (1 <= k)%nat -> covers found c k -> covers found c (S k).
  Proof.
    intros Positive (spare & All & Below). exists spare. split; [assumption |]. rewrite <- Below.
    apply below_mul_l, below_power, split_below_split; auto using nonnegative_euler with nonnegative.
  Qed.

  (** Each further prime of weight at least k takes a stand-in. *)
  Lemma covers_further found c k c' : (1 <= k)%nat -> threshold m k <= c + 1 -> covers found c k ->
    c <= c' -> c' < threshold m (S W) -> prime_count c' <= all found -> covers found c' k.
  Proof.
    intros Positive Heavy Covers Further. pose proof (threshold_positive m Fine k).
    pattern c'. revert c' Further. apply Z.le_ind; [now intros ? ? -> | trivial |].
    intros n Further IH Light Enough. unfold covers.
    rewrite euler_succ by lia. rewrite prime_count_succ in * by lia.
    destruct (prime_dec _); destruct IH as (spare & All & Below); try lia;
      [| exists spare; split; [lia | assumption]].
    destruct spare as [|spare]; [lia |]. exists spare. split; [lia |].
    rewrite <- Below, <- mul_associative. apply below_mul_l; [apply nonnegative_euler |].
    apply below_mul_r; [auto with nonnegative |].
    apply local_below_split. split; [assumption | apply weight_at_least; lia].
  Qed.

  Lemma stand_ins_correct found c k : well_formed found -> (1 <= k <= W)%nat -> covers found c k ->
    let more := stand_ins_of_weight m t found k in
    well_formed more /\ covers more c k /\ most_primes m t k <= all more.
  Proof.
    intros Well Weight Covers. unfold stand_ins_of_weight. generalize (most_primes m t k). intro p.
    destruct (Z.ltb_spec (all found) p); [| easy].
    destruct (add_split found k (p - all found) p Well Weight) as [Well' E]; [lia |].
    split; [assumption | split; [| reflexivity]]. destruct Covers as (spare & All & Below).
    exists (spare + Z.to_nat (p - all found))%nat. split; [cbn [all]; lia |].
    rewrite E, power_add, mul_associative. apply below_mul_r; auto with nonnegative.
  Qed.

  Hypothesis Rosser_Schoenfeld : forall n m j, prime_bound n m j.

  (** Lemma 12. *)
  Lemma most_primes_correct k : (k <= W)%nat -> prime_count (threshold m (S k)) <= most_primes m t k.
  Proof.
    intro. unfold most_primes. rewrite nth_threshold by lia. apply Z.div_le_lower_bound; [lia |].
    apply Rosser_Schoenfeld; [assumption | lia | now apply threshold_spec].
  Qed.

  Lemma turns_correct turns : forall found c k,
    well_formed found -> (1 <= k)%nat -> (k + turns = S W)%nat -> covers found c k ->
    threshold m k <= c + 1 <= threshold m (Nat.min (S k) (S W)) ->
    let last := fold_left (stand_ins_of_weight m t) (seq k turns) found in
    well_formed last /\ covers last (threshold m (S W) - 1) (S W).
  Proof.
    induction turns as [|turns IH]; intros found c k Well Positive Turns Covers Between;
      cbn [seq fold_left].
    - assert (k = S W) as -> by lia. rewrite Nat.min_r in Between by lia.
      now replace (threshold m (S W) - 1) with c by lia.
    - rewrite Nat.min_l in Between by lia.
      destruct (stand_ins_correct found c k) as (Well' & Covers' & Enough); [assumption || lia.. |].
      pose proof (threshold_monotone m Fine (S k) (Nat.min (S (S k)) (S W))).
      pose proof (threshold_monotone m Fine (S k) (S W)). pose proof (threshold_positive m Fine (S k)).
      apply IH with (threshold m (S k) - 1); try (assumption || lia).
      apply covers_heavier, covers_further with c; try (assumption || lia).
      rewrite <- Enough, <- most_primes_correct by lia. apply prime_count_monotone. lia.
  Qed.

  Theorem add_stand_ins_correct y : 1 <= y -> y + 1 < threshold m (S W) ->
    let found := add_stand_ins (primes_up_to D y t) y m t in
    well_formed found /\ euler (threshold m (S W) - 1) ≼ generating found.
  Proof.
    intros Positive Light. destruct (primes_up_to_correct y) as (Well & Generating & All); [lia |].
    unfold add_stand_ins. rewrite (proj1 (proj1 Well)).
    destruct (weight_correct m W (y + 1)) as [Least Between]; [lia |].
    pose proof (weight_positive m Fine W (y + 1)). set (least := weight t (y + 1)) in *.
    destruct (turns_correct (S W - least) _ y least Well) as (Well' & spare & _ & Below); try lia.
    - exists O. split; [lia |]. rewrite Generating. apply same_below. cbn [power]. ring.
    - rewrite Nat.min_l; lia.
    - split; [assumption |]. rewrite <- Below. apply below_mul_grows; [apply nonnegative_euler |].
      apply one_below_power; [auto with nonnegative | apply one_below_split; lia].
  Qed.
End StandIns.
