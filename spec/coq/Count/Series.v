(** The ring of power series in z over Z, its derivation z·d/dz, and its order. *)

Require Export ZArith Lia Setoid Morphisms.
Local Open Scope Z_scope.

Definition series := nat -> Z.

Definition same (f g : series) : Prop := forall n, f n = g n.
Definition constant (c : Z) : series := fun n => match n with O => c | S _ => 0 end.
Definition zero : series := fun _ => 0.
Definition one : series := constant 1.
Definition add (f g : series) : series := fun n => f n + g n.
Definition opp (f : series) : series := fun n => - f n.
Definition sub (f g : series) : series := add f (opp g).

(** (f − f(0))/z. *)
Definition rest (f : series) : series := fun n => f (S n).

Definition mul : series -> series -> series :=
  fix mul f g n {struct n} := f O * g n + match n with O => 0 | S n => mul (rest f) g n end.

Declare Scope series_scope.
Delimit Scope series_scope with series.
Bind Scope series_scope with series.
Notation "0" := zero : series_scope.
Notation "1" := one : series_scope.
Infix "+" := add : series_scope.
Infix "-" := sub : series_scope.
Infix "*" := mul : series_scope.
Infix "==" := same (at level 70).

(** * The ring laws *)

#[export] Instance same_equivalence : Equivalence same.
Proof. split; unfold same; congruence. Qed.

#[export] Instance add_same : Proper (same ==> same ==> same) add.
Proof. intros f f' F g g' G n. unfold add. now rewrite F, G. Qed.

#[export] Instance opp_same : Proper (same ==> same) opp.
Proof. intros f f' F n. unfold opp. now rewrite F. Qed.

#[export] Instance sub_same : Proper (same ==> same ==> same) sub.
Proof. intros f f' F g g' G. unfold sub. now rewrite F, G. Qed.

#[export] Instance mul_same : Proper (same ==> same ==> same) mul.
Proof.
  intros f f' F g g' G n. revert f f' F.
  induction n as [|n IH]; intros f f' F; cbn; rewrite F, G; [reflexivity |].
  f_equal. apply IH. intro. apply F.
Qed.

Lemma mul_linear c n : forall f g h k : series,
  (forall i, k i = c * f i + g i) -> mul k h n = c * mul f h n + mul g h n.
Proof.
  induction n as [|n IH]; intros f g h k E; cbn; rewrite E; [ring |].
  rewrite (IH (rest f) (rest g) h (rest k)); [ring | intro; apply E].
Qed.

Lemma zero_mul f n : mul 0 f n = 0.
Proof. induction n; [reflexivity | assumption]. Qed.

Lemma constant_mul c f n : mul (constant c) f n = c * f n.
Proof. destruct n; cbn; [| change (rest (constant c)) with zero; rewrite zero_mul]; ring. Qed.

Lemma mul_last n : forall f g, mul f g (S n) = mul f (rest g) n + f (S n) * g O.
Proof.
  induction n as [|n IH]; intros f g; [cbn; unfold rest; ring |].
  change (f O * g (S (S n)) + mul (rest f) g (S n) = mul f (rest g) (S n) + f (S (S n)) * g O).
  rewrite IH. cbn. unfold rest. ring.
Qed.

Lemma mul_commutative f g : f * g == g * f.
Proof.
  intro n. revert f g. induction n as [|n IH]; intros f g; [cbn; ring |].
  rewrite (mul_last n g f). cbn. rewrite IH. ring.
Qed.

Lemma mul_associative f g h : f * (g * h) == f * g * h.
Proof.
  intro n. revert f. induction n as [|n IH]; intro f; cbn; [ring |].
  rewrite IH, (mul_linear (f O) n (rest g) (rest f * g) h (rest (f * g))); [ring | reflexivity].
Qed.

Lemma series_ring : ring_theory zero one add mul sub opp same.
Proof.
  split; try (intros; intro; unfold sub, add, opp, zero; ring).
  - intros f n. unfold one. rewrite constant_mul. ring.
  - exact mul_commutative.
  - exact mul_associative.
  - intros f g h n. rewrite (mul_linear 1 n f g); intros; unfold add; ring.
Qed.

Add Ring series_ring : series_ring.

(** Proves f == g by the ring laws, where f − g is c times the difference in a known equation. *)
Lemma by_multiple c a b f g : a == b -> f == g + c * (a - b) -> f == g.
Proof. intros E F. rewrite F, E. ring. Qed.

Lemma constant_add a b : constant (a + b) == constant a + constant b.
Proof. now intros [|n]. Qed.

Lemma constant_zero : constant 0 == 0.
Proof. now intros [|n]. Qed.

Lemma constant_product a b : constant (a * b) == constant a * constant b.
Proof. intro n. rewrite constant_mul. destruct n; cbn; ring. Qed.

(** * Powers *)

Fixpoint power (f : series) (e : nat) : series :=
  match e with O => 1 | S e => f * power f e end%series.
Infix "^" := power : series_scope.

Lemma power_add f d e : f ^ (d + e) == f ^ d * f ^ e.
Proof. induction d as [|d IH]; cbn [power Nat.add]; [| rewrite IH]; ring. Qed.

Definition z : series := fun n => match n with O => 0 | S n => one n end.

Lemma z_mul f n : mul z f n = match n with O => 0 | S n => f n end.
Proof.
  destruct n; [reflexivity |]. change (mul (constant 1) f n = f n). rewrite constant_mul. ring.
Qed.

Lemma shifted k f n : mul (z ^ k) f n = if (n <? k)%nat then 0 else f (n - k)%nat.
Proof.
  revert n. induction k as [|k IH]; intro n; cbn [power].
  - unfold one. rewrite constant_mul, Nat.sub_0_r. apply Z.mul_1_l.
  - rewrite <- (mul_associative z (z ^ k) f n), z_mul. destruct n; [reflexivity | apply IH].
Qed.

(** * The derivation z·d/dz *)

Definition derive (f : series) : series := fun n => Z.of_nat n * f n.

#[export] Instance derive_same : Proper (same ==> same) derive.
Proof. intros f f' F n. unfold derive. now rewrite F. Qed.

Lemma derive_one : derive 1 == 0.
Proof. now intros [|n]. Qed.

Lemma derive_add f g : derive (f + g) == derive f + derive g.
Proof. intro. unfold derive, add. ring. Qed.

Lemma derive_mul f g : derive (f * g) == derive f * g + f * derive g.
Proof.
  intro n. unfold add. revert f. induction n as [|n IH]; intro f; [cbn; ring |].
  cbn [mul]. rewrite (mul_linear 1 n (rest f) (derive (rest f)) g (rest (derive f))).
  - specialize (IH (rest f)). unfold derive in *. cbn [mul]. lia.
  - intro. unfold rest, derive. lia.
Qed.

(** l is the logarithmic derivative of f. *)
Definition logarithmic (f l : series) : Prop := derive f == l * f.

Lemma logarithmic_one : logarithmic 1 0.
Proof. unfold logarithmic. rewrite derive_one. ring. Qed.

Lemma logarithmic_mul f g l k : logarithmic f l -> logarithmic g k -> logarithmic (f * g) (l + k).
Proof. unfold logarithmic. intros F G. rewrite derive_mul, F, G. ring. Qed.

Lemma logarithmic_power f l e : logarithmic f l -> logarithmic (f ^ e) (constant (Z.of_nat e) * l).
Proof.
  unfold logarithmic. intro F. induction e as [|e IH]; cbn [power].
  - rewrite derive_one, constant_zero. ring.
  - rewrite derive_mul, F, IH, Nat2Z.inj_succ. unfold Z.succ. rewrite constant_add. fold one. ring.
Qed.

Lemma logarithmic_z : logarithmic z 1.
Proof. intro n. unfold one. rewrite constant_mul. now destruct n as [|[|n]]. Qed.

(** * The order by partial sums *)

Definition nonnegative (f : series) : Prop := forall n, 0 <= f n.

Lemma nonnegative_one : nonnegative 1.
Proof. now intros [|n]. Qed.

Lemma nonnegative_z : nonnegative z.
Proof. now intros [|[|n]]. Qed.

Lemma nonnegative_add f g : nonnegative f -> nonnegative g -> nonnegative (f + g).
Proof. intros F G n. now apply Z.add_nonneg_nonneg. Qed.

Lemma mul_monotone n : forall f g h : series,
  nonnegative f -> (forall i, g i <= h i) -> mul f g n <= mul f h n.
Proof.
  induction n as [|n IH]; intros f g h F Less; cbn; apply Z.add_le_mono;
    auto using Z.mul_le_mono_nonneg_l, Z.le_refl.
  apply IH; [intro; apply F | assumption].
Qed.

Lemma nonnegative_mul f g : nonnegative f -> nonnegative g -> nonnegative (f * g).
Proof.
  intros F G n. rewrite <- (zero_mul f n), (mul_commutative 0 f n). now apply mul_monotone.
Qed.

Lemma nonnegative_power f e : nonnegative f -> nonnegative (f ^ e).
Proof. intro. induction e; cbn [power]; auto using nonnegative_one, nonnegative_mul. Qed.

Create HintDb nonnegative.
#[export] Hint Resolve nonnegative_one nonnegative_z nonnegative_add nonnegative_mul
  nonnegative_power : nonnegative.

(** 1/(1 − z). The n-th coefficient of [sums * f] is f₀ + … + f_n. *)
Definition sums : series := fun _ => 1.

(** No partial sum of f exceeds that of g. *)
Definition below (f g : series) : Prop := forall n, mul sums f n <= mul sums g n.
Infix "≼" := below (at level 70).

#[export] Instance below_preorder : PreOrder below.
Proof. split; [intros f n | intros f g h F G n; rewrite (F n); apply G]; reflexivity. Qed.

#[export] Instance below_same : Proper (same ==> same ==> iff) below.
Proof.
  intros f f' F g g' G.
  pose proof (mul_same sums sums (reflexivity _) _ _ F) as F'.
  pose proof (mul_same sums sums (reflexivity _) _ _ G) as G'.
  split; intros Less n; specialize (Less n); now rewrite F', G' in *.
Qed.

Lemma same_below f g : f == g -> f ≼ g.
Proof. now intros ->. Qed.

Lemma coefficients_below (f g : series) : (forall n, f n <= g n) -> f ≼ g.
Proof. intros Less n. now apply mul_monotone. Qed.

Lemma sums_mul f g : sums * (f * g) == f * (sums * g).
Proof. ring. Qed.

Lemma below_mul_l f g h : nonnegative f -> g ≼ h -> f * g ≼ f * h.
Proof. intros F Less n. rewrite (sums_mul f g n), (sums_mul f h n). now apply mul_monotone. Qed.

Lemma below_mul_r f g h : nonnegative f -> g ≼ h -> g * f ≼ h * f.
Proof. rewrite (mul_commutative g), (mul_commutative h). apply below_mul_l. Qed.

Lemma below_power f g e : nonnegative f -> nonnegative g -> f ≼ g -> f ^ e ≼ g ^ e.
Proof.
  intros F G Less. induction e as [|e IH]; cbn [power]; [reflexivity |].
  transitivity (f * g ^ e)%series; [apply below_mul_l | apply below_mul_r]; auto with nonnegative.
Qed.

Lemma below_mul_grows f g : nonnegative f -> 1 ≼ g -> f ≼ f * g.
Proof. intros. transitivity (f * 1)%series; [apply same_below; ring | now apply below_mul_l]. Qed.

Lemma one_below_power f e : nonnegative f -> 1 ≼ f -> 1 ≼ f ^ e.
Proof.
  intros F Less. induction e as [|e IH]; cbn [power]; [reflexivity |].
  transitivity f; [assumption | now apply below_mul_grows].
Qed.
