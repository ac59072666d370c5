(** The other hypotheses of the count can be met, and the bound can be reached. *)

From Cubicert Require Import Count.Bound.
Local Open Scope Z_scope.

Example is_fundamental : fundamental (-23).
Proof.
  left. split; [reflexivity |]. intros d Large Divides%Z.divide_opp_r.
  pose proof (Z.divide_pos_le _ 23 eq_refl Divides). destruct Divides as [k E].
  assert (d = 2 \/ d = 3 \/ d = 4) as [-> | [-> | ->]] by (clear E; nia); lia.
Qed.

Example three_forms : Forall (fun f => reduced f /\ disc f = -23) [(1, 1, 6); (2, 1, 3); (2, -1, 3)].
Proof. repeat apply Forall_cons; cbn; auto with zarith. Qed.

Example bound_is_three : count (-23) 2 1 = Some 3.
Proof. vm_compute. reflexivity. Qed.
