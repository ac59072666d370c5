(** The values of d that go with a triple, and the screen that skips most triples. *)

From Cubicert Require Export Table.Bounds Table.Runs.

Definition clip '((first, last) : interval) '((low, high) : interval) : interval :=
  (Z.max low first, Z.min high last).

Definition stretches (window : interval) (a b c : Z) : list interval :=
  if a =? 0 then [d_range_for_a_zero b c window]
  else map (clip (strip (0 <? fst window) a b c)) (d_ranges a b c (square_range a b c window)).

(** What holds of each triple of the loops. *)
Definition is_triple (a b c : Z) : Prop := 0 < a \/ a = 0 /\ 0 < b /\ 0 <= c <= b.

Lemma within_clip outer inner n : within (clip outer inner) n <-> within inner n /\ within outer n.
Proof. destruct outer, inner. cbn [clip within]. lia. Qed.

Lemma within_strip is_real a b c d : 0 < a -> within (strip is_real a b c) d <-> in_strip is_real a b c d.
Proof. intro. unfold strip, in_strip. rewrite within_multiples; lia. Qed.

Lemma within_squares window a b c d : 0 < a -> let U := jacobian (Form a b c d) in
  within (square_range a b c window) (U * U) <-> within window (disc (Form a b c d)).
Proof.
  destruct window as [first last]. intros Leading U. subst U. rewrite syzygy. cbn [square_range within].
  rewrite <- !Z.add_le_mono_r, <- !Z.mul_le_mono_pos_l by now apply Z.mul_pos_pos. reflexivity.
Qed.

Lemma d_ranges_spec a b c squares : 0 < a -> exists below above, d_ranges a b c squares = [below; above] /\
  forall d, let U := jacobian (Form a b c d) in
    (within below d <-> U < 0 /\ within squares (U * U)) /\
    (within above d <-> 0 <= U /\ within squares (U * U)).
Proof.
  destruct squares as [least most]. intro Leading. eexists _, _. split; [reflexivity |]. intro d.
  cbn zeta. rewrite !within_multiples by now apply Z.mul_pos_pos.
  replace (a * a * d) with (jacobian (Form a b c d) - shift a b c) by (cbn [jacobian]; ring).
  generalize (jacobian (Form a b c d)) (shift a b c). intros U offset. cbn [within].
  pose proof (root_lower (least - 1)). destruct (Z_lt_le_dec U 0).
  - generalize (le_root (- U) (least - 1)) (le_root (- U) most). lia.
  - generalize (le_root U (least - 1)) (le_root U most). lia.
Qed.

Theorem in_stretches window a b c d : is_triple a b c ->
  (exists stretch, In stretch (stretches window a b c) /\ within stretch d) <->
  within window (disc (Form a b c d)) /\ in_strip (0 <? fst window) a b c d.
Proof.
  rewrite <- Exists_exists. unfold stretches. intros [Leading | (-> & Positive & Range)].
  - destruct (Z.eqb_spec a 0); [lia |].
    destruct (d_ranges_spec a b c (square_range a b c window) Leading) as (below & above & -> & Spec).
    destruct (Spec d) as [Below Above]. cbn [map].
    rewrite !Exists_cons, Exists_nil, !within_clip, Below, Above, within_squares, within_strip by assumption.
    clear. destruct (Z_lt_le_dec (jacobian (Form a b c d)) 0); tauto.
  - assert (in_strip (0 <? fst window) 0 b c d).
    { assert (0 <= b * c <= b * b) by nia. unfold in_strip, top, width. destruct (0 <? fst window); lia. }
    cbn [Z.eqb]. rewrite Exists_cons, Exists_nil. destruct window as [first last]. unfold d_range_for_a_zero.
    rewrite within_multiples, disc_formula by (repeat apply Z.mul_pos_pos; lia).
    cbn [within]. split; [intro; split; [lia | assumption] | lia].
Qed.

Lemma stretches_in_order window a b c : is_triple a b c ->
  ForallOrdPairs (fun early late => forall d d', within early d -> within late d' -> d < d')
    (stretches window a b c).
Proof.
  unfold stretches. intro Triple. destruct (Z.eqb_spec a 0); [repeat constructor |].
  assert (Leading : 0 < a) by (destruct Triple; lia).
  destruct (d_ranges_spec a b c (square_range a b c window) Leading) as (below & above & -> & Spec).
  repeat constructor. intros d d' [Below _]%within_clip [Above _]%within_clip.
  apply Spec in Below as [Below _], Above as [Above _]. cbn [jacobian] in Below, Above.
  apply (Z.mul_lt_mono_pos_l (a * a)); [now apply Z.mul_pos_pos | lia].
Qed.

(** * The screen *)

Lemma largest_of_class size root residue step n : 0 < step -> size = residue + step * n -> size <= root ->
  size <= root - (root - residue) mod step.
Proof.
  intros Positive -> ?. rewrite Z.mod_eq by lia.
  assert (Quotient : n <= (root - residue) / step) by (apply le_div; lia).
  apply (Z.mul_le_mono_pos_l _ _ _ Positive) in Quotient. lia.
Qed.

(** Whatever [roots] holds. *)
Theorem may_meet_passes a b c d squares old : 0 < a -> let U := jacobian (Form a b c d) in
  within squares (U * U) -> jacobian_placed (Form a b c d) -> Z.abs U <= 3037000499 ->
  fst (may_meet a b c squares old) = true.
Proof.
  destruct squares as [least most], old as [[first second] third].
  intros Leading U [Least Most] [Right Left] Small.
  fold U in Right, Left. cbn [fa fb] in Right, Left. rewrite <- Z.abs_square in Least, Most.
  unfold may_meet. destruct (if 3 * second <=? 2 * first then _ else _) as [[x y] z] eqn:Roots.
  assert (Guess : 0 < 3 * y - 2 * x).
  { pose proof (le_root 0 (Z.max most 0)). clear Least Most Small.
    destruct (Z.leb_spec (3 * second) (2 * first)); injection Roots; lia. }
  clear Roots. pose proof (le_above_root _ _ _ Guess (conj (Z.abs_nonneg U) Small) Most) as Root.
  set (root := above_root _ _) in *. cbn [fst].
  assert (Reached : forall residue n, Z.abs U = residue + a * a * n ->
            let largest := root - (root - residue) mod (a * a) in least <= largest * largest).
  { intros residue n Class. apply (Z.le_trans _ _ _ Least), square_grows. split; [apply Z.abs_nonneg |].
    apply (largest_of_class _ _ _ _ n); auto using Z.mul_pos_pos. }
  rewrite orb_true_iff, !andb_true_iff, Z.ltb_lt, !Z.leb_le. destruct (Z_lt_le_dec U 0).
  - left. split; [auto |]. apply (Reached _ (- d)). rewrite Z.abs_neq by lia. cbn [U jacobian]. ring.
  - right. split; [auto |]. apply (Reached _ d). rewrite Z.abs_eq by lia. cbn [U jacobian]. ring.
Qed.
