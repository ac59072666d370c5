(** Forms over Z, their orbits under GL₂(Z), and their lexicographic order. *)

From Cubicert Require Export Table.Loops.
Require Export Lia.

#[export] Instance integers : CommutativeRing Z := {| laws := InitialRing.Zth |}.

Implicit Types (f : form Z) (g h : matrix Z).

(** Unfolds the definitions of Forms.v down to the operations of Z. *)
Ltac unfold_forms :=
  cbv beta iota zeta delta
    [terms trilinear hessian disc quadratic_disc determinant product row_times unit_matrix scale
     substitute quadratic_value negative fa fb fc fd qp qq qr left right upper lower
     integers Rings.zero Rings.one Rings.add Rings.mul Rings.sub Rings.opp] in *.

(** Proves an identity between numbers, forms or matrices. *)
Ltac identity :=
  intros; entries; unfold_forms;
  repeat match goal with |- @eq (_ _) _ _ => progress f_equal end; ring.

Definition unimodular g : Prop := determinant g = 1 \/ determinant g = -1.

Definition equivalent f f' : Prop := exists g, unimodular g /\ takes g f f'.

(** The GL₂(Z)-orbit of f is one SL₂(Z)-orbit if this holds, and two if not. *)
Definition ambiguous f : Prop := exists g, determinant g = -1 /\ takes g f f.

Definition opposite '(Matrix (Row x y) (Row z w) : matrix Z) : matrix Z :=
  Matrix (Row (- x) (- y)) (Row (- z) (- w)).

Lemma determinant_opposite g : determinant (opposite g) = determinant g.
Proof. unfold opposite. identity. Qed.

Lemma determinant_product g h : determinant (product g h) = determinant g * determinant h.
Proof. identity. Qed.

Lemma terms_opposite g f : terms (opposite g) f = negative (terms g f).
Proof. unfold opposite. identity. Qed.

Lemma terms_unit f : terms unit_matrix f = f.
Proof. identity. Qed.

Lemma terms_product g h f : terms (product g h) f = terms g (terms h f).
Proof. identity. Qed.

Lemma negative_negative f : negative (negative f) = f.
Proof. identity. Qed.

Lemma scale_by_one f : scale 1 f = f.
Proof. identity. Qed.

Lemma scale_minus_one f : scale (-1) f = negative f.
Proof. identity. Qed.

Lemma unimodular_unit : unimodular unit_matrix.
Proof. now left. Qed.

Lemma unimodular_product g h : unimodular g -> unimodular h -> unimodular (product g h).
Proof. unfold unimodular. rewrite determinant_product. intros [-> | ->] [-> | ->]; auto. Qed.

Lemma unimodular_opposite g : unimodular g -> unimodular (opposite g).
Proof. unfold unimodular. now rewrite determinant_opposite. Qed.

Lemma unimodular_square g : unimodular g -> determinant g * determinant g = 1.
Proof. now intros [-> | ->]. Qed.

Lemma inverse_exists g : unimodular g -> exists h, unimodular h /\ product h g = unit_matrix.
Proof.
  destruct g as [[x y] [z w]]. unfold unimodular. intros [Det | Det].
  - exists (Matrix (Row w (- y)) (Row (- z) x)). unfold_forms. split; [| do 2 f_equal]; lia.
  - exists (Matrix (Row (- w) y) (Row z (- x))). unfold_forms. split; [| do 2 f_equal]; lia.
Qed.

(** Since −1 negates a form, the factor det g makes no difference to the orbits. *)
Lemma equivalent_terms f f' : equivalent f f' <-> exists g, unimodular g /\ terms g f = f'.
Proof.
  unfold equivalent, takes. split; intros (g & Unit & Image); pose proof Unit as [Det | Det].
  - exists g. now rewrite Image, Det, scale_by_one.
  - exists (opposite g). rewrite terms_opposite, Image, Det, scale_minus_one, negative_negative.
    auto using unimodular_opposite.
  - exists g. now rewrite Image, Det, scale_by_one.
  - exists (opposite g). rewrite terms_opposite, determinant_opposite, Image, Det, scale_minus_one.
    auto using unimodular_opposite.
Qed.

Lemma ambiguous_terms f : ambiguous f <-> exists g, determinant g = -1 /\ terms g f = f.
Proof.
  unfold ambiguous, takes. split; intros (g & Det & Image); exists (opposite g);
    rewrite terms_opposite, determinant_opposite, Image, Det, scale_minus_one, ?negative_negative;
    auto.
Qed.

Lemma equivalent_image g f : unimodular g -> equivalent f (terms g f).
Proof. intro. apply equivalent_terms. eauto. Qed.

Lemma equivalent_symmetric f f' : equivalent f f' -> equivalent f' f.
Proof.
  intros (g & Unit & Takes). destruct (inverse_exists g Unit) as (h & Unit' & Inverse).
  exists h. eauto using action_inverse.
Qed.

Lemma equivalent_transitive f f' f'' : equivalent f f' -> equivalent f' f'' -> equivalent f f''.
Proof.
  intros (h & ? & ?) (g & ? & ?). exists (product g h).
  eauto using unimodular_product, action_product.
Qed.

Lemma hessian_terms g f : unimodular g -> hessian (terms g f) = substitute g (hessian f).
Proof.
  intro Unit. rewrite <- (quadratic_cancel 1 (substitute g (hessian f)) (hessian (terms g f))).
  - reflexivity.
  - now apply (unit_regular 1 1).
  - rewrite <- (unimodular_square g Unit) at 1. clear Unit. unfold quadratic_scale. identity.
Qed.

Lemma disc_substitute g (C : quadratic Z) :
  unimodular g -> quadratic_disc (substitute g C) = quadratic_disc C.
Proof.
  intro Unit. rewrite <- (Z.mul_1_l (quadratic_disc C)), <- (unimodular_square g Unit).
  clear Unit. identity.
Qed.

Lemma disc_terms g f : unimodular g -> disc (terms g f) = disc f.
Proof. intro Unit. unfold disc. now rewrite hessian_terms, disc_substitute. Qed.

Lemma disc_equivalent f f' : equivalent f f' -> disc f' = disc f.
Proof. intros (g & Unit & <-)%equivalent_terms. now apply disc_terms. Qed.

Lemma disc_formula a b c d :
  disc (Form a b c d) = (b * c - a * d) * (b * c - a * d) - 4 * (b * b - a * c) * (c * c - b * d).
Proof. reflexivity. Qed.

(** * The order *)

Definition less '(Form a b c d : form Z) '(Form a' b' c' d' : form Z) : Prop :=
  a < a' \/ a = a' /\ (b < b' \/ b = b' /\ (c < c' \/ c = c' /\ d < d')).

Lemma is_less_spec f f' : is_less f f' = true <-> less f f'.
Proof.
  entries. unfold is_less, less.
  repeat (rewrite orb_true_iff || rewrite andb_true_iff). now rewrite !Z.ltb_lt, !Z.eqb_eq.
Qed.

Lemma is_equal_spec f f' : is_equal f f' = true <-> f = f'.
Proof.
  entries. unfold is_equal. rewrite !andb_true_iff, !Z.eqb_eq.
  split; [intros [[[-> ->] ->] ->] | intros [=]]; auto.
Qed.

Lemma less_irreflexive f : ~ less f f.
Proof. entries. cbn. lia. Qed.

Lemma less_transitive f f' f'' : less f f' -> less f' f'' -> less f f''.
Proof. entries. cbn. lia. Qed.

Lemma less_antisymmetric f f' : ~ less f f' -> ~ less f' f -> f = f'.
Proof. entries. cbn. intros. f_equal; lia. Qed.

Lemma largest_exists f (others : list (form Z)) :
  exists best, In best (f :: others) /\ forall f', In f' (f :: others) -> ~ less best f'.
Proof.
  revert f. induction others as [| next rest Induction]; intro f.
  - exists f. split; [now left |]. intros f' [<- | []]. apply less_irreflexive.
  - destruct (Induction next) as (best & Member & Largest).
    destruct (is_less best f) eqn:Less.
    + apply is_less_spec in Less. exists f. split; [now left |].
      intros f' [<- | Other]; [apply less_irreflexive |].
      intro. apply (Largest f' Other). eauto using less_transitive.
    + exists best. split; [now right |].
      intros f' [<- | Other]; [rewrite <- is_less_spec; congruence | auto].
Qed.
