(** The table over Z: the checker's loops visit one form from each orbit in a window.

    Table/Loops.v defines the loops, and Table/Values.v ties them to the checker. The rest of that
    folder is the proof, in integers throughout.

    - Orbits.v and Arithmetic.v: the action of GL₂(Z); roots, quotients and bisection.
    - Quadratic.v: Lemma A of spec/tables.md.
    - Walls.v, Nearby.v and Covariant.v: Lemma C, and that each orbit meets the domain.
    - Reduced.v: Lemma B.
    - Bounds.v: Lemma D.
    - Runs.v, Stretches.v and Enumerate.v: Lemma E. *)

From Cubicert Require Export Table.Enumerate.

Implicit Types (f : form Z) (window : interval).

Definition sl_equivalent f f' : Prop := exists g, determinant g = 1 /\ takes g f f'.

(** The GL₂(Z)-orbit of f is n orbits under SL₂(Z). *)
Definition splits_into (n : Z) f : Prop :=
  n = 1 /\ (forall f', equivalent f f' -> sl_equivalent f f') \/
  n = 2 /\ exists twin, equivalent f twin /\ ~ sl_equivalent f twin /\
    forall f', equivalent f f' -> sl_equivalent f f' \/ sl_equivalent twin f'.

(** Two matrices of determinant −1 differ by one of determinant 1. *)
Lemma same_coset g h f f' f'' : determinant g = -1 -> determinant h = -1 ->
  takes g f f' -> takes h f f'' -> sl_equivalent f' f''.
Proof.
  intros Det Det' ? ?. destruct (inverse_exists g) as (back & _ & Inverse); [now right |].
  exists (product h back). split; [| eauto using action_product, action_inverse].
  apply (f_equal determinant) in Inverse. rewrite determinant_product in *.
  change (determinant unit_matrix) with 1 in Inverse. rewrite Det in Inverse. rewrite Det'. lia.
Qed.

Lemma orbit_count_splits f n : orbit_count f n -> splits_into n f.
Proof.
  intros [[-> (g & Det & Fixed)] | [-> Unambiguous]]; [left | right]; (split; [reflexivity |]).
  - intros f' (h & [? | Det'] & Takes); [now exists h | exact (same_coset g h f f f' Det Det' Fixed Takes)].
  - pose proof (action_exists (mirror Wall0) (-1) f eq_refl) as Twin. set (twin := scale _ _) in Twin.
    exists twin. split; [exists (mirror Wall0); split; [now right | exact Twin] | split].
    + intros (g & Det & Takes). destruct (inverse_exists (mirror Wall0)) as (back & _ & Inverse); [now right |].
      apply Unambiguous. exists (product back g). split; [| eauto using action_product, action_inverse].
      apply (f_equal determinant) in Inverse. rewrite determinant_product in *.
      change (determinant back * -1 = 1) in Inverse. rewrite Det. lia.
    + intros f' (h & [? | Det] & Takes); [left; now exists h | right].
      exact (same_coset (mirror Wall0) h f twin f' eq_refl Det Twin Takes).
Qed.

Theorem nothing_else window f n : is_window window -> In (f, n) (visited window) ->
  within window (disc f) /\ splits_into n f.
Proof. intros Window (? & _ & ?)%(in_visited window Window). auto using orbit_count_splits. Qed.

Theorem lemma_D window f : avoids_zero window -> within window (disc f) -> in_domain f -> leads f ->
  in_ranges (new_bounds window) f.
Proof. intros. now apply bounds_hold. Qed.

Theorem orbit_meets_domain f : disc f <> 0 -> exists f', equivalent f f' /\ in_domain f' /\ leads f'.
Proof.
  intro Nonzero. destruct (reduced_exists f Nonzero) as (f' & Equivalent & Reduced).
  rewrite <- (disc_equivalent _ _ Equivalent) in Nonzero.
  exists f'. split; [exact Equivalent | split; [apply Reduced | now apply reduced_leads]].
Qed.

(** The example of spec/tables.md. *)
Example short_window : visited (-4, -3) = [(Form 0 1 1 0, 1); (Form 1 0 (-1) 0, 1); (Form 1 1 0 (-1), 2)].
Proof. reflexivity. Qed.
