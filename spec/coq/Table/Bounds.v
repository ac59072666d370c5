(** Lemma D of spec/tables.md.

    The real number E of the written proof is the solution of H(E) = U, where H(e) = pe if Δ < 0, and
    H(e) = e³ − 3pe if Δ > 0. So E is compared with an integer e by comparing U with H(e). *)

From Cubicert Require Export Table.Representative.

Implicit Types (self : bounds) (H : Z -> Z).

Definition in_ranges self '(Form a b c _ : form Z) : Prop :=
  within (a_range self) a /\ within (b_range self a) b /\ within (c_range self a b) c.

(** What [may_meet] relies on. *)
Definition jacobian_placed (f : form Z) : Prop :=
  (0 <= jacobian f -> 0 <= fb f) /\ (jacobian f < 0 -> 2 * fb f < fa f).

(** * What does not depend on the sign of Δ *)

(** Equation (4), for e in place of E. *)
Definition in_ellipse self (a e : Z) : Prop :=
  let k := weight self in 3 * Z.square (k * k * (e * e) + 3 * a * a) <= 16 * k ^ 3 * largest self.

Lemma ellipse_bounds self a e : 0 < weight self -> 0 <= a -> 0 <= e -> in_ellipse self a e ->
  within (a_range self) a /\ e < reach self a.
Proof.
  unfold in_ellipse. set (k := weight self). rewrite Z.square_spec. intros Weight ? ? Ellipse.
  pose proof (Z.mul_pos_pos _ _ Weight Weight). pose proof (Z.square_nonneg a).
  pose proof (Z.mul_nonneg_nonneg _ _ (Z.square_nonneg k) (Z.square_nonneg e)).
  assert (k * k * (e * e) + 3 * a * a <= radius self).
  { apply le_root; [lia |]. pose proof (Z.square_nonneg (k * k * (e * e) + 3 * a * a)).
    apply le_quot; fold k; lia. }
  clear Ellipse. split; [split; [assumption |] | apply Z.lt_succ_r]; apply le_root, le_quot; fold k; lia.
Qed.

(** H is odd, and V ≤ H(e) says that e is at least some number with the sign of V, for V = ±U. *)
Definition locates H (U : Z) : Prop :=
  (forall e, H (- e) = - H e) /\
  forall V e, V = U \/ V = - U -> V <= H e -> (0 <= V -> 0 <= e) /\ forall e', e <= e' -> V <= H e'.

Definition nearest (a b : Z) : Z := Z.max (Z.max (-2 * b) (2 * b - a)) 0.
Definition farthest self (a b : Z) : Z := Z.min (Z.max (2 * b) (a - 2 * b)) (reach self a).

Lemma extent self H U a b : 0 < weight self -> 0 < a -> locates H U -> H (2 * b - a) <= U <= H (2 * b) ->
  (forall e, 0 <= e -> H e <= Z.abs U -> in_ellipse self a e) ->
  within (a_range self) a /\ within (b_range self a) b /\
  H (nearest a b) <= Z.abs U <= H (farthest self a b) /\
  (0 <= U -> 0 <= b) /\ (U < 0 -> 2 * b < a).
Proof.
  intros Weight Leading [Odd Monotone] [Low High] Ellipse.
  assert (Zero : H 0 = 0) by (generalize (Odd 0); cbn; lia).
  assert (Low' : - U <= H (a - 2 * b)) by (replace (a - 2 * b) with (- (2 * b - a)) by ring; rewrite Odd; lia).
  destruct (Monotone U _ (or_introl eq_refl) High) as [Sign Above].
  destruct (Monotone (- U) _ (or_intror eq_refl) Low') as [_ Above']. clear Monotone.
  assert (Near : H (nearest a b) <= Z.abs U).
  { assert (nearest a b = - (2 * b) \/ nearest a b = 2 * b - a \/ nearest a b = 0) as [-> | [-> | ->]]
      by (unfold nearest; clear; lia); rewrite ?Odd; lia. }
  destruct (ellipse_bounds self a (nearest a b)) as [First Reach];
    [lia | lia | apply Z.le_max_r | apply Ellipse; [apply Z.le_max_r | exact Near] |].
  unfold nearest in Reach. apply Z.max_lub_lt_iff in Reach as [[? ?]%Z.max_lub_lt_iff ?].
  split; [exact First | split; [| split; [split; [exact Near |] | generalize (Above' 0); clear Near; lia]]].
  - unfold b_range. destruct (Z.eqb_spec a 0); [lia |]. clear Near.
    generalize (le_quot (- b) (reach self a) 2) (le_quot b (reach self a + a) 2). cbn [within]. lia.
  - unfold farthest. apply Z.min_case.
    + apply Z.abs_le. generalize (Above _ (Z.le_max_l _ (a - 2 * b))) (Above' _ (Z.le_max_r (2 * b) _)).
      generalize (H (Z.max (2 * b) (a - 2 * b))). clear. lia.
    + apply Z.nlt_ge. intros Beyond%Z.lt_le_incl%Ellipse; [| lia].
      apply ellipse_bounds in Beyond as [_ ?]; clear Near; lia.
Qed.

(** G₁ and G₂. *)
Lemma quarter_square e : 0 <= e ^ 2 ÷ 4 /\ 4 * (e ^ 2 ÷ 4) <= e * e < 4 * (e ^ 2 ÷ 4 + 1).
Proof. rewrite Z.pow_2_r. apply quot_bounds; [lia | apply Z.square_nonneg]. Qed.

(** Bounds on p give those on c. *)
Lemma c_between a b c near far below above : 0 < a ->
  near + a * below <= b * b - a * c <= far + a * above ->
  let (low, high) := multiples (b * b - far, b * b - near) a in low - above <= c <= high - below.
Proof.
  intros Leading ?. cbn [multiples].
  generalize (le_div (c + below) (b * b - near) a Leading) (le_div (- c - above) (- (b * b - far)) a Leading).
  lia.
Qed.

(** Equation (3) grows with t and with m. *)
Lemma load_grows t m t' m' : 0 <= t < t' -> 0 <= m < m' -> t * (m * m) < t' * (m' * m').
Proof. intros. apply Z.mul_lt_mono_nonneg; try apply Z.square_lt_mono_nonneg; auto using Z.square_nonneg; lia. Qed.

(** The rows of the last table in the proof. There w = 4at, and Z = |Δ|. *)
Lemma too_deep self a gap size w m : 0 < a -> 0 <= weight self * gap -> 0 <= size ->
  let n := depth self a gap size in
  4 * (a * n) < w -> weight self * gap + a * n < m -> a * a * size < w * (m * m).
Proof.
  intros Leading Gap Size n ? ?. destruct (depth_spec self a gap size Leading Gap Size) as (? & Load & _).
  fold n in Load |- *. apply (Z.mul_lt_mono_pos_l a) in Load; [| exact Leading].
  assert (0 <= a * n) by (apply Z.mul_nonneg_nonneg; lia).
  pose proof (load_grows (4 * (a * n)) (weight self * gap + a * n) w m). lia.
Qed.

Lemma too_shallow self a gap size w m : 0 < a -> 0 <= weight self * gap -> 0 <= size ->
  let n := depth self a gap size - 1 in
  0 <= w < 4 * (a * n) -> 0 <= m < weight self * gap + a * n -> w * (m * m) < a * a * size.
Proof.
  intros Leading Gap Size n ? ?. destruct (depth_spec self a gap size Leading Gap Size) as (_ & _ & Load).
  fold n in Load. apply (Z.mul_le_mono_pos_l _ _ a) in Load; [| exact Leading].
  pose proof (load_grows w m (4 * (a * n)) (weight self * gap + a * n)). lia.
Qed.

Lemma square_grows u v : 0 <= u <= v -> u * u <= v * v.
Proof. intros []. now apply Z.square_le_mono_nonneg. Qed.

Lemma zero_ranges self b c d : 0 < weight self -> 0 < b -> 0 <= c <= b -> in_ellipse self 0 (2 * b) ->
  in_ranges self (Form 0 b c d).
Proof.
  intros ? ? ? [First Reach]%ellipse_bounds; try lia. split; [exact First | split; [| assumption]].
  split; [cbn; lia | apply le_quot; lia].
Qed.

(** * Δ < 0 *)

Lemma imaginary_size f : disc f < 0 -> in_domain f -> let (p, q, _) := hessian f in
  0 < p /\ 0 <= q <= p /\ 3 * (p * p) <= - disc f.
Proof.
  intros Negative Domain. destruct (hessian_definite f Negative) as [Positive _].
  assert (Inside : inside (hessian f)) by (intro w; now rewrite <- side_imaginary).
  unfold disc. destruct (hessian f) as [p q r]. apply inside_iff in Inside as [Slant Order].
  pose proof (square_grows _ _ Slant). clear Domain Negative. unfold_forms.
  apply (Z.mul_le_mono_pos_l _ _ _ Positive) in Order. lia.
Qed.

Section Imaginary.
  Variables (Y X a b c d : Z).
  Local Notation f := (Form a b c d).
  Local Notation self := (Bounds 1 Y X).
  Hypotheses (Sizes : 0 < Y <= - disc f /\ - disc f <= X) (Domain : in_domain f).

  Lemma imaginary_zero : a = 0 -> 0 < b -> in_ranges self f.
  Proof.
    intros Zero Positive. destruct (imaginary_size f) as (_ & Slant & Size); [lia | exact Domain |].
    set (D := disc f) in *. clearbody D. rewrite Zero in *. unfold_forms.
    apply zero_ranges; [reflexivity | exact Positive | clear - Slant Positive; nia |].
    unfold in_ellipse. rewrite Z.square_spec. cbn [weight largest]. lia.
  Qed.

  Lemma imaginary_positive : 0 < a -> in_ranges self f /\ jacobian_placed f.
  Proof.
    intro Leading. destruct (imaginary_size f) as (Positive & Slant & Size); [lia | exact Domain |].
    pose proof (syzygy a b c d) as Syzygy. cbv zeta in Syzygy. clear Domain.
    unfold jacobian_placed. cbn [fa fb integers Rings.sub Rings.mul] in *.
    assert (Between : (b * b - a * c) * (2 * b - a) <= jacobian f <= (b * b - a * c) * (2 * b)).
    { destruct Slant as [Low High]. apply (Z.mul_le_mono_pos_l _ _ _ Leading) in Low, High.
      unfold jacobian, shift. clear - Low High. lia. }
    clear Slant. remember (b * b - a * c) as p eqn:P.
    set (U := jacobian f) in *. set (D := disc f) in *. clearbody U D.
    pose proof (Z.mul_pos_pos _ _ Leading Leading) as Square.
    assert (Ends : a * a * Y <= a * a * - D <= a * a * X) by (rewrite <- !Z.mul_le_mono_pos_l; lia).
    assert (Inner : forall e, 0 <= e -> p * e <= Z.abs U ->
              a * a * - D <= (4 * p - e * e) * (p * p) /\ 3 * (a * a) <= 4 * p - e * e).
    { clear P Between Ends. intros e ? Below. assert (0 <= p * e) by (apply Z.mul_nonneg_nonneg; lia).
      assert (Squares : p * e * (p * e) <= U * U) by (rewrite <- (Z.abs_square U); now apply square_grows).
      clear Below. split; [lia |]. apply (Z.mul_le_mono_pos_l _ _ _ Square) in Size.
      apply (Z.mul_le_mono_pos_r _ _ (p * p)); [now apply Z.mul_pos_pos | lia]. }
    destruct (extent self (Z.mul p) U a b) as (First & Second & [Near Far] & Signs); try easy.
    { split; [intro; ring |]. clear - Positive. intros V e _ ?. split; intros; nia. }
    { intros e ? [_ ?]%Inner; [| assumption]. unfold in_ellipse. rewrite Z.square_spec. cbn [weight largest].
      pose proof (Z.square_nonneg e). pose proof (square_grows (e * e + 3 * (a * a)) (4 * p)).
      clear P Between Ends Syzygy. lia. }
    split; [| exact Signs]. split; [exact First | split; [exact Second |]]. clear First Second Signs Between.
    apply Inner in Near as [Near Thick]; [| apply Z.le_max_r]. clear Inner.
    pose proof (square_grows _ _ (conj (Z.abs_nonneg U) Far)) as Outer. rewrite Z.abs_square in Outer.
    unfold c_range. destruct (Z.eqb_spec a 0); [lia |]. fold (nearest a b) (farthest self a b).
    clear Far. revert Near Thick Outer. generalize (nearest a b) (farthest self a b).
    intros e1 e2 Near Thick Outer.
    pose proof (quarter_square e1) as Quarter1. pose proof (quarter_square e2) as Quarter2.
    set (G1 := e1 ^ 2 ÷ 4) in *. set (G2 := e2 ^ 2 ÷ 4) in *. clearbody G1 G2.
    apply (c_between a b c G1 (G2 + 1)); [exact Leading |]. rewrite <- P. clear P Size. cbn [smallest largest].
    split; [apply Z.max_case |].
    - pose proof (too_shallow self a G1 Y (4 * p - e1 * e1) p) as Row. cbn [weight] in Row.
      cbv zeta in Row. clear Outer Syzygy Quarter2. lia.
    - destruct (quot_bounds (3 * a) 4) as (_ & Floor & _); [lia .. |].
      apply (Z.mul_le_mono_pos_l _ _ _ Leading) in Floor. change (4 * weight self) with 4.
      clear - Floor Thick Quarter1. lia.
    - pose proof (too_deep self a (G2 + 1) X (4 * p - e2 * e2) p) as Row. cbn [weight] in Row.
      cbv zeta in Row. clear Near Thick Quarter1. lia.
  Qed.
End Imaginary.

(** * Δ > 0 *)

Definition cubic (p e : Z) : Z := e * (e * e - 3 * p).

Lemma cubic_square p e :
  cubic p e * cubic p e = (e * e - 4 * p) * ((e * e - p) * (e * e - p)) + 4 * p * p * p.
Proof. unfold cubic. ring. Qed.

(** Where H is as large as U, it is past its turning points. *)
Lemma cubic_outside p U e : 4 * p * p * p < U * U -> 0 <= U <= cubic p e -> 0 <= e /\ 4 * p < e * e.
Proof.
  intros Real Range. pose proof (square_grows _ _ Range) as Squares. rewrite cubic_square in Squares.
  assert (Outside : 4 * p < e * e).
  { apply Z.nle_gt. intro.
    pose proof (Z.mul_nonpos_nonneg (e * e - 4 * p) _ ltac:(lia) (Z.square_nonneg (e * e - p))). lia. }
  split; [| exact Outside]. pose proof (Z.square_nonneg e).
  apply (Z.mul_nonneg_cancel_r e (e * e - 3 * p)); [| unfold cubic in Range]; lia.
Qed.

Lemma cubic_grows p e e' : 0 <= e <= e' -> 4 * p < e * e -> cubic p e <= cubic p e'.
Proof.
  intros Order Outside. pose proof (square_grows _ _ Order). pose proof (Z.square_nonneg e).
  apply Z.mul_le_mono_nonneg; lia.
Qed.

Lemma cubic_locates p U : 4 * p * p * p < U * U -> locates (cubic p) U.
Proof.
  intro Real. assert (Odd : forall e, cubic p (- e) = - cubic p e) by (intro; unfold cubic; ring).
  split; [exact Odd |]. intros V e Sign Below.
  assert (Real' : 4 * p * p * p < V * V) by (destruct Sign as [-> | ->]; lia). clear Sign Real.
  split; [intro; now apply (cubic_outside p V) |]. intros e' Order. destruct (Z_le_gt_dec 0 V).
  - destruct (cubic_outside p V e); [lia .. |]. pose proof (cubic_grows p e e'). lia.
  - apply Z.nlt_ge. intro. destruct (cubic_outside p (- V) (- e')); [rewrite ?Odd; lia .. |].
    pose proof (cubic_grows p (- e') (- e)) as Grows. rewrite !Odd in Grows. lia.
Qed.

Section Real.
  Variables (Y X a b c d : Z).
  Local Notation f := (Form a b c d).
  Local Notation self := (Bounds 3 Y X).
  Hypotheses (Sizes : 0 < Y <= disc f /\ disc f <= X) (Domain : in_domain f).

  Lemma real_zero : a = 0 -> 0 < b -> in_ranges self f.
  Proof.
    intros Zero Positive. apply in_domain_iff in Domain as [Slant Excess]; [| cbn; lia].
    rewrite (proj2 (Z.ltb_lt 0 (disc f))) in Slant, Excess by lia.
    rewrite disc_formula, Zero in *. cbn [top width excess Z.eqb] in Slant, Excess.
    assert (Range : 0 <= c <= b) by (clear - Slant Positive; nia).
    apply zero_ranges; [reflexivity | exact Positive | exact Range |].
    unfold in_ellipse. rewrite Z.square_spec. cbn [weight largest].
    pose proof (Z.mul_le_mono_nonneg_l _ _ _ (Z.square_nonneg b) (square_grows _ _ Range)).
    assert (0 <= b * b * b * (d - 3 * b)) by (repeat apply Z.mul_nonneg_nonneg; lia). lia.
  Qed.

  Lemma real_inner e : 0 < a -> 0 <= e -> let p := b * b - a * c in cubic p e <= Z.abs (jacobian f) ->
    (e * e - 4 * p) * ((e * e - p) * (e * e - p)) <= a * a * disc f /\
    Z.square (3 * (e * e) + a * a) <= 16 * disc f.
  Proof.
    intros Leading ? p Below. assert (Positive : 0 < disc f) by lia.
    pose proof (real_size f Positive Domain) as Size. pose proof (syzygy a b c d) as Syzygy.
    change (qp (hessian f)) with p in Size. cbn [fa] in Size. cbv zeta in Syzygy. fold p in Syzygy.
    rewrite Z.square_spec in *. clear Sizes Domain.
    set (U := jacobian f) in *. set (D := disc f) in *. clearbody U D p.
    pose proof (Z.mul_pos_pos _ _ Leading Leading) as Square. pose proof (Z.square_nonneg e).
    destruct (Z_le_gt_dec (e * e) (4 * p)); [split |].
    { pose proof (Z.mul_pos_pos _ _ Square Positive).
      pose proof (Z.mul_nonpos_nonneg (e * e - 4 * p) _ ltac:(lia) (Z.square_nonneg (e * e - p))). lia. }
    { pose proof (square_grows (3 * (e * e) + a * a) (4 * (3 * p + a * a))). lia. }
    assert (Squares : cubic p e * cubic p e <= U * U).
    { rewrite <- (Z.abs_square U). apply square_grows. split; [apply Z.mul_nonneg_nonneg; lia | exact Below]. }
    rewrite cubic_square in Squares. clear Below. split; [lia |].
    destruct (Z_le_gt_dec (e * e) (4 * p + a * a)) as [| Thick].
    - pose proof (square_grows (3 * (e * e) + a * a) (4 * (3 * p + a * a))). lia.
    - clear Size. pose proof (square_grows (3 * (e * e) + a * a) (4 * (e * e - p))).
      assert ((e * e - p) * (e * e - p) <= D); [| lia]. apply (Z.mul_le_mono_pos_l _ _ _ Square).
      pose proof (Z.mul_le_mono_nonneg_r (a * a) (e * e - 4 * p) _ (Z.square_nonneg (e * e - p))). lia.
  Qed.

  Lemma real_outer e : 0 < a -> let p := b * b - a * c in Z.abs (jacobian f) <= cubic p e ->
    a * a * disc f <= (e * e - 4 * p) * ((e * e - p) * (e * e - p)) /\ a * a <= e * e - 4 * p.
  Proof.
    intros Leading p Above. assert (Positive : 0 < disc f) by lia.
    pose proof (real_size f Positive Domain) as Size. pose proof (syzygy a b c d) as Syzygy.
    change (qp (hessian f)) with p in Size. cbn [fa] in Size. cbv zeta in Syzygy. fold p in Syzygy.
    rewrite Z.square_spec in Size. rewrite <- Z.abs_square in Syzygy. clear Sizes Domain.
    pose proof (conj (Z.abs_nonneg (jacobian f)) Above) as Range. clear Above.
    set (U := Z.abs (jacobian f)) in *. set (D := disc f) in *. clearbody U D p.
    pose proof (Z.mul_pos_pos _ _ Leading Leading) as Square. pose proof (Z.square_nonneg e).
    destruct (cubic_outside p U e) as [_ Outside]; [pose proof (Z.mul_pos_pos _ _ Square Positive); lia | easy |].
    apply square_grows in Range. rewrite cubic_square in Range. split; [lia |]. apply Z.nlt_ge. intro Thin.
    assert (Size' : (3 * p + a * a) * (3 * p + a * a) <= D) by (apply Size; lia). clear Size.
    apply (Z.mul_le_mono_pos_l _ _ _ Square) in Size'.
    pose proof (load_grows (e * e - 4 * p) (e * e - p) (a * a) (3 * p + a * a)). lia.
  Qed.

  Lemma real_positive : 0 < a -> in_ranges self f /\ jacobian_placed f.
  Proof.
    intro Leading. assert (Positive : 0 < disc f) by lia.
    pose proof (Z.mul_pos_pos _ _ Leading Leading) as Square.
    assert (Ends : a * a * Y <= a * a * disc f <= a * a * X) by (rewrite <- !Z.mul_le_mono_pos_l; lia).
    destruct (extent self (cubic (b * b - a * c)) (jacobian f) a b)
      as (First & Second & [Near Far] & Signs); try easy.
    { apply cubic_locates. rewrite syzygy. pose proof (Z.mul_pos_pos _ _ Square Positive). lia. }
    { generalize (Domain Wall0) (Domain Wall1). rewrite !side_real by exact Positive. intros High Low.
      apply (Z.mul_le_mono_pos_l _ _ _ Leading) in Low, High.
      unfold real_side, cubic, jacobian, shift in *. clear - Low High. lia. }
    { intros e ? [_ ?]%real_inner; try assumption. unfold in_ellipse. rewrite Z.square_spec in *.
      cbn [weight largest]. lia. }
    split; [| exact Signs]. split; [exact First | split; [exact Second |]]. clear First Second Signs.
    apply real_inner in Near as [Near _]; [| exact Leading | apply Z.le_max_r].
    apply real_outer in Far as [Far Thick]; [| exact Leading]. clear Domain.
    unfold c_range. destruct (Z.eqb_spec a 0); [lia |]. fold (nearest a b) (farthest self a b).
    revert Near Far Thick. generalize (nearest a b) (farthest self a b). intros e1 e2 Near Far Thick.
    pose proof (quarter_square e1) as Quarter1. pose proof (quarter_square e2) as Quarter2.
    set (G1 := e1 ^ 2 ÷ 4) in *. set (G2 := e2 ^ 2 ÷ 4) in *. set (D := disc f) in *. clearbody G1 G2 D.
    cbn [multiples weight smallest largest Z.eqb Pos.eqb within].
    rewrite <- (Z.sub_opp_r _ (Z.max _ _)), <- (Z.sub_opp_r _ (depth self a G1 X)).
    apply (c_between a b c G1 (G2 + 1)); [exact Leading |]. set (p := b * b - a * c) in *. clearbody p.
    split; [| apply Z.max_case].
    - pose proof (too_deep self a G1 X (e1 * e1 - 4 * p) (e1 * e1 - p)) as Row. cbn [weight] in Row.
      cbv zeta in Row. clear Far Thick Quarter2. lia.
    - pose proof (too_shallow self a (G2 + 1) Y (e2 * e2 - 4 * p) (e2 * e2 - p)) as Row. cbn [weight] in Row.
      cbv zeta in Row. clear Near Quarter1. lia.
    - destruct (quot_bounds (3 * a) (4 * 3)) as (_ & Floor & _); [lia .. |].
      apply (Z.mul_le_mono_pos_l _ _ _ Leading) in Floor. clear - Floor Thick Quarter2. lia.
  Qed.
End Real.

(** * Both signs *)

Definition avoids_zero '((first, last) : interval) : Prop := 0 < first \/ last < 0.

Theorem bounds_hold window f : avoids_zero window -> within window (disc f) -> in_domain f -> leads f ->
  in_ranges (new_bounds window) f /\ (0 < fa f -> jacobian_placed f).
Proof.
  destruct window as [first last], f as [a b c d]. cbn [avoids_zero within leads fa new_bounds].
  intros Avoids Within Domain [Leading | [Zero Leading]]; destruct (Z.ltb_spec 0 first).
  - destruct (real_positive first last a b c d); auto; lia.
  - destruct (imaginary_positive (- last) (- first) a b c d); auto; lia.
  - split; [apply real_zero; auto |]; lia.
  - split; [apply imaginary_zero; auto |]; lia.
Qed.

(** The part of Lemma F that the cut in [above_root] needs. *)
Theorem jacobian_small f : 0 < Z.abs (disc f) <= 10 ^ 12 -> in_domain f -> 0 < fa f ->
  Z.abs (jacobian f) <= 3037000499.
Proof.
  destruct f as [a b c d]. cbn [fa]. intros Limit Domain Leading.
  apply Z.square_le_simpl_nonneg; [lia |]. rewrite Z.abs_square, syzygy. set (p := b * b - a * c).
  pose proof (Z.square_nonneg a) as Square.
  assert (p <= 10 ^ 6 /\ a * a * disc (Form a b c d) <= 4 * 10 ^ 6 * 10 ^ 12) as [Small ?].
  { destruct (Z_lt_le_dec 0 (disc (Form a b c d))) as [Positive |].
    - pose proof (real_size _ Positive Domain) as Size. change (qp _) with p in Size. cbn [fa] in Size.
      destruct (real_inner (disc (Form a b c d)) (disc (Form a b c d)) a b c d) with (e := 0) as [_ Fourth];
        auto; try (unfold cubic; lia).
      rewrite Z.square_spec in *. clearbody p. set (D := disc (Form a b c d)) in *. clearbody D. split.
      + pose proof (square_grows (10 ^ 6 + 1) (3 * p + a * a)). lia.
      + assert (a * a <= 4 * 10 ^ 6) by (apply Z.square_le_simpl_nonneg; lia).
        apply Z.mul_le_mono_nonneg; lia.
    - destruct (imaginary_size (Form a b c d)) as (_ & _ & Size); [lia | exact Domain |].
      change (3 * (p * p) <= - disc (Form a b c d)) in Size. clearbody p.
      split; [apply Z.square_le_simpl_nonneg; lia |].
      pose proof (Z.mul_nonneg_nonpos _ (disc (Form a b c d)) Square). lia. }
  clearbody p. assert (p * p * p <= 10 ^ 18); [| lia]. clear - Small.
  destruct (Z_le_gt_dec p 0); [pose proof (Z.square_nonneg p); nia |].
  change (10 ^ 18) with (10 ^ 6 * 10 ^ 6 * 10 ^ 6). repeat apply Z.mul_le_mono_nonneg; lia.
Qed.
