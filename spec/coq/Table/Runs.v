(** [runs] keeps the forms of a stretch with a positive [sl_orbits], although it does not test each. *)

From Cubicert Require Export Table.Representative.

Section Triple.
  Variables (is_real : bool) (a b c : Z).
  Local Notation orbits := (sl_orbits is_real a b c).

  (** 0 ≤ Q ≤ P. *)
  Definition in_strip (d : Z) : Prop := 0 <= top is_real b c - a * d <= width is_real a b c.

  (** What a loop that tested each d would keep. *)
  Definition kept (stretch : interval) : list (form Z * Z) :=
    flat_map (fun d => if 0 <? orbits d then [(Form a b c d, orbits d)] else []) (each stretch).

  Lemma in_kept stretch f n : In (f, n) (kept stretch) <->
    exists d, within stretch d /\ f = Form a b c d /\ n = orbits d /\ 0 < n.
  Proof.
    unfold kept. rewrite in_flat_map. split.
    - intros (d & Within%in_each & Member). exists d.
      destruct (Z.ltb_spec 0 (orbits d)); [destruct Member as [[= <- <-] | []]; auto | easy].
    - intros (d & Within%in_each & -> & -> & Positive%Z.ltb_lt). exists d. rewrite Positive. cbn [In]. auto.
  Qed.

  Lemma excess_positive low high d : has_positive_excess is_real a b c (low, high) = true ->
    low <= d <= high -> 0 < excess is_real a b c d.
  Proof.
    unfold has_positive_excess. cbn [forallb]. rewrite !andb_true_iff, !Z.ltb_lt.
    intros (Low & Vertex & High & _) Range. unfold excess in *. destruct is_real; [destruct (a =? 0) |].
    - lia.
    - clear Low High. assert (Middle : -1 <= 2 * (3 * b ÷ 2) - 3 * b <= 1).
      { generalize (Z.quot_rem' (3 * b) 2) (Z.rem_bound_abs (3 * b) 2). clear. lia. }
      set (v := Z.min _ high) in *.
      assert (d = v \/ v < d /\ 0 <= d + v - 3 * b \/ d < v /\ d + v - 3 * b <= 0) as Side
        by (clear Vertex; lia).
      clearbody v. assert (0 <= (d - v) * (d + v - 3 * b)) by (clear - Side; nia). clear Side. lia.
    - clear Vertex. destruct (Z_le_gt_dec 0 b).
      + pose proof (Z.mul_le_mono_nonneg_l d high b). lia.
      + pose proof (Z.mul_le_mono_nonpos_l low d b). lia.
  Qed.

  (** For a = 0 the reflection in wall 0 or 1 negates each form on it. *)
  Lemma compare_negated f w : leads f -> reflection w f = negative f -> compare f [w] = 1.
  Proof.
    intros Leads Negated. unfold compare. cbn [compare_from]. rewrite Negated, negative_negative.
    rewrite (proj2 (is_equal_spec f f) eq_refl), orb_true_r.
    replace (is_less f (negative f) || is_less f f) with false; [reflexivity |].
    symmetry. apply not_true_iff_false. rewrite orb_true_iff, !is_less_spec.
    destruct f. cbn [leads less negative] in *. lia.
  Qed.

  Hypothesis Leads : 0 < a \/ a = 0 /\ 0 < b.

  Lemma inner_orbits low high d : in_strip low -> in_strip high ->
    has_positive_excess is_real a b c (low, high) = true -> low < d < high ->
    orbits d = if (a =? 0) && ((top is_real b c =? 0) || (top is_real b c =? width is_real a b c))
               then 1 else 2.
  Proof.
    intros Low High Excess Range. apply (excess_positive _ _ d) in Excess; [| lia].
    unfold sl_orbits, in_strip in *. destruct (Z.ltb_spec (excess is_real a b c d) 0); [lia |].
    destruct (Z.eqb_spec (excess is_real a b c d) 0); [lia |]. destruct (Z.eqb_spec a 0) as [Zero |].
    - assert (Positive : 0 < b) by lia. rewrite Zero, Z.mul_0_l, Z.sub_0_r. clear - Positive.
      destruct (Z.eqb_spec (top is_real b c) 0) as [On0 |],
        (Z.eqb_spec (top is_real b c) (width is_real 0 b c)) as [On1 |]; [.. | reflexivity];
        cbn [reflections andb orb]; (apply compare_negated; [cbn [leads]; lia |]);
        cbn [reflection negative]; unfold top, width in *.
      1, 2: assert (c = 0) by (clear - On0 Positive; destruct is_real; nia); f_equal; lia.
      assert (c = b) by (clear - On1 Positive; destruct is_real; nia). f_equal; lia.
    - assert (a * low < a * d < a * high) by (rewrite <- !Z.mul_lt_mono_pos_l; lia).
      destruct (Z.eqb_spec (top is_real b c) (a * d)); [lia |].
      destruct (Z.eqb_spec (top is_real b c - a * d) (width is_real a b c)); [lia | reflexivity].
  Qed.

  Lemma advance_spec is_alike fuel : forall start, let stop := advance fuel is_alike start in
    start <= stop /\ forall d, start <= d < stop -> is_alike d = true.
  Proof.
    induction fuel as [| rest Induction]; intro start; cbn [advance]; [split; lia |].
    destruct (is_alike start) eqn:Alike; [| split; lia]. destruct (Induction (start + 1)) as [? Later].
    split; [lia |]. intros d ?. destruct (Z.eq_dec d start) as [-> |]; [exact Alike | apply Later; lia].
  Qed.

  Lemma run_end_spec fuel low high : in_strip low -> in_strip high -> low <= high ->
    let stop := run_end is_real a b c fuel low high in
    low < stop <= high + 1 /\ forall d, low <= d < stop -> orbits d = orbits low.
  Proof.
    intros Low High Order. unfold run_end.
    pose (is_alike d := (d <=? high) && negb (b * b =? a * c) && (orbits d =? orbits low)).
    set (start := if is_alike (low + 1) && has_positive_excess is_real a b c (low, high) then high else low + 1).
    change (advance _ _ _) with (advance fuel is_alike start).
    assert (Alike : forall d, is_alike d = true -> d <= high /\ orbits d = orbits low).
    { intros d [[?%Z.leb_le _]%andb_prop ?%Z.eqb_eq]%andb_prop. auto. }
    assert (low < start <= high + 1 /\ forall d, low < d < start -> orbits d = orbits low) as [? Skipped].
    { subst start. destruct (is_alike (low + 1) && _) eqn:Skips; [| split; lia].
      apply andb_prop in Skips as [[? <-]%Alike Excess]. split; [lia |]. intros d ?.
      rewrite (inner_orbits low high d), (inner_orbits low high (low + 1)); auto; lia. }
    destruct (advance_spec is_alike fuel start) as [? Tested]. set (stop := advance fuel is_alike start) in *.
    clearbody start stop is_alike. clear Leads. split.
    - destruct (Z.eq_dec start stop); [lia |]. destruct (Alike (stop - 1)); [apply Tested |]; lia.
    - intros d ?. destruct (Z.eq_dec d low) as [-> |]; [reflexivity |].
      destruct (Z_lt_le_dec d start); [apply Skipped | apply Alike, Tested]; lia.
  Qed.

  Lemma kept_alike low stop n : (forall d, low <= d < stop -> orbits d = n) ->
    kept (low, stop - 1) = flat_map run_forms (if 0 <? n then [Run (Form a b c low) (stop - low) n] else []).
  Proof.
    intro Alike. transitivity (if 0 <? n then map (fun d => (Form a b c d, n)) (each (low, stop - 1)) else []).
    - assert (Each : Forall (fun d => orbits d = n) (each (low, stop - 1))).
      { apply Forall_forall. intros d Within%in_each. apply Alike. cbn in Within. lia. }
      unfold kept. induction Each as [| d rest Same _ Induction]; cbn [flat_map];
        rewrite ?Induction, ?Same; now destruct (0 <? n).
    - destruct (0 <? n); [| reflexivity]. cbn [flat_map run_forms]. now rewrite app_nil_r, Zplus_minus.
  Qed.

  Theorem runs_spec stretch : (forall d, within stretch d -> in_strip d) ->
    flat_map run_forms (runs is_real a b c stretch) = kept stretch.
  Proof.
    destruct stretch as [low high]. unfold runs, within.
    assert (Fuel : high + 1 - low <= Z.of_nat (Z.to_nat (high + 1 - low))) by lia.
    revert Fuel. generalize (Z.to_nat (high + 1 - low)). intro fuel. revert low.
    induction fuel as [| rest Induction]; intros low Fuel Strip; cbn [runs_from].
    { unfold kept. now rewrite each_empty by lia. }
    destruct (Z.leb_spec low high); [| unfold kept; now rewrite each_empty].
    destruct (run_end_spec (S rest) low high) as [Stop Alike]; [apply Strip; lia .. | assumption |].
    set (stop := run_end _ _ _ _ _ _ _) in *.
    rewrite flat_map_app, <- (kept_alike _ _ _ Alike), Induction by (intros; try apply Strip; lia).
    unfold kept. now rewrite <- flat_map_app, <- each_split by lia.
  Qed.
End Triple.
