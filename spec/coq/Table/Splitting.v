(** How a GL₂(Z)-orbit splits under SL₂(Z): the second half of Lemma B of spec/tables.md. *)

From Cubicert Require Export Table.Representative.

Implicit Types (f : form Z).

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
