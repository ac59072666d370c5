(** Lemma B of spec/tables.md: each orbit has one reduced form, and [sl_orbits] recognizes it. *)

From Cubicert Require Export Table.Covariant.

Implicit Types (f : form Z) (g h : matrix Z).

(** The largest form of its orbit in the domain. *)
Definition reduced f : Prop :=
  in_domain f /\ forall f', equivalent f f' -> in_domain f' -> ~ less f f'.

Definition orbit_count f (n : Z) : Prop := n = 1 /\ ambiguous f \/ n = 2 /\ ~ ambiguous f.

Lemma in_domain_negative f : in_domain f -> in_domain (negative f).
Proof. intros Domain w. now rewrite side_negative. Qed.

Lemma equivalent_negative f : equivalent f (negative f).
Proof.
  rewrite <- (terms_unit f) at 2. rewrite <- terms_opposite.
  apply equivalent_image, unimodular_opposite, unimodular_unit.
Qed.

Definition images f (gs : list (matrix Z)) : list (form Z) :=
  flat_map (fun g => [terms g f; negative (terms g f)]) gs.

Lemma orbit_in_domain f f' : disc f <> 0 -> in_domain f ->
  equivalent f f' /\ in_domain f' <-> In f' (images f (symmetries_of f)).
Proof.
  intros Nonzero Domain. unfold images. rewrite in_flat_map. split.
  - intros [(g & Unit & <-)%equivalent_terms Domain'].
    destruct (domain_images f g) as (h & Member & Same); auto.
    exists h. split; [exact Member |]. destruct Same as [-> | ->]; rewrite ?terms_opposite; cbn [In]; auto.
  - intros (g & [Unit Domain']%symmetry_keeps_domain & [<- | [<- | []]]); auto;
      eauto using equivalent_image, equivalent_transitive, equivalent_negative, in_domain_negative.
Qed.

Theorem reduced_exists f : disc f <> 0 -> exists f', equivalent f f' /\ reduced f'.
Proof.
  intro Nonzero. destruct (domain_meets_orbit f Nonzero) as (f0 & Equivalent & Domain).
  rewrite <- (disc_equivalent _ _ Equivalent) in Nonzero.
  assert (exists best, In best (images f0 (symmetries_of f0)) /\
            forall f', In f' (images f0 (symmetries_of f0)) -> ~ less best f')
    as (best & Member & Largest) by apply largest_exists.
  apply orbit_in_domain in Member as [Equivalent' Domain']; auto.
  exists best. split; [eauto using equivalent_transitive | split; [exact Domain' |]].
  intros f' ? ?. apply Largest, orbit_in_domain; eauto using equivalent_transitive.
Qed.

Theorem reduced_unique f f' : equivalent f f' -> reduced f -> reduced f' -> f = f'.
Proof. intros ? [] []. apply less_antisymmetric; auto using equivalent_symmetric. Qed.

Lemma leads_iff f : disc f <> 0 -> leads f <-> ~ less f (negative f).
Proof.
  destruct f as [a b c d]. intro Nonzero.
  assert (~ (a = 0 /\ b = 0)) by (intros [-> ->]; rewrite disc_formula in Nonzero; lia).
  clear Nonzero. cbn [leads less negative]. lia.
Qed.

Lemma reduced_leads f : disc f <> 0 -> reduced f -> leads f.
Proof. intros ? []. apply leads_iff; auto using equivalent_negative, in_domain_negative. Qed.

(** * The checker's comparison *)

Lemma reflection_terms w f : reflection w f = terms (mirror w) f.
Proof. destruct w; unfold reflection, mirror; identity. Qed.

Definition flips f g : bool :=
  (determinant g =? -1) && (is_equal (terms g f) f || is_equal (negative (terms g f)) f).

Lemma compare_from_spec f ws : forall g orbits, unimodular g ->
  compare_from f (terms g f) (determinant g =? 1) orbits ws =
  if existsb (is_less f) (images f (products g ws)) then 0
  else if existsb (flips f) (products g ws) then 1 else orbits.
Proof.
  induction ws as [| w rest Induction]; intros g orbits Unit; [reflexivity |].
  cbn [compare_from products images flat_map app existsb].
  rewrite reflection_terms, <- terms_product. set (h := product (mirror w) g).
  assert (unimodular h /\ negb (determinant g =? 1) = (determinant h =? 1) /\
          negb (determinant h =? 1) = (determinant h =? -1)) as (Unit' & -> & ->).
  { unfold unimodular, h. rewrite determinant_product, determinant_mirror.
    destruct Unit as [-> | ->]; cbn; auto. }
  rewrite (Induction h _ Unit'). fold (flips f h) (images f (products h rest)).
  destruct (is_less f (terms h f)), (is_less f (negative (terms h f))); try reflexivity.
  now destruct (flips f h), (existsb (flips f) (products h rest)).
Qed.

Lemma ambiguous_iff f : disc f <> 0 -> in_domain f ->
  ambiguous f <-> existsb (flips f) (symmetries_of f) = true.
Proof.
  intros Nonzero Domain. rewrite ambiguous_terms, existsb_exists.
  assert (Flips : forall g, flips f g = true <->
            determinant g = -1 /\ (terms g f = f \/ terms (opposite g) f = f)).
  { intro. unfold flips. now rewrite andb_true_iff, orb_true_iff, !is_equal_spec, Z.eqb_eq, terms_opposite. }
  split.
  - intros (g & Det & Fixed).
    destruct (domain_images f g) as (h & Member & Same); rewrite ?Fixed; unfold unimodular; auto.
    exists h. rewrite Flips. destruct Same as [-> | ->]; rewrite ?determinant_opposite in Det; auto.
  - intros (g & _ & [Det [Fixed | Fixed]]%Flips); [exists g | exists (opposite g)];
      rewrite ?determinant_opposite; auto.
Qed.

Lemma compare_spec f : disc f <> 0 -> in_domain f -> leads f ->
  let n := compare f (reflections (side Wall0 f =? 0) (side Wall1 f =? 0) (side Wall2 f =? 0)) in
  n = 0 /\ ~ reduced f \/ reduced f /\ orbit_count f n.
Proof.
  intros Nonzero Domain Leads. set (ws := reflections _ _ _). unfold compare.
  pose proof (compare_from_spec f ws unit_matrix 2 unimodular_unit) as Compare.
  rewrite terms_unit in Compare. change (determinant unit_matrix =? 1) with true in Compare.
  rewrite Compare. clear Compare. destruct (existsb (is_less f) _) eqn:Larger.
  - left. split; [reflexivity |]. intros [_ Largest].
    apply existsb_exists in Larger as (f' & Member & Less%is_less_spec).
    destruct (proj2 (orbit_in_domain f f' Nonzero Domain)); [now do 2 right | now apply (Largest f')].
  - right. split.
    + split; [exact Domain |]. intros f' Equivalent Domain'.
      destruct (proj1 (orbit_in_domain f f' Nonzero Domain) (conj Equivalent Domain'))
        as [<- | [<- | Member]]; rewrite ?terms_unit; [apply less_irreflexive | now apply leads_iff |].
      intros Less%is_less_spec. apply not_true_iff_false in Larger. apply Larger, existsb_exists. eauto.
    + unfold orbit_count. rewrite (ambiguous_iff f Nonzero Domain).
      change (existsb (flips f) (symmetries_of f)) with (existsb (flips f) (products unit_matrix ws)).
      destruct (existsb (flips f) _); auto.
Qed.

(** * The checker's three integers *)

Lemma checker_sides a b c d : let f := Form a b c d in let is_real := 0 <? disc f in
  leads f ->
  side Wall0 f = top is_real b c - a * d /\
  side Wall1 f = width is_real a b c - (top is_real b c - a * d) /\
  Z.sgn (side Wall2 f) = Z.sgn (excess is_real a b c d).
Proof.
  intros f is_real Leads. unfold side, is_real. destruct (Z.ltb_spec 0 (disc f)) as [Positive |]; [| easy].
  repeat split. unfold excess. destruct (Z.eqb_spec a 0) as [Zero |]; [| reflexivity].
  subst f a. cbn [leads real_side] in *. rewrite disc_formula in Positive.
  assert (0 < d).
  { pose proof (Z.square_nonneg (b * c)).
    apply (Z.mul_pos_cancel_l (b * b * b)); [repeat apply Z.mul_pos_pos |]; lia. }
  replace (_ - 0 * 0) with (d * (d - 3 * b)) by ring. rewrite Z.sgn_mul, (Z.sgn_pos d); lia.
Qed.

Lemma in_domain_iff a b c d : let f := Form a b c d in let is_real := 0 <? disc f in
  leads f ->
  in_domain f <-> 0 <= top is_real b c - a * d <= width is_real a b c /\ 0 <= excess is_real a b c d.
Proof.
  intros f is_real (Side0 & Side1 & Side2)%checker_sides. fold f is_real in Side0, Side1, Side2. split.
  - intro Domain. generalize (Domain Wall0) (Domain Wall1) (Domain Wall2). lia.
  - intros ? []; lia.
Qed.

Theorem sl_orbits_spec a b c d : let f := Form a b c d in let is_real := 0 <? disc f in
  disc f <> 0 -> leads f -> 0 <= top is_real b c - a * d <= width is_real a b c ->
  let n := sl_orbits is_real a b c d in n = 0 /\ ~ reduced f \/ reduced f /\ orbit_count f n.
Proof.
  intros f is_real Nonzero Leads Strip. pose proof (in_domain_iff a b c d Leads) as Domain.
  destruct (checker_sides a b c d Leads) as (Side0 & Side1 & Side2).
  fold f is_real in Domain, Side0, Side1, Side2. unfold sl_orbits.
  destruct (Z.ltb_spec (excess is_real a b c d) 0).
  { left. split; [reflexivity |]. intros [?%Domain _]. lia. }
  replace (top is_real b c =? a * d) with (side Wall0 f =? 0);
    [replace (top is_real b c - a * d =? _) with (side Wall1 f =? 0);
       [replace (excess is_real a b c d =? 0) with (side Wall2 f =? 0) |] |];
    [apply compare_spec; tauto | clear Domain; apply eq_true_iff_eq; rewrite !Z.eqb_eq; lia ..].
Qed.
