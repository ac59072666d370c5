(** Lemma A of spec/tables.md, for positive definite forms with integer coefficients. *)

From Cubicert Require Export Table.Orbits.

Implicit Types (C : quadratic Z) (g h : matrix Z).

Definition definite C : Prop := 0 < qp C /\ quadratic_disc C < 0.

(** Q, P − Q and R − P. *)
Definition margin (w : wall) '(Quadratic P Q R : quadratic Z) : Z :=
  match w with Wall0 => Q | Wall1 => P - Q | Wall2 => R - P end.

Definition inside C : Prop := forall w, 0 <= margin w C.

Definition mirror (w : wall) : matrix Z :=
  match w with
  | Wall0 => Matrix (Row 1 0) (Row 0 (-1))
  | Wall1 => Matrix (Row 1 0) (Row 1 (-1))
  | Wall2 => Matrix (Row 0 1) (Row 1 0)
  end.

Lemma inside_iff P Q R : inside (Quadratic P Q R) <-> 0 <= Q <= P /\ P <= R.
Proof.
  split; [| intros ? []; cbn; lia].
  intro Inside. generalize (Inside Wall0) (Inside Wall1) (Inside Wall2). cbn. lia.
Qed.

Lemma determinant_mirror w : determinant (mirror w) = -1.
Proof. now destruct w. Qed.

Lemma substitute_unit C : substitute unit_matrix C = C.
Proof. identity. Qed.

Lemma substitute_product g h C : substitute (product g h) C = substitute g (substitute h C).
Proof. identity. Qed.

Lemma substitute_opposite g C : substitute (opposite g) C = substitute g C.
Proof. unfold opposite. identity. Qed.

Lemma substitute_mirror w P Q R :
  substitute (mirror w) (Quadratic P Q R) =
  match w with
  | Wall0 => Quadratic P (- Q) R
  | Wall1 => Quadratic P (2 * P - Q) (P - Q + R)
  | Wall2 => Quadratic R Q P
  end.
Proof. destruct w; unfold mirror; identity. Qed.

(** * Values *)

Lemma last_positive C : definite C -> 0 < qr C.
Proof. destruct C as [P Q R]. unfold definite. unfold_forms. pose proof (Z.square_nonneg Q). nia. Qed.

(** Completing the square, in either variable. *)
Lemma value_bounds C x y :
  - quadratic_disc C * (y * y) <= 4 * qp C * quadratic_value C (Row x y) /\
  - quadratic_disc C * (x * x) <= 4 * qr C * quadratic_value C (Row x y).
Proof.
  destruct C as [P Q R]. unfold_forms.
  pose proof (Z.square_nonneg (2 * P * x + Q * y)).
  pose proof (Z.square_nonneg (2 * R * y + Q * x)). lia.
Qed.

Lemma value_positive C x y : definite C -> x <> 0 \/ y <> 0 -> 0 < quadratic_value C (Row x y).
Proof.
  intros Definite Nonzero. pose proof (last_positive C Definite). destruct Definite.
  destruct (value_bounds C x y), Nonzero.
  - assert (0 < - quadratic_disc C * (x * x)) by (apply Z.mul_pos_pos; nia).
    apply (Z.mul_pos_cancel_l (4 * qr C)); lia.
  - assert (0 < - quadratic_disc C * (y * y)) by (apply Z.mul_pos_pos; nia).
    apply (Z.mul_pos_cancel_l (4 * qp C)); lia.
Qed.

Lemma value_nonnegative C x y : definite C -> 0 <= quadratic_value C (Row x y).
Proof.
  intro Definite. destruct (Z.eq_dec x 0) as [-> |]; [destruct (Z.eq_dec y 0) as [-> |] |].
  - unfold_forms. lia.
  - apply Z.lt_le_incl, value_positive; auto.
  - apply Z.lt_le_incl, value_positive; auto.
Qed.

Lemma definite_substitute g C : unimodular g -> definite C -> definite (substitute g C).
Proof.
  intros Unit Definite. split; [| rewrite disc_substitute; [apply Definite | exact Unit]].
  destruct g as [[x y] [z w]]. apply value_positive; [exact Definite |].
  unfold unimodular in Unit. unfold_forms. nia.
Qed.

(** * Each form is equivalent to one in the domain *)

Definition trace C : Z := qp C + qr C.

Definition reduces_within (bound : Z) C : Prop :=
  exists g, unimodular g /\ inside (substitute g C) /\ trace (substitute g C) <= bound.

Lemma reflect_first w bound C :
  reduces_within bound (substitute (mirror w) C) -> reduces_within bound C.
Proof.
  intros (g & Unit & Rest). exists (product g (mirror w)). rewrite substitute_product.
  split; [| exact Rest]. apply unimodular_product; [exact Unit | right; apply determinant_mirror].
Qed.

(** The reflections in walls 0 and 2 keep P + R, and that in wall 1 lowers it if Q > P. *)
Lemma descent bound n : 0 <= n ->
  forall C, definite C -> trace C = n -> n <= bound -> reduces_within bound C.
Proof.
  revert n. refine (Z_lt_induction _ _). intros n Induction.
  assert (Ordered : forall P Q R, 0 <= Q -> P <= R -> definite (Quadratic P Q R) ->
            P + R = n -> n <= bound -> reduces_within bound (Quadratic P Q R)).
  { intros P Q R ? ? Definite ? ?. destruct (Z_le_gt_dec Q P).
    - exists unit_matrix. rewrite substitute_unit, inside_iff. unfold trace. cbn [qp qr].
      split; [apply unimodular_unit | lia].
    - apply (reflect_first Wall1).
      apply (definite_substitute (mirror Wall1)) in Definite; [| now right].
      pose proof (last_positive _ Definite). pose proof (proj1 Definite).
      rewrite substitute_mirror in *. cbn [qp qr] in *.
      apply (Induction (P + (P - Q + R))); auto; lia. }
  assert (Signed : forall P Q R, 0 <= Q -> definite (Quadratic P Q R) ->
            P + R = n -> n <= bound -> reduces_within bound (Quadratic P Q R)).
  { intros P Q R ? Definite ? ?. destruct (Z_le_gt_dec P R); [auto |].
    apply (reflect_first Wall2).
    apply (definite_substitute (mirror Wall2)) in Definite; [| now right].
    rewrite substitute_mirror in *. apply Ordered; auto; lia. }
  intros [P Q R] Definite ? ?. destruct (Z_le_gt_dec 0 Q); [auto |].
  apply (reflect_first Wall0).
  apply (definite_substitute (mirror Wall0)) in Definite; [| now right].
  rewrite substitute_mirror in *. apply Signed; auto; lia.
Qed.

Definition bounded (B : Z) '(Matrix (Row x y) (Row z w) : matrix Z) : Prop :=
  Z.abs x <= B /\ Z.abs y <= B /\ Z.abs z <= B /\ Z.abs w <= B.

(** A bound on how far C is from x² + y². It limits the matrix that reduces C. *)
Definition round (M : Z) C : Prop := trace C * trace C <= M * - quadratic_disc C.

Lemma short_vector M C x y : definite C -> round M C -> quadratic_value C (Row x y) <= trace C ->
  Z.abs x <= 4 * M /\ Z.abs y <= 4 * M.
Proof.
  intros Definite Round Short. pose proof (last_positive C Definite).
  pose proof (value_nonnegative C x y Definite). destruct Definite, (value_bounds C x y).
  unfold round, trace in *. set (value := quadratic_value C (Row x y)) in *.
  assert (Entry : forall e K, 0 < K <= qp C + qr C -> - quadratic_disc C * (e * e) <= 4 * K * value ->
            Z.abs e <= 4 * M).
  { intros e K ? ?.
    assert (K * value <= (qp C + qr C) * (qp C + qr C)) by (apply Z.mul_le_mono_nonneg; lia).
    assert (e * e <= 4 * M) by (apply (Z.mul_le_mono_pos_l _ _ (- quadratic_disc C)); lia).
    assert (Z.abs e <= e * e) by (clear; nia). lia. }
  split; [apply (Entry x (qr C)) | apply (Entry y (qp C))]; lia.
Qed.

Theorem reduction M C : definite C -> round M C ->
  exists g, unimodular g /\ bounded (4 * M) g /\ inside (substitute g C).
Proof.
  intros Definite Round.
  destruct (descent (trace C) (trace C)) with (C := C) as (g & Unit & Inside & Trace); auto; try lia.
  { pose proof (last_positive C Definite). destruct Definite. unfold trace. lia. }
  exists g. split; [exact Unit | split; [| exact Inside]]. destruct g as [[x y] [z w]].
  change (quadratic_value C (Row x y) + quadratic_value C (Row z w) <= trace C) in Trace.
  pose proof (value_nonnegative C x y Definite). pose proof (value_nonnegative C z w Definite).
  destruct (short_vector M C x y), (short_vector M C z w); auto; try lia. now repeat split.
Qed.

(** * The stabilizer *)

(** The products of the first so many reflections, after g. *)
Fixpoint products g (ws : list wall) : list (matrix Z) :=
  match ws with [] => [] | w :: rest => product (mirror w) g :: products (product (mirror w) g) rest end.

(** The stabilizer of a form on these walls, modulo ±1. *)
Definition symmetries (on : wall -> bool) : list (matrix Z) :=
  unit_matrix :: products unit_matrix (reflections (on Wall0) (on Wall1) (on Wall2)).

Lemma value_inside P Q R x y : 0 <= Q <= P ->
  P * (x * x - Z.abs (x * y) + y * y) + (R - P) * (y * y)
  <= quadratic_value (Quadratic P Q R) (Row x y).
Proof.
  intro. unfold_forms. assert (- P * Z.abs (x * y) <= Q * (x * y)); [| lia].
  generalize (x * y). intro. nia.
Qed.

Lemma hexagonal x y : y <> 0 ->
  1 <= x * x - Z.abs (x * y) + y * y /\
  (x * x - Z.abs (x * y) + y * y <= 1 -> Z.abs x <= 1 /\ Z.abs y <= 1).
Proof.
  rewrite Z.abs_mul, <- (Z.abs_square x), <- (Z.abs_square y), <- Z.abs_pos.
  generalize (Z.abs x) (Z.abs y). intros s t ?.
  pose proof (Z.square_nonneg (2 * s - t)). pose proof (Z.square_nonneg (2 * t - s)).
  assert (1 <= t * t) by nia. split; [lia |]. intro.
  assert (s * s <= 1 /\ t * t <= 1) as [Hs Ht] by lia. split; [clear - Hs | clear - Ht]; nia.
Qed.

(** Off the first axis C is at least R, and it is R only at small vectors. *)
Lemma second_minimum C x y : 0 < qp C -> inside C -> y <> 0 ->
  qr C <= quadratic_value C (Row x y) /\
  (quadratic_value C (Row x y) <= qr C -> Z.abs x <= 1 /\ Z.abs y <= 1).
Proof.
  destruct C as [P Q R]. cbn [qp qr]. rewrite inside_iff. intros Positive [Slant Order] Nonzero.
  pose proof (value_inside P Q R x y Slant) as Value. destruct (hexagonal x y Nonzero) as [Least Small].
  assert (R - P <= (R - P) * (y * y)) by (clear - Order Nonzero; assert (1 <= y * y); nia).
  set (n := x * x - Z.abs (x * y) + y * y) in *. clearbody n.
  assert (P * 1 <= P * n) by (apply Z.mul_le_mono_nonneg_l; lia).
  split; [lia |]. intro. apply Small, (Z.mul_le_mono_pos_l _ _ P); lia.
Qed.

Lemma last_grows g C : unimodular g -> definite C -> inside C -> inside (substitute g C) ->
  qr C <= qr (substitute g C).
Proof.
  destruct g as [[x y] [z w]]. intros Unit [Positive _] Inside [_ Order]%inside_iff.
  cbn [substitute qr]. destruct (Z.eq_dec w 0) as [-> |]; [| now apply second_minimum].
  etransitivity; [| exact Order]. apply second_minimum; auto.
  intros ->. unfold unimodular in Unit. unfold_forms. lia.
Qed.

Lemma small_entries g C : unimodular g -> definite C -> inside C -> inside (substitute g C) ->
  qr (substitute g C) = qr C /\ bounded 1 g.
Proof.
  intros Unit Definite Inside Inside'.
  assert (Last : qr (substitute g C) = qr C).
  { apply Z.le_antisymm; [| now apply last_grows].
    destruct (inverse_exists g Unit) as (h & Unit' & Inverse).
    pose proof (last_grows h (substitute g C)) as Back.
    rewrite <- substitute_product, Inverse, substitute_unit in Back. auto using definite_substitute. }
  split; [exact Last |]. destruct g as [[x y] [z w]], Definite as [Positive _].
  apply inside_iff in Inside' as [_ Order]. cbn [substitute qr] in Last.
  assert (Short : forall s t u, (t = 0 -> s * u = 1) -> quadratic_value C (Row s t) <= qr C ->
            Z.abs s <= 1 /\ Z.abs t <= 1).
  { intros s t u Axis. destruct (Z.eq_dec t 0) as [Zero |]; [| now apply second_minimum].
    destruct (Z.eq_mul_1 s u (Axis Zero)); lia. }
  assert (Det : x * w - y * z = 1 \/ x * w - y * z = -1) by exact Unit.
  assert (Z.abs x <= 1 /\ Z.abs y <= 1) as []
    by (destruct Det; [apply (Short x y w) | apply (Short x y (- w))]; try intros ->; lia).
  assert (Z.abs z <= 1 /\ Z.abs w <= 1) as []
    by (clear Order; destruct Det; [apply (Short z w (- y)) | apply (Short z w y)]; try intros ->; lia).
  now repeat split.
Qed.

Lemma symmetries_fix g C : In g (symmetries (fun w => margin w C =? 0)) ->
  unimodular g /\ substitute g C = C.
Proof.
  assert (Fixed : forall w, (margin w C =? 0) = true -> substitute (mirror w) C = C).
  { destruct C. intros w ?%Z.eqb_eq. rewrite substitute_mirror. destruct w; cbn [margin] in *; f_equal; lia. }
  assert (Products : forall ws h, Forall (fun w => (margin w C =? 0) = true) ws ->
            unimodular h /\ substitute h C = C -> In g (products h ws) ->
            unimodular g /\ substitute g C = C).
  { intros ws h On. revert h. induction On as [| w rest]; intros h [Unit Same]; [intros [] |].
    assert (unimodular (product (mirror w) h) /\ substitute (product (mirror w) h) C = C).
    { rewrite substitute_product, Same. split; [| auto].
      apply unimodular_product; [right; apply determinant_mirror | exact Unit]. }
    intros [<- | ?]; eauto. }
  pose proof (conj unimodular_unit (substitute_unit C)) as Unit.
  intros [<- | Member]; [exact Unit |]. revert Unit Member. apply Products.
  destruct (margin Wall0 C =? 0) eqn:?, (margin Wall1 C =? 0) eqn:?, (margin Wall2 C =? 0) eqn:?;
    repeat constructor; assumption.
Qed.

(** The entries are 0 or ±1, and each such matrix is tried on each set of walls. *)
Theorem stabilizer g C : unimodular g -> definite C -> inside C -> inside (substitute g C) ->
  exists h, In h (symmetries (fun w => margin w C =? 0)) /\ (g = h \/ g = opposite h).
Proof.
  intros Unit Definite Inside Inside'.
  destruct (small_entries g C Unit Definite Inside Inside') as [Last Small].
  apply Exists_exists. destruct g as [[x y] [z w]], C as [P Q R], Definite as [Positive _].
  apply inside_iff in Inside, Inside'. unfold symmetries, unimodular in *. cbn [margin].
  assert (Three : forall e, Z.abs e <= 1 -> e = -1 \/ e = 0 \/ e = 1) by (clear; lia).
  destruct Small as (Hx%Three & Hy%Three & Hz%Three & Hw%Three). clear Three.
  cbv [substitute quadratic_value qp qq qr left right integers Rings.add Rings.mul Rings.one]
    in Positive, Inside', Last.
  destruct Hx as [-> | [-> | ->]], Hy as [-> | [-> | ->]], Hz as [-> | [-> | ->]], Hw as [-> | [-> | ->]];
    try (destruct Unit; discriminate); clear Unit; try (exfalso; lia).
  all: destruct (Z.eqb_spec Q 0), (Z.eqb_spec (P - Q) 0), (Z.eqb_spec (R - P) 0);
    first [ cbn [reflections products];
            repeat first [apply Exists_cons_hd; (left + right); reflexivity | apply Exists_cons_tl]; fail
          | exfalso; lia ].
Qed.
