(** The product of the primes' factors bounds the number of primitive ideals of each weight. *)

From Cubicert Require Export Count.AtMost Count.Factors Count.Roots Count.Sieve Count.Weights.
From Cubicert Require Import Count.Kronecker.
Local Open Scope Z_scope.

Section Ideals.
  Variables (D m : Z) (W : nat).
  Hypotheses (Fundamental : fundamental D) (Fine : 1 <= m).
  Local Notation w := (weight (thresholds_to m W)).

  Definition local_factor (p : Z) : series :=
    if kronecker D p =? 1 then split_factor (w p)
    else if kronecker D p =? 0 then ramified_factor (w p)
    else one.

  (** The product of the factors of the primes up to c. *)
  Definition euler (c : Z) : series := fold_left (fun f p => mul f (local_factor p)) (primes_to c) one.

  Lemma euler_succ c : 0 <= c ->
    euler (Z.succ c) = if prime_dec (Z.succ c) then mul (euler c) (local_factor (Z.succ c)) else euler c.
  Proof.
    intro. unfold euler. rewrite primes_to_succ, fold_left_app by assumption. now destruct (prime_dec _).
  Qed.

  Lemma nonnegative_local p : nonnegative (local_factor p).
  Proof.
    unfold local_factor. destruct (kronecker D p =? 1), (kronecker D p =? 0); auto with nonnegative.
  Qed.

  Lemma nonnegative_euler c : nonnegative (euler c).
  Proof.
    unfold euler. generalize nonnegative_one. generalize one.
    induction (primes_to c); cbn [fold_left]; auto using nonnegative_mul, nonnegative_local.
  Qed.

  Lemma one_below_local p : (1 <= w p)%nat -> 1 ≼ local_factor p.
  Proof.
    intro. unfold local_factor. destruct (_ =? 1); [now apply one_below_split |].
    destruct (_ =? 0); [apply one_below_ramified | reflexivity].
  Qed.

  Lemma local_below_split p k : (1 <= k <= w p)%nat -> local_factor p ≼ split_factor k.
  Proof.
    intro. transitivity (split_factor (w p)); [| now apply split_below_split].
    unfold local_factor. destruct (_ =? 1); [reflexivity |].
    destruct (_ =? 0); [apply ramified_below_split | apply one_below_split]; lia.
  Qed.

  Definition smooth (c a : Z) : Prop := forall q, prime q -> (q | a) -> q <= c.

  (** An ideal of weight at most n, whose primes are at most c. *)
  Definition small (c : Z) (n : nat) (i : Z * Z) : Prop :=
    ideal D i /\ smooth c (fst i) /\ fst i < threshold m (S n).

  Lemma small_before c n i :
    small (Z.succ c) n i -> ~ (prime (Z.succ c) /\ (Z.succ c | fst i)) -> small c n i.
  Proof.
    intros (I & Smooth & Light) Not_last. repeat split; try assumption. intros q Prime Divides.
    specialize (Smooth q Prime Divides). destruct (Z.eq_dec q (Z.succ c)) as [-> |]; [tauto | lia].
  Qed.

  Section OnePrime.
    Variables (c : Z) (k : nat) (f : series).
    Local Notation p := (Z.succ c).
    Hypotheses (Prime : prime p) (Positive : (1 <= k)%nat) (Weight : threshold m k <= p).
    Hypothesis Before : forall n, at_most (f n) (small c n).

    Definition holds_p (i : Z * Z) : bool := if Zdivide_dec p (fst i) then true else false.

    Lemma small_divided n a b : small p n (a * p, b) -> (k <= n)%nat /\ small p (n - k) (a, b mod (2 * a)).
    Proof.
      intros (I & Smooth & Light). apply (divided_ideal D p Prime) in I. unfold fst in *.
      assert (Heavy : forall j, threshold m j <= a -> (j + k <= n)%nat).
      { intros j Above. pose proof (threshold_product m Fine j k a p Above Weight).
        pose proof (threshold_monotone m Fine (S n) (j + k)). lia. }
      split; [apply (Heavy O); rewrite threshold_0; destruct I; lia |]. split; [assumption | split].
      - intros q ? ?. apply Smooth; auto using Z.divide_mul_l.
      - specialize (Heavy (S (n - k))). cbn [fst]. lia.
    Qed.

    (** Taking out one prime above p shifts a bound by z^k, on a set where that is injective. *)
    Lemma take_out (P Q : Z * Z -> Prop) g n :
      ((k <= n)%nat -> at_most (g (n - k)%nat) (fun i => small p (n - k) i /\ Q i)) ->
      (forall a b, ideal D (a * p, b) -> P (a * p, b) -> Q (a, b mod (2 * a))) ->
      (forall a b b', ideal D (a * p, b) -> ideal D (a * p, b') -> P (a * p, b) -> P (a * p, b') ->
         b mod (2 * a) = b' mod (2 * a) -> b = b') ->
      at_most (mul (z ^ k) g n) (fun i => (small p n i /\ P i) /\ (p | fst i)).
    Proof.
      intros Bound Into Injective. rewrite shifted. destruct (Nat.ltb_spec n k) as [Light | Heavy].
      - apply at_most_none. intros [? b] [[Small _] [a E]]. cbn in E. subst.
        apply small_divided in Small. lia.
      - apply (at_most_injection (divided p) _ _ _ (Bound Heavy)).
        + intros [? b] [[Small ?] [a E]]. cbn in E. subst. rewrite divided_multiple by assumption.
          split; [now apply small_divided | apply Into; [apply Small | assumption]].
        + intros [? b] [? b'] [[[I _] ?] [a E]] [[[I' _] ?] [a' E']]. cbn in E, E'. subst.
          rewrite !divided_multiple by assumption. intros (<- & Same)%pair_equal_spec. f_equal. eauto.
    Qed.

    (** The ideals that p does not divide are counted already. *)
    Lemma add_before (P : Z * Z -> Prop) n bound :
      (forall i, P i -> small p n i) -> at_most bound (fun i => P i /\ (p | fst i)) ->
      at_most (f n + bound) P.
    Proof.
      intros Small Bound. rewrite Z.add_comm. apply (at_most_cases holds_p); unfold holds_p.
      - apply (at_most_subset _ _ _ Bound). intro i. now destruct (Zdivide_dec _ _).
      - apply (at_most_subset _ _ _ (Before n)). intros i [? ?].
        apply small_before; [auto | now destruct (Zdivide_dec _ _)].
    Qed.

    Lemma inert_step n : (forall b, ~ (4 * p | b * b - D)) -> at_most (f n) (small p n).
    Proof.
      intro No_root. apply (at_most_subset _ _ _ (Before n)). intros [a b] Small.
      apply small_before; [assumption |]. intros [_ Divides]. destruct Small as [[_ Root] _].
      apply (No_root b), Z.divide_trans with (4 * a); [now apply Z.mul_divide_mono_l | assumption].
    Qed.

    Lemma ramified_step n : (p | D) -> at_most (mul f (ramified_factor k) n) (small p n).
    Proof.
      intro Ramified. assert (E : f * ramified_factor k == f + z ^ k * f) by (unfold ramified_factor; ring).
      rewrite E. apply (add_before _ n); [trivial |].
      eapply at_most_subset; [apply (take_out (fun _ => True) (fun i => ~ (p | fst i))) | cbv beta; tauto].
      - intros _. apply (at_most_subset _ _ _ (Before _)). intros i [? ?]. apply small_before; tauto.
      - intros a b I _. now apply (ramified_once D p Prime Fundamental a b).
      - intros a b b' I I' _ _. now apply (ramified_injective D p).
    Qed.

    (** The ideal holds no prime above p but that with this label. *)
    Definition only (side : bool) (i : Z * Z) : Prop := (p | fst i) -> label p i = side.

    Lemma take_out_side side g n : ~ (p | D) ->
      ((k <= n)%nat -> at_most (g (n - k)%nat) (fun i => small p (n - k) i /\ only side i)) ->
      at_most (mul (z ^ k) g n) (fun i => (small p n i /\ only side i) /\ (p | fst i)).
    Proof.
      intros Unramified Bound. apply (take_out _ _ _ _ Bound); unfold only, fst.
      - intros a b I%(divided_ideal D p Prime) Side Divides.
        rewrite divided_label; auto using Z.divide_factor_r. destruct I. lia.
      - intros a b b' I I' Side Side'. apply (split_injective D p); try assumption.
        now rewrite Side, Side' by apply Z.divide_factor_r.
    Qed.

    Lemma one_side side n :
      ~ (p | D) -> at_most (mul (geometric k) f n) (fun i => small p n i /\ only side i).
    Proof.
      intro Unramified. induction n as [n IH] using lt_wf_ind.
      rewrite geometric_mul, <- (shifted k (geometric k * f)) by assumption.
      apply (add_before _ n); [tauto |]. apply take_out_side; [assumption |]. intro. apply IH. lia.
    Qed.

    Lemma split_step n : ~ (p | D) -> at_most (mul f (split_factor k) n) (small p n).
    Proof.
      intro Unramified.
      assert (E : f * split_factor k == f + (z ^ k * (geometric k * f) + z ^ k * (geometric k * f)))
        by (rewrite split_factor_halves by assumption; ring).
      rewrite E. apply (add_before _ n); [trivial |].
      pose proof
        (fun side => take_out_side side _ n Unramified (fun _ => one_side side _ Unramified)) as Side.
      apply (at_most_cases (label p));
        [apply (at_most_subset _ _ _ (Side true)) | apply (at_most_subset _ _ _ (Side false))];
        unfold only; tauto.
    Qed.
  End OnePrime.

  Lemma no_primes n : at_most 1 (small 0 n).
  Proof.
    apply (at_most_one _ (1, D mod 2)). intros [a b] ([Bounds [c Root]] & Smooth & _).
    destruct (Z.eq_dec a 1) as [-> |].
    - f_equal. apply Z.mod_unique_pos with (-2 * c); [lia |]. assert (b = 0 \/ b = 1) as [-> | ->]; lia.
    - destruct (prime_factor a) as (q & Prime & Divides); [lia |].
      specialize (Smooth q Prime Divides). apply prime_ge_2 in Prime. lia.
  Qed.

  Theorem euler_bounds_ideals c : 0 <= c -> c < threshold m (S W) ->
    forall n, at_most (mul sums (euler c) n) (small c n).
  Proof.
    intro Positive. pattern c. revert c Positive. apply natlike_ind.
    { intros _ n. change (euler 0) with one. rewrite sums_one. apply no_primes. }
    intros c Positive IH Light n. specialize (IH ltac:(lia)). rewrite euler_succ by assumption.
    destruct (prime_dec _) as [Prime | Composite].
    2: { apply (at_most_subset _ _ _ (IH n)). intros. apply small_before; tauto. }
    pose proof (prime_ge_2 _ Prime). pose proof (fun b => kronecker_correct D _ b Prime) as Symbol.
    assert (Weight : (1 <= w (Z.succ c))%nat) by (apply weight_positive; lia).
    destruct (weight_correct m W (Z.succ c)) as (_ & Threshold & _); [lia |].
    rewrite (mul_associative sums _ _ n).
    destruct (Z.eq_dec (kronecker D (Z.succ c)) (if Zdivide_dec (Z.succ c) D then 0 else 1)) as [E | Inert].
    - unfold local_factor. rewrite E.
      destruct (Zdivide_dec _ _); [now apply ramified_step | now apply split_step].
    - intros l Distinct All.
      rewrite (inert_step c _ IH n (fun b Root => Inert (Symbol b Root)) l Distinct All).
      rewrite <- (mul_associative sums _ _ n).
      now apply below_mul_grows; [apply nonnegative_euler | apply one_below_local].
  Qed.
End Ideals.
