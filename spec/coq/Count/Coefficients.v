(** Steps 3 and 4 compute the partial sum of the generating function up to z^W. *)

From Cubicert Require Export Count Count.Factors.
Local Open Scope Z_scope.

(** The product of [factor k], [factor (k + 1)], …, to the powers in [counts]. *)
Fixpoint product (factor : nat -> series) (k : nat) (counts : list Z) : series :=
  match counts with
  | [] => 1
  | count :: counts => factor k ^ Z.to_nat count * product factor (S k) counts
  end%series.

Definition generating (found : primes) : series :=
  product split_factor 1 (tl (split found)) * product ramified_factor 0 (ramified found).

(** The list holds the first coefficients of the series. *)
Fixpoint starts (f : series) (l : list Z) : Prop :=
  match l with
  | [] => True
  | entry :: l => entry = f O /\ starts (rest f) l
  end.

Lemma starts_same l : forall f g, f == g -> starts f l -> starts g l.
Proof.
  induction l as [|entry l IH]; intros f g E; cbn; [trivial |].
  intros [-> Rest]. split; [apply E | apply (IH (rest f)); [intro; apply E | assumption]].
Qed.

Lemma starts_zero n : starts 0 (repeat 0 n).
Proof. now induction n. Qed.

Lemma starts_snoc l entry : forall f, starts f l -> entry = f (length l) -> starts f (l ++ [entry]).
Proof. induction l as [|first l IH]; cbn; intuition. Qed.

(** * The logarithmic derivative *)

Lemma add_every_length step term l : forall skip, length (add_every skip step term l) = length l.
Proof. induction l; intros [|skip]; cbn; auto. Qed.

Lemma add_every_starts step term l : forall skip f,
  starts f l -> starts (fun n => f n + term * comb skip step n) (add_every skip step term l).
Proof.
  induction l as [|entry l IH]; intros [|skip] f; try easy;
    intros [-> Rest]; (split; [cbn; ring | apply (IH _ (rest f) Rest)]).
Qed.

Lemma add_terms_length counts : forall k l, length (add_terms k counts l) = length l.
Proof. induction counts as [|count counts IH]; intros; cbn; now rewrite ?IH, ?add_every_length. Qed.

Lemma add_terms_starts counts : Forall (Z.le 0) counts -> forall k l f derivative,
  (1 <= k)%nat -> logarithmic f derivative -> starts derivative l ->
  exists sum, logarithmic (f * product split_factor k counts) sum /\ starts sum (add_terms k counts l).
Proof.
  induction 1 as [|count counts Count _ IH]; intros k l f derivative Positive Derivative Starts;
    cbn [product add_terms].
  - exists (derivative + 0)%series. split; [auto using logarithmic_mul, logarithmic_one |].
    revert Starts. apply starts_same. ring.
  - pose proof (logarithmic_power _ _ (Z.to_nat count) (logarithmic_split k Positive)) as Power.
    edestruct (IH (S k)) as (sum & Sum & Starts');
      [lia | exact (logarithmic_mul _ _ _ _ Derivative Power) | | exists sum; split; [| eassumption]].
    + eapply starts_same, add_every_starts, Starts.
      intro n. unfold add. rewrite !constant_mul, Z2Nat.id by assumption. ring.
    + unfold logarithmic. now rewrite mul_associative.
Qed.

(** * The recurrence *)

Fixpoint downwards (f : series) (n : nat) : list Z :=
  f n :: match n with O => [] | S n => downwards f n end.

Lemma dot_downwards f n : forall g l,
  starts g l -> (n < length l)%nat -> dot l (downwards f n) = mul g f n.
Proof.
  induction n as [|n IH]; intros g [|entry l]; cbn; try lia; intros [-> Rest] Length.
  - now destruct l.
  - rewrite (IH (rest g)); [reflexivity | assumption | lia].
Qed.

Lemma recurrence_downwards f derivative l n :
  logarithmic f derivative -> f O = 1 -> starts derivative l -> (n < length l)%nat ->
  recurrence l n = downwards f n.
Proof.
  intros Derivative First Starts. induction n as [|n IH]; intro Length; cbn [recurrence downwards].
  - now rewrite First.
  - rewrite IH by lia. f_equal. destruct l as [|entry l]; cbn [length tl] in *; [lia |].
    rewrite (dot_downwards f n (rest derivative)); [| apply Starts | lia].
    assert (Zero : derivative O = 0) by (specialize (Derivative O); cbn in Derivative; lia).
    specialize (Derivative (S n)). unfold derive in Derivative. cbn [mul] in Derivative.
    symmetry. apply Z.div_unique_exact; lia.
Qed.

Lemma downwards_length f n : length (downwards f n) = S n.
Proof. induction n; cbn; auto. Qed.

Lemma downwards_starts f n : starts f (rev (downwards f n)).
Proof.
  induction n as [|n IH]; [easy |]. apply starts_snoc; [assumption |].
  change (f (S n) = f (length (rev (downwards f n)))). now rewrite rev_length, downwards_length.
Qed.

Lemma product_first counts : forall k, product split_factor (S k) counts O = 1.
Proof.
  induction counts as [|count counts IH]; intro k; [reflexivity |]. cbn [product mul]. rewrite IH.
  induction (Z.to_nat count) as [|e IHe]; [reflexivity |]. cbn [power mul].
  change (split_factor (S k) O) with 1. lia.
Qed.

(** * The ramified primes *)

Lemma sum_starts a : forall b f g, starts f a -> starts g b ->
  starts (f + g) (map (fun '(u, v) => u + v) (combine a b)).
Proof.
  induction a as [|u a IH]; intros [|v b] f g; try easy.
  intros [-> A] [-> B]. split; [reflexivity | apply (IH _ _ _ A B)].
Qed.

Lemma shift_starts k f a : starts f a -> starts (z ^ k * f) (repeat 0 k ++ a).
Proof.
  intro Starts. induction k as [|k IH]; cbn [power repeat app].
  - revert Starts. apply starts_same. ring.
  - split; [reflexivity |]. revert IH. apply starts_same.
    intro n. unfold rest. now rewrite <- (mul_associative z (z ^ k) f (S n)), z_mul.
Qed.

Lemma add_shifted_starts k f a e : starts f a ->
  let a' := Nat.iter e (add_shifted k) a in
  starts (f * ramified_factor k ^ e) a' /\ length a' = length a.
Proof.
  intro Starts. induction e as [|e [IH Length]]; cbn [power Nat.iter nat_rect]; split.
  - revert Starts. apply starts_same. ring.
  - reflexivity.
  - eapply starts_same, sum_starts, shift_starts, IH; [| apply IH]. unfold ramified_factor. ring.
  - rewrite <- Length. unfold Nat.iter, add_shifted at 1.
    rewrite map_length, combine_length, app_length. lia.
Qed.

Lemma add_ramified_starts counts : forall k f a, starts f a ->
  starts (f * product ramified_factor k counts) (add_ramified k counts a)
  /\ length (add_ramified k counts a) = length a.
Proof.
  induction counts as [|count counts IH]; intros k f a Starts; cbn [product add_ramified].
  - split; [| reflexivity]. revert Starts. apply starts_same. ring.
  - destruct (add_shifted_starts k f a (Z.to_nat count) Starts) as [Shifted <-].
    destruct (IH (S k) _ _ Shifted) as [Rest Length]. split; [| assumption].
    revert Rest. apply starts_same. ring.
Qed.

Lemma total_starts n : forall f a, starts f a -> length a = S n -> fold_right Z.add 0 a = mul f sums n.
Proof.
  induction n as [|n IH]; intros f [|entry a]; try easy; intros [-> Rest] [= Length]; cbn.
  - destruct a; [unfold sums; cbn; ring | easy].
  - rewrite (IH _ _ Rest Length). unfold sums. ring.
Qed.

Theorem sum_of_coefficients_correct found W :
  length (split found) = S W -> Forall (Z.le 0) (tl (split found)) ->
  sum_of_coefficients found = mul sums (generating found) W.
Proof.
  intros Length Counts. unfold sum_of_coefficients. rewrite add_terms_length, repeat_length, Length.
  destruct (add_terms_starts _ Counts 1%nat _ _ _ (le_n 1) logarithmic_one (starts_zero (S W)))
    as (derivative & Derivative & Starts).
  set (f := product split_factor 1 (tl (split found))) in *.
  rewrite (recurrence_downwards f derivative); try assumption.
  - destruct (add_ramified_starts (ramified found) 0 _ _ (downwards_starts f W)) as [All Length'].
    rewrite rev_length, downwards_length in Length'.
    rewrite (mul_commutative sums _ W). now apply total_starts.
  - unfold logarithmic in *. now setoid_replace f with (1 * f)%series by ring.
  - apply product_first.
  - rewrite add_terms_length, repeat_length. lia.
Qed.
