(** Lemma E of spec/tables.md: the loops visit the reduced forms of a window, in order, and no other. *)

From Cubicert Require Export Table.Stretches.

(** The windows of the checker: all of one sign, and within its limit. *)
Definition is_window '((first, last) : interval) : Prop :=
  1 <= first /\ last <= 10 ^ 12 \/ - 10 ^ 12 <= first /\ last <= -1.

(** * Lists *)

Lemma flat_map_twice {A B C} (F : A -> list B) (G : B -> list C) (l : list A) :
  flat_map G (flat_map F l) = flat_map (fun x => flat_map G (F x)) l.
Proof. induction l; cbn; [| rewrite flat_map_app]; congruence. Qed.

Lemma flat_map_same {A B} (F G : A -> list B) (l : list A) :
  (forall x, In x l -> F x = G x) -> flat_map F l = flat_map G l.
Proof. intro. rewrite !flat_map_concat_map. f_equal. now apply map_ext_in. Qed.

Lemma pairs_app {A} (R : A -> A -> Prop) (l l' : list A) : ForallOrdPairs R l -> ForallOrdPairs R l' ->
  (forall x y, In x l -> In y l' -> R x y) -> ForallOrdPairs R (l ++ l').
Proof.
  intros Pairs ?. induction Pairs; intro Across; cbn in *; [assumption |]. constructor; [| auto].
  apply Forall_app. split; [assumption | apply Forall_forall; auto].
Qed.

Lemma pairs_flat_map {A B} (R : A -> A -> Prop) (S : B -> B -> Prop) (F : A -> list B) (l : list A) :
  ForallOrdPairs R l -> (forall x, In x l -> ForallOrdPairs S (F x)) ->
  (forall x y u v, R x y -> In u (F x) -> In v (F y) -> S u v) -> ForallOrdPairs S (flat_map F l).
Proof.
  intros Pairs Each Across. induction Pairs as [| x rest First]; cbn in *; [constructor |].
  apply pairs_app; auto. intros u v ? (y & ? & ?)%in_flat_map. rewrite Forall_forall in First. eauto.
Qed.

Lemma pairs_weaken {A} (R S : A -> A -> Prop) (l : list A) :
  ForallOrdPairs R l -> (forall x y, In x l -> In y l -> R x y -> S x y) -> ForallOrdPairs S l.
Proof.
  induction 1 as [| x rest First]; intro Implies; cbn in *; constructor; [| auto].
  rewrite Forall_forall in *. auto.
Qed.

Lemma each_increasing range : ForallOrdPairs Z.lt (each range).
Proof.
  destruct range as [low high]. unfold each. generalize (Z.to_nat (high + 1 - low)). intro length.
  revert low. induction length; intro; constructor; [| auto].
  apply Forall_forall. intros n ?%in_count_from. lia.
Qed.

Definition increasing : list (form Z * Z) -> Prop := ForallOrdPairs (fun x y => less (fst x) (fst y)).

(** * The loops without their shortcuts *)

Section Window.
  Variable window : interval.
  Hypothesis Window : is_window window.
  Local Notation bounds := (new_bounds window).
  Local Notation is_real := (0 <? fst window).

  Definition triple_forms (a b c : Z) : list (form Z * Z) :=
    flat_map (kept is_real a b c) (stretches window a b c).

  Definition pair_forms (a b : Z) : list (form Z * Z) :=
    flat_map (triple_forms a b) (each (c_range bounds a b)).

  Definition all_forms : list (form Z * Z) :=
    flat_map (fun a => flat_map (pair_forms a) (each (b_range bounds a))) (each (a_range bounds)).

  Lemma window_facts D : within window D ->
    avoids_zero window /\ 0 < Z.abs D <= 10 ^ 12 /\ D <> 0 /\ is_real = (0 <? D).
  Proof.
    destruct window as [first last]. cbn [within avoids_zero is_window fst] in *. intro.
    destruct (Z.ltb_spec 0 first), (Z.ltb_spec 0 D); repeat split; lia.
  Qed.

  Lemma ranges_triple a b c :
    within (a_range bounds) a -> within (b_range bounds a) b -> within (c_range bounds a b) c -> is_triple a b c.
  Proof.
    clear Window. unfold b_range, c_range, is_triple. intros [? _].
    destruct (Z.eqb_spec a 0); [cbn [within] | intros _ _]; lia.
  Qed.

  Lemma triple_shape a b c x : In x (triple_forms a b c) -> exists d, fst x = Form a b c d.
  Proof. destruct x. intros (? & _ & (d & _ & -> & _)%in_kept)%in_flat_map. now exists d. Qed.

  Lemma in_triple_forms a b c d n : is_triple a b c -> let f := Form a b c d in
    In (f, n) (triple_forms a b c) <-> within window (disc f) /\ reduced f /\ orbit_count f n.
  Proof.
    intros Triple f. assert (Leads : leads f) by (destruct Triple; cbn; tauto).
    unfold triple_forms. rewrite in_flat_map. split.
    - intros (stretch & Member & (d' & Within & [= <-] & -> & Positive)%in_kept).
      destruct (proj1 (in_stretches window a b c d Triple)) as [Disc Strip]; [eauto |].
      destruct (window_facts _ Disc) as (_ & _ & Nonzero & Sign). rewrite Sign in *.
      destruct (sl_orbits_spec a b c d Nonzero Leads Strip) as [[Zero _] |]; [now rewrite Zero in Positive | auto].
    - intros (Disc & Reduced & Count). destruct (window_facts _ Disc) as (_ & _ & Nonzero & Sign).
      destruct (proj1 (in_domain_iff a b c d Leads) (proj1 Reduced)) as [Strip _].
      destruct (proj2 (in_stretches window a b c d Triple)) as (stretch & Member & Within); [now rewrite Sign |].
      exists stretch. split; [exact Member |]. apply in_kept. exists d. rewrite Sign.
      destruct (sl_orbits_spec a b c d Nonzero Leads Strip) as [[_ []] | [_ Count']]; [exact Reduced |].
      repeat (split; [easy |]). fold f in Count'.
      destruct Count as [[-> ?] | [-> ?]], Count' as [[-> ?] | [-> ?]]; easy.
  Qed.

  Lemma screened_out a b c old : 0 < a -> fst (may_meet a b c (square_range a b c window) old) = false ->
    triple_forms a b c = [].
  Proof.
    intros Leading Screen. apply incl_l_nil. intros [f n] Member.
    destruct (triple_shape _ _ _ _ Member) as [d Shape]. cbn [fst] in Shape. subst f.
    apply in_triple_forms in Member as (Disc & [Domain _] & _); [| now left].
    destruct (window_facts _ Disc) as (Avoids & Limit & _).
    rewrite (may_meet_passes a b c d) in Screen; [discriminate | exact Leading | now apply within_squares | |].
    - apply (bounds_hold window); auto. now left.
    - now apply jacobian_small.
  Qed.

  Lemma stretch_runs a b c : is_triple a b c ->
    flat_map run_forms (flat_map (runs is_real a b c) (stretches window a b c)) = triple_forms a b c.
  Proof.
    intro Triple. rewrite flat_map_twice. apply flat_map_same. intros stretch Member.
    apply runs_spec; [destruct Triple; tauto |]. intros d ?. apply (in_stretches window a b c d Triple). eauto.
  Qed.

  Lemma c_loop_spec a b cs : Forall (is_triple a b) cs ->
    forall old, flat_map run_forms (c_loop window a b old cs) = flat_map (triple_forms a b) cs.
  Proof.
    induction 1 as [| c rest Triple _ Induction]; intro old; [reflexivity |]. cbn [c_loop flat_map].
    pose proof (stretch_runs a b c Triple) as Runs. unfold stretches in Runs. destruct (Z.eqb_spec a 0).
    - cbn [flat_map] in Runs. rewrite app_nil_r in Runs. now rewrite flat_map_app, Runs, Induction.
    - pose proof (screened_out a b c old) as Screen. destruct (may_meet _ _ _ _ _) as [[|] new];
        rewrite flat_map_app, Induction; f_equal; [| symmetry; apply Screen; [destruct Triple; lia | reflexivity]].
      rewrite <- Runs. f_equal. destruct (strip _ _ _ _).
      rewrite !flat_map_concat_map, map_map. f_equal. apply map_ext. now intros [].
  Qed.

  Lemma visited_all_forms : visited window = all_forms.
  Proof.
    unfold visited, enumerate. rewrite flat_map_twice. apply flat_map_same. intros a ?%in_each.
    rewrite flat_map_twice. apply flat_map_same. intros b ?%in_each.
    apply c_loop_spec, Forall_forall. intros c ?%in_each. now apply ranges_triple.
  Qed.

  (** * Lemma E *)

  Theorem in_visited f n : In (f, n) (visited window) <-> within window (disc f) /\ reduced f /\ orbit_count f n.
  Proof.
    rewrite visited_all_forms. split.
    - intros (a & ?%in_each & (b & ?%in_each & (c & ?%in_each & Member)%in_flat_map)%in_flat_map)%in_flat_map.
      destruct (triple_shape _ _ _ _ Member) as [d Shape]. cbn [fst] in Shape. subst f.
      apply in_triple_forms; auto using ranges_triple.
    - intros Facts. pose proof Facts as (Disc & Reduced & _).
      destruct (window_facts _ Disc) as (Avoids & _ & Nonzero & _).
      destruct (bounds_hold window f Avoids Disc (proj1 Reduced) (reduced_leads f Nonzero Reduced)) as [Ranges _].
      destruct f as [a b c d], Ranges as (? & ? & ?).
      apply in_flat_map. exists a. split; [now apply in_each |].
      apply in_flat_map. exists b. split; [now apply in_each |].
      apply in_flat_map. exists c. split; [now apply in_each |].
      apply in_triple_forms; auto using ranges_triple.
  Qed.

  Lemma triple_increasing a b c : is_triple a b c -> increasing (triple_forms a b c).
  Proof.
    clear Window. intro Triple. apply (pairs_flat_map _ _ _ _ (stretches_in_order window a b c Triple)).
    - intros stretch _. apply (pairs_flat_map _ _ _ _ (each_increasing stretch)).
      + intros d _. destruct (0 <? sl_orbits _ _ _ _ d); repeat constructor.
      + intros d d' u v ?. destruct (0 <? sl_orbits _ _ _ _ d), (0 <? sl_orbits _ _ _ _ d'); try easy.
        intros [<- | []] [<- | []]. cbn [fst less]. tauto.
    - intros early late [] [] Order (d & ? & -> & _)%in_kept (d' & ? & -> & _)%in_kept.
      specialize (Order d d'). cbn [fst less]. tauto.
  Qed.

  Theorem visited_increasing : increasing (visited window).
  Proof.
    assert (Shape : forall a b x, In x (pair_forms a b) -> exists c d, fst x = Form a b c d).
    { intros a b x (c & _ & ?%triple_shape)%in_flat_map. eauto. }
    rewrite visited_all_forms. apply (pairs_flat_map _ _ _ _ (each_increasing _)).
    - intros a ?%in_each. apply (pairs_flat_map _ _ _ _ (each_increasing _)).
      + intros b ?%in_each. apply (pairs_flat_map _ _ _ _ (each_increasing _)).
        * intros c ?%in_each. now apply triple_increasing, ranges_triple.
        * intros c c' u v ? [? ->]%triple_shape [? ->]%triple_shape. cbn [less]. tauto.
      + intros b b' u v ? (? & ? & ->)%Shape (? & ? & ->)%Shape. cbn [less]. tauto.
    - intros a a' u v ? (? & _ & (? & ? & ->)%Shape)%in_flat_map (? & _ & (? & ? & ->)%Shape)%in_flat_map.
      now left.
  Qed.

  (** * One form from each orbit *)

  Theorem orbit_visited f : within window (disc f) -> exists f' n, In (f', n) (visited window) /\ equivalent f f'.
  Proof.
    intro Disc. destruct (reduced_exists f) as (f' & Equivalent & Reduced); [now apply window_facts |].
    rewrite <- (disc_equivalent _ _ Equivalent) in Disc. destruct (window_facts _ Disc) as (_ & _ & Nonzero & _).
    destruct (compare_spec f' Nonzero (proj1 Reduced) (reduced_leads f' Nonzero Reduced)) as [[_ []] | [_ Count]];
      [exact Reduced |].
    eexists f', _. rewrite in_visited. eauto.
  Qed.

  Theorem visited_inequivalent : ForallOrdPairs (fun x y => ~ equivalent (fst x) (fst y)) (visited window).
  Proof.
    apply (pairs_weaken _ _ _ visited_increasing).
    intros [f n] [f' n'] (_ & Reduced & _)%in_visited (_ & Reduced' & _)%in_visited Less Equivalent.
    cbn [fst] in *. rewrite (reduced_unique f f') in Less by assumption. exact (less_irreflexive f' Less).
  Qed.
End Window.
