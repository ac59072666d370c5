(** What stands in for the real root of a form: forms with a rational root, as near to it as we like.

    A strict inequality in the coefficients holds for all forms near enough. A form with an image on
    a wall has a rational root itself, so that no equation needs to pass to the limit. *)

From Cubicert Require Export Table.Walls.

Implicit Types (f : form Z) (g : matrix Z) (claim : Z -> Z -> Prop).

(** s times the form (a, b, c, d + e/s). *)
Definition nudge '(Form a b c d : form Z) (s e : Z) : form Z := Form (s * a) (s * b) (s * c) (s * d + e).

Definition has_root f : Prop := exists x y, (x <> 0 \/ y <> 0) /\ value f (Row x y) = 0.

(** The claim holds whenever e/s is small enough. If f has a rational root, e = 0 will do. *)
Definition nearby f claim : Prop :=
  (has_root f /\ forall s, 0 < s -> claim s 0) \/
  exists N, forall s e, 0 < s -> N * Z.abs e < s -> claim s e.

Lemma nearby_both f claim claim' :
  nearby f claim -> nearby f claim' -> nearby f (fun s e => claim s e /\ claim' s e).
Proof.
  intros [[Root At] | [N Near]] [[Root' At'] | [N' Near']].
  - left. auto.
  - left. split; [exact Root |]. split; [auto | apply Near'; lia].
  - left. split; [exact Root' |]. split; [apply Near; lia | auto].
  - right. exists (Z.max N N'). intros s e ? Small.
    rewrite <- Z.mul_max_distr_nonneg_r in Small by lia. split; [apply Near | apply Near']; lia.
Qed.

Lemma nearby_weaken f claim claim' :
  nearby f claim -> (forall s e, 0 < s -> claim s e -> claim' s e) -> nearby f claim'.
Proof. intros [[] | [N]] ?; [left | right; exists N]; auto. Qed.

Lemma nearby_always f claim : (forall s e, claim s e) -> nearby f claim.
Proof. right. now exists 0. Qed.

Lemma nearby_all {A : Type} f (claims : A -> Z -> Z -> Prop) (cases : list A) :
  (forall x, nearby f (claims x)) -> nearby f (fun s e => forall x, In x cases -> claims x s e).
Proof.
  intro Each. induction cases as [| x rest Induction]; [apply nearby_always; intros ? ? ? [] |].
  apply (nearby_weaken _ _ _ (nearby_both _ _ _ (Each x) Induction)).
  intros s e _ [] ? [<- |]; auto.
Qed.

(** F is a quadratic form in s and e. *)
Definition is_quadratic (F : Z -> Z -> Z) : Prop :=
  forall s e, F s e = F 1 0 * (s * s) + (F 1 1 - F 1 0 - F 0 1) * (s * e) + F 0 1 * (e * e).

Lemma nearby_positive f F : is_quadratic F -> 0 < F 1 0 -> nearby f (fun s e => 0 < F s e).
Proof.
  intros Quadratic Positive. right. exists (Z.abs (F 1 1 - F 1 0 - F 0 1) + Z.abs (F 0 1) + 1).
  intros s e. rewrite (Quadratic s e). revert Positive.
  generalize (F 1 0) (F 0 1) (F 1 1 - F 1 0 - F 0 1). clear. intros A C B Positive Scale Small.
  assert (Lower : forall u v, - (Z.abs u * Z.abs v) <= u * v) by (intros; rewrite <- Z.abs_mul; lia).
  assert (0 <= Z.abs B * Z.abs e /\ 0 <= Z.abs C * Z.abs e) as []
    by (split; apply Z.mul_nonneg_nonneg; apply Z.abs_nonneg).
  pose proof (Lower B e) as Linear. pose proof (Lower (C * e) e) as Square.
  rewrite Z.abs_mul in Square. pose proof (Z.abs_nonneg e). clear Lower.
  set (E := Z.abs e) in *. set (B' := Z.abs B) in *. set (C' := Z.abs C) in *. clearbody E B' C'.
  apply (Z.mul_le_mono_nonneg_l _ _ s) in Linear; [| lia].
  assert (C' * E * E <= C' * E * s) by (apply Z.mul_le_mono_nonneg_l; lia).
  assert (s * (B' * E + C' * E) < s * s) by (apply Z.mul_lt_mono_pos_l; lia).
  assert (1 * (s * s) <= A * (s * s)) by (apply Z.mul_le_mono_nonneg_r; [apply Z.square_nonneg | lia]).
  lia.
Qed.

Lemma nearby_sign f F : is_quadratic F -> (F 1 0 = 0 -> has_root f) ->
  nearby f (fun s e => Z.sgn (F s e) = Z.sgn (F 1 0)).
Proof.
  intros Quadratic Root. destruct (Z.lt_trichotomy (F 1 0) 0) as [Negative | [Zero | Positive]].
  - apply (nearby_weaken f (fun s e => 0 < - F s e)); [| lia].
    apply (nearby_positive f (fun s e => - F s e)); [| lia]. intros s e. rewrite (Quadratic s e). ring.
  - left. split; [auto |]. intros s _. f_equal. rewrite (Quadratic s 0), Zero. ring.
  - apply (nearby_weaken _ _ _ (nearby_positive f F Quadratic Positive)). lia.
Qed.

(** * Some form that factors is near enough *)

Lemma value_formula a b c d x y :
  value (Form a b c d) (Row x y) = a * (x * x * x) + 3 * b * x * x * y + 3 * c * x * y * y + d * (y * y * y).
Proof. reflexivity. Qed.

(** Any fraction x/y becomes a root when d is moved. *)
Lemma nudge_factors f x y : factors (nudge f (3 * (y * y * y)) (-3 * value f (Row x y))).
Proof.
  destruct f as [a b c d]. rewrite value_formula.
  exists (Row y (- x)),
    (Quadratic (a * y * y) ((a * x + 3 * b * y) * y) (a * x * x + 3 * b * x * y + 3 * c * y * y)).
  unfold nudge, times. f_equal; ring.
Qed.

Lemma root_factors f : has_root f -> exists s, 0 < s /\ factors (nudge f s 0).
Proof.
  intros (x & y & Nonzero & Root).
  assert (Upper : forall x y, 0 < y -> value f (Row x y) = 0 -> exists s, 0 < s /\ factors (nudge f s 0)).
  { clear. intros x y ? Root. exists (3 * (y * y * y)). split; [clear Root; nia |].
    pose proof (nudge_factors f x y) as Factors. now rewrite Root in Factors. }
  destruct f as [a b c d], (Z.lt_trichotomy y 0) as [| [-> |]]; [| | eauto].
  - apply (Upper (- x) (- y)); [| rewrite value_formula in *]; lia.
  - assert (a = 0) as ->.
    { rewrite value_formula in Root. assert (Product : a * (x * x * x) = 0) by lia.
      rewrite !Z.mul_eq_0 in Product. lia. }
    exists 3. split; [lia |]. exists (Row 0 1), (Quadratic (3 * b) (3 * c) d).
    unfold nudge, times. f_equal; ring.
Qed.

Lemma sign_change (F : Z -> Z) low high : low <= high -> F low <= 0 -> 0 < F high ->
  exists x, low <= x < high /\ F x <= 0 < F (x + 1).
Proof.
  intros Order Low. revert high Order.
  apply (Z.le_ind (fun high => 0 < F high -> exists x, low <= x < high /\ F x <= 0 < F (x + 1)));
    [now intros ? ? -> | lia |].
  intros x ? Induction High. destruct (Z_lt_le_dec 0 (F x)) as [Earlier |].
  - destruct (Induction Earlier) as (found & ? & ?). exists found. lia.
  - exists x. unfold Z.succ in High. lia.
Qed.

Lemma product_bound u v U V : Z.abs u <= U -> Z.abs v <= V -> Z.abs (u * v) <= U * V.
Proof. intros. rewrite Z.abs_mul. apply Z.mul_le_mono_nonneg; auto using Z.abs_nonneg. Qed.

Lemma positive_far_out a b c d M : 0 < a -> 3 * Z.abs b + 3 * Z.abs c + Z.abs d < M ->
  0 < value (Form a b c d) (Row M 1).
Proof.
  intros ? Large. rewrite value_formula.
  assert (Horner : forall h t, 1 <= h -> - M < t -> 1 <= h * M + t) by (assert (0 < M) by lia; clear Large; nia).
  assert (1 <= ((a * M + 3 * b) * M + 3 * c) * M + d) by (repeat apply Horner; lia). lia.
Qed.

(** Next to a change of sign, f(x, y) is of the order of y². *)
Lemma small_values f : 0 < fa f ->
  exists K, forall y, 0 < y -> exists x, Z.abs (value f (Row x y)) <= K * (y * y).
Proof.
  destruct f as [a b c d]. cbn [fa]. intro Leading.
  set (M := 3 * Z.abs b + 3 * Z.abs c + Z.abs d + 1).
  assert (Right : 0 < value (Form a b c d) (Row M 1)) by (apply positive_far_out; lia).
  assert (Left : 0 < value (Form a (- b) c (- d)) (Row M 1)) by (apply positive_far_out; lia).
  assert (0 < M) by lia. clearbody M.
  exists (a * (3 * M * M + 1) + 3 * Z.abs b * (2 * M) + 3 * Z.abs c). intros y ?.
  assert (Cube : 0 < y * y * y) by (repeat apply Z.mul_pos_pos; assumption).
  apply (Z.mul_pos_pos _ _ Cube) in Right, Left. rewrite value_formula in Right, Left.
  assert (0 < M * y) by now apply Z.mul_pos_pos.
  destruct (sign_change (fun x => value (Form a b c d) (Row x y)) (- (M * y)) (M * y))
    as (x & Range & Change); [lia | rewrite value_formula; lia .. |].
  clear Right Left Cube. exists x.
  assert (Step : value (Form a b c d) (Row (x + 1) y) - value (Form a b c d) (Row x y)
                 = a * (3 * (x * (x + 1)) + 1) + 3 * (b * (2 * x + 1) * y) + 3 * (c * (y * y)))
    by (rewrite !value_formula; ring).
  assert (Z.abs (x * (x + 1)) <= M * y * (M * y)) by (apply product_bound; lia).
  assert (0 < y * y) by now apply Z.mul_pos_pos.
  assert (a * (3 * (x * (x + 1)) + 1) <= a * ((3 * M * M + 1) * (y * y)))
    by (apply Z.mul_le_mono_nonneg_l; lia).
  assert (Z.abs (b * (2 * x + 1) * y) <= Z.abs b * (2 * M * y) * y) by (repeat apply product_bound; lia).
  assert (c * (y * y) <= Z.abs c * (y * y)) by (apply Z.mul_le_mono_nonneg_r; lia).
  lia.
Qed.

Theorem nearby_factors f claim :
  nearby f claim -> exists s e, 0 < s /\ factors (nudge f s e) /\ claim s e.
Proof.
  assert (Exact : has_root f -> (forall s, 0 < s -> claim s 0) ->
            exists s e, 0 < s /\ factors (nudge f s e) /\ claim s e).
  { intros (s & ? & ?)%root_factors ?. exists s, 0. auto. }
  intros [[] | [N Near]]; [auto |]. destruct (Z.eq_dec (fa f) 0) as [Zero | Nonzero].
  { apply Exact; [| intros; apply Near; lia]. exists 1, 0. destruct f as [a b c d]. rewrite value_formula.
    cbn [fa] in Zero. lia. }
  assert (exists K, forall y, 0 < y -> exists x, Z.abs (value f (Row x y)) <= K * (y * y)) as [K Small].
  { destruct (Z_lt_le_dec 0 (fa f)); [now apply small_values |].
    destruct (small_values (negative f)) as [K Small]; [destruct f as [a b c d]; cbn [negative fa] in *; lia |].
    exists K. intros y [x Bound]%Small. exists x. destruct f. cbn [negative] in Bound.
    rewrite value_formula in *. clear - Bound. lia. }
  set (y := Z.abs (Z.abs N * K) + 1). assert (0 < y /\ Z.abs N * K < y) as [Positive Large] by lia.
  clearbody y. destruct (Small y Positive) as [x Bound].
  assert (Square : 0 < y * y) by now apply Z.mul_pos_pos.
  assert (0 < y * y * y) by now apply Z.mul_pos_pos.
  exists (3 * (y * y * y)), (-3 * value f (Row x y)). split; [lia | split; [apply nudge_factors |]].
  apply Near; [lia |]. rewrite Z.abs_mul. change (Z.abs (-3)) with 3.
  apply (Z.mul_lt_mono_pos_r _ _ _ Square) in Large.
  apply (Z.mul_le_mono_nonneg_l _ _ _ (Z.abs_nonneg N)) in Bound.
  assert (N * Z.abs (value f (Row x y)) <= Z.abs N * Z.abs (value f (Row x y)))
    by (apply Z.mul_le_mono_nonneg_r; clear; lia).
  lia.
Qed.

(** * The walls *)

Lemma wall_root w f : real_side w f = 0 -> has_root f.
Proof.
  destruct f as [a b c d]. intro On. destruct (Z.eq_dec a 0) as [-> | Nonzero].
  { exists 1, 0. rewrite value_formula. lia. }
  assert (Multiple : forall x k, value (Form a b c d) (Row x a) = k * real_side w (Form a b c d) ->
            has_root (Form a b c d)).
  { intros x k Value. exists x, a. rewrite Value, On. lia. }
  destruct w; [apply (Multiple (-3 * b) (- a * a)) | apply (Multiple (a - 3 * b) (a * a))
              | apply (Multiple (- d) (- a * d))]; rewrite value_formula; cbn [real_side]; ring.
Qed.

Lemma root_terms g f : unimodular g -> has_root (terms g f) -> has_root f.
Proof.
  intros Unit (x & y & Nonzero & Root). rewrite terms_substitute in Root.
  eexists _, _. split; [| exact Root]. clear Root. destruct g as [[p q] [r s]].
  unfold unimodular in Unit. unfold_forms.
  destruct (Z.eq_dec (x * p + y * r) 0) as [First |]; [right; intro Second | now left].
  assert (Hx : x * (p * s - q * r) = s * (x * p + y * r) - r * (x * q + y * s)) by ring.
  assert (Hy : y * (p * s - q * r) = p * (x * q + y * s) - q * (x * p + y * r)) by ring.
  rewrite First, Second in Hx, Hy. destruct Unit as [Det | Det]; rewrite Det in Hx, Hy; lia.
Qed.

Definition combination (s : Z) '(Form a b c d : form Z) (e : Z) '(Form a' b' c' d' : form Z) : form Z :=
  Form (s * a + e * a') (s * b + e * b') (s * c + e * c') (s * d + e * d').

Lemma nudge_nothing f : nudge f 1 0 = f.
Proof. unfold nudge. identity. Qed.

Theorem nearby_side f g w : unimodular g ->
  nearby f (fun s e => Z.sgn (real_side w (terms g (nudge f s e))) = Z.sgn (real_side w (terms g f))).
Proof.
  intro Unit. pose proof (nearby_sign f (fun s e => real_side w (terms g (nudge f s e)))) as Sign.
  cbv beta in Sign. rewrite nudge_nothing in Sign.
  apply Sign; clear Sign; [| eauto using root_terms, wall_root].
  assert (Linear : forall s e,
            terms g (nudge f s e) = combination s (terms g f) e (terms g (Form 0 0 0 1)))
    by (clear; unfold nudge, combination; identity).
  intros s e. rewrite !Linear. destruct (terms g f), (terms g (Form 0 0 0 1)), w;
    cbn [combination real_side]; ring.
Qed.
