(** Upper bounds for the size of a set. *)

From Cubicert Require Export Count.Ranges.
Local Open Scope Z_scope.

Definition at_most {A} (n : Z) (P : A -> Prop) : Prop :=
  forall l, NoDup l -> (forall u, In u l -> P u) -> Z.of_nat (length l) <= n.

Lemma at_most_none {A} (P : A -> Prop) : (forall u, ~ P u) -> at_most 0 P.
Proof. intros None [|u l] _ All; [reflexivity |]. destruct (None u). auto with datatypes. Qed.

Lemma at_most_one {A} (P : A -> Prop) only : (forall u, P u -> u = only) -> at_most 1 P.
Proof.
  intros One l Distinct All. enough (length l <= length [only])%nat by (cbn in *; lia).
  apply NoDup_incl_length; [assumption |]. intros u ?. left. symmetry. auto.
Qed.

Lemma at_most_more {A} (P : A -> Prop) m n : m <= n -> at_most m P -> at_most n P.
Proof. intros More Bound l Distinct All. rewrite <- More. auto. Qed.

Lemma at_most_subset {A} (P Q : A -> Prop) n : at_most n Q -> (forall u, P u -> Q u) -> at_most n P.
Proof. intros Bound Subset l Distinct All. auto. Qed.

Lemma at_most_injection {A B} (f : A -> B) (P : A -> Prop) (Q : B -> Prop) n :
  at_most n Q -> (forall u, P u -> Q (f u)) -> (forall u v, P u -> P v -> f u = f v -> u = v) ->
  at_most n P.
Proof.
  intros Bound Into Injective l Distinct All. rewrite <- (map_length f). apply Bound.
  - apply map_distinct; auto.
  - intros ? (u & <- & ?)%in_map_iff. auto.
Qed.

Lemma at_most_cases {A} (test : A -> bool) (P : A -> Prop) m n :
  at_most m (fun u => P u /\ test u = true) -> at_most n (fun u => P u /\ test u = false) ->
  at_most (m + n) P.
Proof.
  intros Yes No l Distinct All.
  replace (length l) with (length (filter test l) + length (filter (fun u => negb (test u)) l))%nat.
  - rewrite Nat2Z.inj_add. apply Z.add_le_mono; [apply Yes | apply No]; try now apply NoDup_filter.
    + intros u [? ?]%filter_In. auto.
    + intros u [? ?%Bool.negb_true_iff]%filter_In. auto.
  - clear. induction l as [|u l IH]; cbn; [| destruct (test u); cbn]; lia.
Qed.
