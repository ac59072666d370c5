(** The domain, by the three integers of Lemma C of spec/tables.md. *)

From Cubicert Require Export Table.Quadratic.

Implicit Types (f : form Z) (C : quadratic Z) (L : row Z) (g : matrix Z).

(** These have the signs of Q, P − Q and R − P. For a = 0 the last is d times the checker's. *)
Definition real_side (w : wall) '(Form a b c d : form Z) : Z :=
  match w with
  | Wall0 => 9 * b * c - a * d
  | Wall1 => (a - 3 * b) * (a - 3 * b) + 3 * a * c - (9 * b * c - a * d)
  | Wall2 => d * (d - 3 * b) + 3 * a * c - a * a
  end.

Definition side (w : wall) f : Z := if 0 <? disc f then real_side w f else margin w (hessian f).

(** The covariant of f has 0 ≤ Q ≤ P ≤ R. *)
Definition in_domain f : Prop := forall w, 0 <= side w f.

Definition leads '(Form a b _ _ : form Z) : Prop := 0 < a \/ a = 0 /\ 0 < b.

Lemma side_real w f : 0 < disc f -> side w f = real_side w f.
Proof. unfold side. now intros ->%Z.ltb_lt. Qed.

Lemma side_imaginary w f : disc f < 0 -> side w f = margin w (hessian f).
Proof. unfold side. destruct (Z.ltb_spec 0 (disc f)); lia. Qed.

Lemma disc_negative f : disc (negative f) = disc f.
Proof. identity. Qed.

Lemma side_negative w f : side w (negative f) = side w f.
Proof.
  unfold side. rewrite disc_negative.
  destruct (0 <? disc f), w; unfold real_side, margin; identity.
Qed.

(** U, and equation (1). *)
Definition jacobian '(Form a b c d : form Z) : Z := a * a * d + shift a b c.

Lemma syzygy a b c d : let p := b * b - a * c in
  jacobian (Form a b c d) * jacobian (Form a b c d) = a * a * disc (Form a b c d) + 4 * p * p * p.
Proof. unfold jacobian, shift. identity. Qed.

Lemma hessian_definite f : disc f < 0 -> definite (hessian f).
Proof.
  intro Negative. split; [| exact Negative]. destruct f as [a b c d].
  change (0 < b * b - a * c). destruct (Z.eq_dec a 0) as [-> | Nonzero].
  - rewrite disc_formula in Negative. destruct (Z.eq_dec b 0) as [-> |]; [lia | clear Negative; nia].
  - pose proof (syzygy a b c d) as Syzygy. cbv zeta in Syzygy.
    pose proof (Z.square_nonneg (jacobian (Form a b c d))).
    assert (a * a * disc (Form a b c d) < 0) by (apply Z.mul_pos_neg; [clear - Nonzero; nia | lia]).
    set (p := b * b - a * c) in *. assert (Cube : 0 < p * p * p) by lia. clearbody p. clear - Cube. nia.
Qed.

(** * Forms with a rational root *)

(** 3(lx + my)C. *)
Definition times '(Row l m : row Z) '(Quadratic P Q R : quadratic Z) : form Z :=
  Form (3 * l * P) (l * Q + m * P) (l * R + m * Q) (3 * m * R).

Definition factors f : Prop := exists L C, f = times L C.

Lemma disc_times l m C : let resultant := quadratic_value C (Row m (- l)) in
  disc (times (Row l m) C) = 3 * quadratic_disc C * (resultant * resultant) * -1.
Proof. unfold times. identity. Qed.

Lemma terms_times g l m C :
  terms g (times (Row l m) C) =
  times (Row (l * left (upper g) + m * right (upper g)) (l * left (lower g) + m * right (lower g)))
        (substitute g C).
Proof. unfold times. identity. Qed.

Lemma definite_factor f : 0 < disc f -> factors f -> exists L C, definite C /\ f = times L C.
Proof.
  intros Positive ([l m] & C & ->). rewrite disc_times in Positive.
  assert (Negative : quadratic_disc C < 0).
  { revert Positive. generalize (quadratic_value C (Row m (- l))) (quadratic_disc C).
    intros r D. pose proof (Z.square_nonneg r). nia. }
  clear Positive. destruct C as [P Q R], (Z_lt_le_dec 0 P).
  - now exists (Row l m), (Quadratic P Q R).
  - exists (Row (- l) (- m)), (Quadratic (- P) (- Q) (- R)). split; [| unfold times; identity].
    pose proof (Z.square_nonneg Q). unfold definite. unfold_forms.
    destruct (Z.eq_dec P 0) as [-> |]; lia.
Qed.

(** Lemma C, for such a form. *)
Lemma real_side_times w L C : definite C -> 0 < disc (times L C) ->
  Z.sgn (real_side w (times L C)) = Z.sgn (margin w C).
Proof.
  destruct L as [l m]. intros Definite Positive.
  assert (Nonzero : l <> 0 \/ m <> 0).
  { destruct (Z.eq_dec l 0) as [-> |]; [right; intros -> | now left].
    destruct C. discriminate Positive. }
  assert (Factor : forall x y, x <> 0 \/ y <> 0 ->
            real_side w (times (Row l m) C) = margin w C * (9 * quadratic_value C (Row x y)) ->
            Z.sgn (real_side w (times (Row l m) C)) = Z.sgn (margin w C)).
  { intros x y Vector ->. pose proof (value_positive C x y Definite Vector).
    rewrite Z.sgn_mul, (Z.sgn_pos (9 * _)); lia. }
  clear Positive Definite.
  destruct w; [apply (Factor m l) | apply (Factor (l - m) (- l)) | apply (Factor l (- m))];
    clear Factor; try lia; unfold real_side, times, margin; identity.
Qed.

(** The length of a form, as far as it is needed: it bounds the size of the factors. *)
Definition norm '(Form a b c d : form Z) : Z := (a + c) * (a + c) + (b + d) * (b + d).

Lemma factor_round L C : definite C ->
  disc (times L C) * (trace C * trace C)
  <= 3 * (norm (times L C) * norm (times L C)) * - quadratic_disc C.
Proof.
  destruct L as [l m]. intro Definite. rewrite disc_times.
  pose proof (value_nonnegative C m (- l) Definite). pose proof (value_nonnegative C l m Definite).
  assert (0 <= trace C).
  { pose proof (last_positive C Definite). destruct Definite. unfold trace. lia. }
  set (r := quadratic_value C (Row m (- l))) in *. set (n := norm _).
  assert (Norm : n = trace C * r + 5 * (trace C * quadratic_value C (Row l m))
                     + Z.square (2 * l * qp C + m * qq C) + Z.square (l * qq C + 2 * m * qr C)).
  { subst n r. clear. rewrite !Z.square_spec. unfold norm, times, trace. identity. }
  assert (0 <= trace C * r <= n).
  { rewrite Norm, !Z.square_spec. clear Norm.
    pose proof (Z.square_nonneg (2 * l * qp C + m * qq C)).
    pose proof (Z.square_nonneg (l * qq C + 2 * m * qr C)).
    assert (0 <= trace C * quadratic_value C (Row l m)) by now apply Z.mul_nonneg_nonneg.
    assert (0 <= trace C * r) by now apply Z.mul_nonneg_nonneg. lia. }
  clear Norm. destruct Definite as [_ Negative].
  assert (trace C * r * (trace C * r) * - quadratic_disc C <= n * n * - quadratic_disc C); [| lia].
  apply Z.mul_le_mono_nonneg_r; [| apply Z.square_le_mono_nonneg]; lia.
Qed.

(** The inequality of [real_size] in Covariant.v, for such a form. *)
Lemma factor_size L C : definite C -> inside C -> let f := times L C in
  fa f <> 0 -> 0 <= 4 * qp (hessian f) + fa f * fa f ->
  Z.square (3 * qp (hessian f) + fa f * fa f) <= disc f.
Proof.
  destruct L as [l m], C as [P Q R]. intros [Positive _] [Slant Order]%inside_iff f.
  cbn [qp] in Positive. set (p := qp (hessian f)). set (a := fa f).
  set (w := 3 * (l * l) * (4 * P * R - Q * Q)).
  assert (Disc : a * a * disc f = w * ((w + 3 * p) * (w + 3 * p))).
  { subst w a p f. clear. unfold times. identity. }
  assert (Thick : a * a <= w).
  { assert (Q * Q <= P * P) by (apply Z.square_le_mono_nonneg; lia).
    assert (P * P <= P * R) by (apply Z.mul_le_mono_nonneg_l; lia).
    assert (0 <= l * l * (4 * P * R - Q * Q - 3 * P * P))
      by (apply Z.mul_nonneg_nonneg; [apply Z.square_nonneg | lia]).
    change a with (3 * l * P). subst w. clear Disc. lia. }
  clearbody a p w. revert Disc Thick. generalize (disc f). clear. intros D Disc Thick Nonzero Large.
  assert (0 < a * a) by (clear - Nonzero; nia).
  rewrite Z.square_spec. apply (Z.mul_le_mono_pos_l _ _ (a * a)); [assumption |]. rewrite Disc.
  apply Z.mul_le_mono_nonneg; [lia | exact Thick | apply Z.square_nonneg |].
  apply Z.square_le_mono_nonneg; lia.
Qed.
