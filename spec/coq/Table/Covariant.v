(** A covariant with integer coefficients, good for any finite number of matrices. From it: every
    orbit has a form in the domain, and two such forms differ by a symmetry of the walls. *)

From Cubicert Require Export Table.Nearby Table.Arithmetic.

Implicit Types (f : form Z) (C : quadratic Z) (g h : matrix Z).

(** C is on the same side of each wall as the covariant of f. *)
Definition agrees f C : Prop := forall w, Z.sgn (side w f) = Z.sgn (margin w C).

Lemma agrees_inside f C : agrees f C -> in_domain f <-> inside C.
Proof. intro Agrees. split; intros Sides w; generalize (Agrees w) (Sides w); lia. Qed.

Lemma nudge_disc f s e :
  disc (nudge f s e) =
  s * s * (disc f * (s * s) + 2 * jacobian f * (s * e) + fa f * fa f * (e * e)).
Proof. unfold nudge, jacobian, shift. identity. Qed.

Lemma nearby_round f : 0 < disc f -> exists M,
  nearby f (fun s e => 0 < disc (nudge f s e) /\
                       3 * (norm (nudge f s e) * norm (nudge f s e)) <= M * disc (nudge f s e)).
Proof.
  intro Positive. set (n := norm f + 1). exists (6 * (n * n)).
  assert (Norm : nearby f (fun s e => 0 < n * (s * s) - norm (nudge f s e))).
  { apply nearby_positive; [intros s e; destruct f; cbn [nudge norm] | rewrite nudge_nothing]; lia. }
  assert (Disc : nearby f (fun s e =>
            0 < (2 * disc f - 1) * (s * s) + 4 * jacobian f * (s * e) + 2 * fa f * fa f * (e * e)))
    by (apply nearby_positive; [intros s e |]; lia).
  apply (nearby_weaken _ _ _ (nearby_both _ _ _ Norm Disc)). clear Norm Disc. clearbody n.
  intros s e Scale [Norm Disc]. pose proof (Z.mul_pos_pos _ _ Scale Scale) as Square.
  assert (Half : s * s * (s * s) < 2 * disc (nudge f s e)).
  { rewrite nudge_disc. pose proof (Z.mul_pos_pos _ _ Square Disc). lia. }
  clear Disc. pose proof (Z.mul_pos_pos _ _ Square Square). split; [lia |].
  assert (norm (nudge f s e) * norm (nudge f s e) <= n * (s * s) * (n * (s * s))).
  { apply Z.square_le_mono_nonneg; [| lia]. destruct (nudge f s e).
    apply Z.add_nonneg_nonneg; apply Z.square_nonneg. }
  apply Z.lt_le_incl, (Z.mul_le_mono_nonneg_l _ _ _ (Z.square_nonneg n)) in Half. lia.
Qed.

Lemma real_covariant f claim (gs : list (matrix Z)) : 0 < disc f -> nearby f claim ->
  exists s e L C, 0 < s /\ claim s e /\ nudge f s e = times L C /\ definite C /\
    forall g, In g gs -> unimodular g -> agrees (terms g f) (substitute g C).
Proof.
  intros Positive Claim.
  assert (Sides : nearby f (fun s e => forall g, In g gs -> forall w, In w [Wall0; Wall1; Wall2] ->
            unimodular g ->
            Z.sgn (real_side w (terms g (nudge f s e))) = Z.sgn (real_side w (terms g f)))).
  { apply nearby_all. intro g. apply nearby_all. intro w.
    assert (unimodular g \/ ~ unimodular g) as [Unit |] by (unfold unimodular; lia).
    - apply (nearby_weaken _ _ _ (nearby_side f g w Unit)). auto.
    - now apply nearby_always. }
  destruct (nearby_round f Positive) as [M Round].
  destruct (nearby_factors _ _ (nearby_both _ _ _ Claim (nearby_both _ _ _ Round Sides)))
    as (s & e & Scale & Factors & Holds & [Positive' _] & Same).
  destruct (definite_factor _ Positive' Factors) as ([l m] & C & Definite & Product).
  exists s, e, (Row l m), C. repeat (split; [assumption |]). intros g Member Unit w.
  rewrite side_real, <- Same by (rewrite ?disc_terms; auto; destruct w; cbn; auto).
  rewrite <- (disc_terms g _ Unit) in Positive'. rewrite Product, terms_times in *.
  auto using real_side_times, definite_substitute.
Qed.

Lemma finitely_many B : exists gs, forall g, bounded B g -> In g gs.
Proof.
  set (entries := each (- B, B)). set (rows := map (fun '(x, y) => Row x y) (list_prod entries entries)).
  exists (map (fun '(u, v) => Matrix u v) (list_prod rows rows)).
  assert (Rows : forall x y, Z.abs x <= B -> Z.abs y <= B -> In (Row x y) rows).
  { intros. apply in_map_iff. exists (x, y). split; [reflexivity |].
    apply in_prod; apply in_each; cbn; lia. }
  intros [[x y] [z w]] (? & ? & ? & ?). apply in_map_iff. exists (Row x y, Row z w). auto using in_prod.
Qed.

Theorem covariant f : disc f <> 0 -> exists M, forall gs, exists C, definite C /\ round M C /\
  forall g, In g gs -> unimodular g -> agrees (terms g f) (substitute g C).
Proof.
  intros [Negative | Positive]%Z.lt_gt_cases.
  - exists (trace (hessian f) * trace (hessian f)). intro gs. exists (hessian f).
    split; [now apply hessian_definite | split].
    + unfold round. rewrite <- (Z.mul_1_r (trace _ * trace _)) at 1.
      apply Z.mul_le_mono_nonneg_l; [apply Z.square_nonneg | unfold disc in Negative; lia].
    + intros g _ Unit w. now rewrite side_imaginary, hessian_terms by now rewrite ?disc_terms.
  - destruct (nearby_round f Positive) as [M Round]. exists M. intro gs.
    destruct (real_covariant f _ gs Positive Round)
      as (s & e & L & C & _ & [Disc Norm] & Product & Definite & Agrees).
    exists C. split; [exact Definite | split; [| exact Agrees]].
    pose proof (factor_round L C Definite) as Factor. rewrite <- Product in Factor.
    apply (Z.mul_le_mono_nonneg_r _ _ (- quadratic_disc C)) in Norm; [| destruct Definite; lia].
    apply (Z.mul_le_mono_pos_l _ _ _ Disc). lia.
Qed.

Theorem domain_meets_orbit f : disc f <> 0 -> exists f', equivalent f f' /\ in_domain f'.
Proof.
  intros [M Covariant]%covariant. destruct (finitely_many (4 * M)) as [gs All].
  destruct (Covariant gs) as (C & Definite & Round & Agrees).
  destruct (reduction M C Definite Round) as (g & Unit & Small & Inside).
  exists (terms g f). split; [now apply equivalent_image |].
  apply (agrees_inside _ (substitute g C)); auto.
Qed.

(** * The stabilizer *)

Definition symmetries_of f : list (matrix Z) := symmetries (fun w => side w f =? 0).

Lemma covariant_for f g : disc f <> 0 -> exists C, definite C /\ agrees f C /\
  symmetries_of f = symmetries (fun w => margin w C =? 0) /\
  (unimodular g -> agrees (terms g f) (substitute g C)).
Proof.
  intros [M Covariant]%covariant. destruct (Covariant [unit_matrix; g]) as (C & Definite & _ & Agrees).
  assert (Own : agrees f C).
  { rewrite <- (terms_unit f), <- (substitute_unit C). apply Agrees; [now left | apply unimodular_unit]. }
  exists C. split; [exact Definite | split; [exact Own | split; [| apply Agrees; cbn; auto]]].
  assert (Same : forall w, (side w f =? 0) = (margin w C =? 0)).
  { intro w. apply eq_true_iff_eq. rewrite !Z.eqb_eq. generalize (Own w). lia. }
  unfold symmetries_of, symmetries. now rewrite !Same.
Qed.

Theorem symmetry_keeps_domain f g : disc f <> 0 -> in_domain f -> In g (symmetries_of f) ->
  unimodular g /\ in_domain (terms g f).
Proof.
  intros Nonzero Domain. destruct (covariant_for f g Nonzero) as (C & _ & Own & -> & Image).
  intros [Unit Fixed]%symmetries_fix. rewrite Fixed in Image. split; [exact Unit |].
  now apply (agrees_inside _ C (Image Unit)), (agrees_inside f).
Qed.

Theorem domain_images f g : disc f <> 0 -> unimodular g -> in_domain f -> in_domain (terms g f) ->
  exists h, In h (symmetries_of f) /\ (g = h \/ g = opposite h).
Proof.
  intros Nonzero Unit. destruct (covariant_for f g Nonzero) as (C & Definite & Own & -> & Image).
  rewrite (agrees_inside _ _ Own), (agrees_inside _ _ (Image Unit)). now apply stabilizer.
Qed.

(** * The size of a form with Δ > 0 *)

(** This is t ≥ a/4 of equation (3), without t. *)
Theorem real_size f : 0 < disc f -> in_domain f -> fa f <> 0 ->
  0 <= 4 * qp (hessian f) + fa f * fa f -> Z.square (3 * qp (hessian f) + fa f * fa f) <= disc f.
Proof.
  intros Positive Domain Leading Large. set (K := Z.square _). apply Z.nlt_ge. intro Small.
  assert (Near : nearby f (fun s e =>
            0 < (K - disc f) * (s * s) - 2 * jacobian f * (s * e) - fa f * fa f * (e * e)))
    by (apply nearby_positive; [intros s e |]; lia).
  destruct (real_covariant f _ [unit_matrix] Positive Near)
    as (s & e & L & C & Scale & Below & Product & Definite & Agrees).
  specialize (Agrees unit_matrix (or_introl eq_refl) unimodular_unit).
  rewrite terms_unit, substitute_unit in Agrees. apply (agrees_inside _ _ Agrees) in Domain.
  pose proof (factor_size L C Definite Domain) as Size. cbv zeta in Size. rewrite <- Product in Size.
  replace (fa (nudge f s e)) with (s * fa f) in Size by now destruct f.
  replace (qp (hessian (nudge f s e))) with (s * s * qp (hessian f)) in Size
    by (clear; unfold nudge; identity).
  pose proof (Z.mul_pos_pos _ _ Scale Scale) as Square.
  apply (Z.mul_pos_pos _ _ Square) in Below.
  apply (Z.mul_nonneg_nonneg _ _ (Z.square_nonneg s)) in Large.
  subst K. rewrite nudge_disc, Z.square_spec, Z.mul_eq_0 in *. clear Near Small. lia.
Qed.
