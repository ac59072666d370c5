(** Proposition 5: at most U reduced forms have the discriminant D. *)

From Cubicert Require Export Count.Reduced Count.StandIns.
Local Open Scope Z_scope.

Lemma reduced_small a b c : reduced (a, b, c) -> 0 < a <= Z.sqrt (- disc (a, b, c) / 3).
Proof.
  unfold reduced, disc. intro Reduced. split; [lia |].
  assert (0 <= (a - b) * (a + b) /\ 0 <= a * (c - a)) by (split; apply Z.mul_nonneg_nonneg; lia).
  assert (a * a <= - (b * b - 4 * a * c) / 3) by (apply Z.div_le_lower_bound; lia).
  pose proof (Z.square_nonneg a). apply Z.sqrt_le_square; lia.
Qed.

(** Distinct reduced forms are distinct primitive ideals, of norm at most x. *)
Lemma forms_are_ideals D m W c bound : Z.sqrt (- D / 3) <= c < threshold m (S W) ->
  at_most bound (small D m c W) -> at_most bound (fun f => reduced f /\ disc f = D).
Proof.
  intros Between Bound. apply (at_most_injection (fun '(a, b, _) => (a, b mod (2 * a))) _ _ _ Bound).
  - intros [[a b] c'] [Small%reduced_small <-]. split; [| split; [| cbn [fst]; lia]].
    + apply ideal_reduce; [lia |]. exists c'. unfold disc. ring.
    + intros q _ Divides%Z.divide_pos_le; cbn [fst] in *; lia.
  - intros [[a b] u] [[a' b'] v] [F <-] [G Disc] [<- Same]%pair_equal_spec. unfold reduced, disc in *.
    assert (b' = b) as ->.
    { apply (same_shift a _ _ (b' / (2 * a) - b / (2 * a))); rewrite !Z.mod_eq in Same; lia. }
    f_equal. apply Z.mul_reg_l with a; lia.
Qed.

Theorem count_admissible D y m :
  (exists U, count D y m = Some U) <-> 1 <= y <= Z.sqrt (- D / 3) /\ 1 <= m.
Proof.
  rewrite <- !Z.leb_le, <- !Bool.andb_true_iff. unfold count.
  destruct (_ && _)%bool; split; eauto; [now intros [] | easy].
Qed.

Theorem count_bounds_forms D y m U :
  (forall n m j, prime_bound n m j) -> fundamental D -> count D y m = Some U ->
  at_most U (fun f => reduced f /\ disc f = D).
Proof.
  intros Rosser_Schoenfeld Fundamental Count.
  destruct (proj1 (count_admissible D y m)) as [Y Fine]; [eauto |].
  unfold count in Count. destruct (_ && _)%bool; [| easy]. set (x := Z.sqrt (- D / 3)) in *.
  destruct (thresholds_correct m Fine x) as (W & Light & E); [lia |]. rewrite E in Count.
  set (found := if y <? x then _ else _) in Count.
  assert (U = sum_of_coefficients found) as -> by congruence.
  assert (well_formed W found /\ exists c, x <= c < threshold m (S W) /\ euler D m W c ≼ generating found)
    as ([[Length Counts] _] & c & Between & Below).
  { unfold found. destruct (Z.ltb_spec y x).
    - destruct (add_stand_ins_correct D m W Fine Rosser_Schoenfeld y); [lia.. |].
      split; [assumption |]. exists (threshold m (S W) - 1). split; [lia | assumption].
    - destruct (primes_up_to_correct D m W Fine y) as (Well & Same & _); [lia |].
      split; [assumption |]. exists y. split; [lia | now rewrite Same]. }
  rewrite (sum_of_coefficients_correct found W Length) by now destruct Counts.
  apply (forms_are_ideals D m W c _ Between), (at_most_more _ _ _ (Below W)).
  apply euler_bounds_ideals; assumption || lia.
Qed.
