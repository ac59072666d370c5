(** Quadratic reciprocity for odd moduli, by Gauss's lemma and Eisenstein's lattice points.

    For n = 2h + 1 and a prime to n, [flips h a] counts the k in 1, …, h for which ak is congruent
    to a number in −h, …, −1. We use only its parity, which gives the Jacobi symbol (a/n). *)

Require Import Permutation Znumtheory.
From Cubicert Require Export Count.Ranges.
Local Open Scope Z_scope.

(** * Sums *)

Definition sum (f : Z -> Z) (l : list Z) : Z := fold_right (fun k total => f k + total) 0 l.

Lemma sum_same f g l : (forall k, In k l -> f k = g k) -> sum f l = sum g l.
Proof. induction l as [|k l IH]; cbn; intro E; [| f_equal]; auto. Qed.

Lemma sum_add f g l : sum (fun k => f k + g k) l = sum f l + sum g l.
Proof. unfold sum. induction l; cbn; lia. Qed.

Lemma sum_scale c f l : sum (fun k => c * f k) l = c * sum f l.
Proof. unfold sum. induction l; cbn; lia. Qed.

Lemma sum_even f l : (forall k, In k l -> (2 | f k)) -> (2 | sum f l).
Proof. induction l as [|k l IH]; cbn; intro E; [apply Z.divide_0_r | apply Z.divide_add_r]; auto. Qed.

Lemma sum_swap (f : Z -> Z -> Z) l l' :
  sum (fun j => sum (f j) l') l = sum (fun k => sum (fun j => f j k) l) l'.
Proof.
  induction l as [|j l IH]; [now induction l' |].
  etransitivity; [| symmetry; apply (sum_add (f j) (fun k => sum (fun j => f j k) l))].
  now rewrite <- IH.
Qed.

Lemma sum_succ f h : 0 <= h -> sum f (range 1 (Z.succ h)) = sum f (range 1 h) + f (Z.succ h).
Proof. intro. rewrite range_snoc by assumption. unfold sum. induction (range 1 h); cbn; lia. Qed.

Lemma sum_constant c h : 0 <= h -> sum (fun _ => c) (range 1 h) = h * c.
Proof. revert h. apply natlike_ind; [reflexivity |]. intros. rewrite sum_succ; lia. Qed.

Lemma sum_up_to q h : 0 <= q -> 0 <= h -> sum (fun k => Z.b2z (k <=? q)) (range 1 h) = Z.min q h.
Proof.
  intro Q. revert h. apply natlike_ind; [cbn; lia |]. intros h Positive IH.
  rewrite sum_succ, IH by assumption. destruct (Z.leb_spec (Z.succ h) q); cbn [Z.b2z]; lia.
Qed.

Lemma sum_permuted f r l : Permutation (map r l) l -> sum (fun k => f (r k)) l = sum f l.
Proof.
  intro Permutes. transitivity (sum f (map r l)); unfold sum.
  - clear. induction l; cbn; lia.
  - induction Permutes; cbn; lia.
Qed.

(** * Gauss's lemma *)

Section Modulus.
  Variable h : Z.
  Hypothesis Half : 0 <= h.
  Local Notation n := (2 * h + 1).

  Definition flip (u : Z) : Z := Z.b2z (h <? u mod n).
  Definition size (u : Z) : Z := if h <? u mod n then n - u mod n else u mod n.
  Definition flips (a : Z) : Z := sum (fun k => flip (a * k)) (range 1 h).

  Lemma size_cases u : 0 <= size u <= h /\
    (flip u = 0 /\ u = n * (u / n) + size u \/ flip u = 1 /\ u = n * (u / n + 1) - size u).
  Proof.
    unfold size, flip. pose proof (Z.div_mod u n). pose proof (Z.mod_pos_bound u n).
    destruct (Z.ltb_spec h (u mod n)); cbn [Z.b2z]; lia.
  Qed.

  Lemma flip_of u q r : u = n * q + r -> - h <= r <= h -> flip u = Z.b2z (r <? 0).
  Proof.
    intros E Bounds. unfold flip. f_equal. destruct (Z.ltb_spec r 0).
    - rewrite <- (Z.mod_unique_pos u n (q - 1) (r + n)) by lia. apply Z.ltb_lt. lia.
    - rewrite <- (Z.mod_unique_pos u n q r) by lia. apply Z.ltb_ge. lia.
  Qed.

  Lemma small_multiple a k q : rel_prime a n -> - n < k < n -> a * k = q * n -> k = 0.
  Proof.
    intros Coprime Small E. destruct (Gauss n a k) as [j ->]; [now exists q | now apply rel_prime_sym |].
    clear E. assert (j = 0) as -> by nia. reflexivity.
  Qed.

  Lemma size_range a k : rel_prime a n -> 1 <= k <= h -> 1 <= size (a * k) <= h.
  Proof.
    intros Coprime Bounds. destruct (size_cases (a * k)) as [Small [[_ E] | [_ E]]].
    - pose proof (small_multiple a k (a * k / n) Coprime). lia.
    - pose proof (small_multiple a k (a * k / n + 1) Coprime). lia.
  Qed.

  Lemma size_permutes a :
    rel_prime a n -> Permutation (map (fun k => size (a * k)) (range 1 h)) (range 1 h).
  Proof.
    intro Coprime. apply NoDup_Permutation_bis; [| now rewrite map_length |].
    - apply map_distinct, range_distinct. intros j k. rewrite !in_range. intros J K Same.
      pose proof (fun k q => small_multiple a k q Coprime) as Small.
      destruct (size_cases (a * j)) as [_ [[_ E] | [_ E]]], (size_cases (a * k)) as [_ [[_ F] | [_ F]]].
      + specialize (Small (j - k) (a * j / n - a * k / n)). lia.
      + specialize (Small (j + k) (a * j / n + a * k / n + 1)). lia.
      + specialize (Small (j + k) (a * j / n + a * k / n + 1)). lia.
      + specialize (Small (j - k) (a * j / n - a * k / n)). lia.
    - intros u (k & <- & Bounds)%in_map_iff. rewrite in_range in *. now apply size_range.
  Qed.

  Lemma flips_mod a : flips (a mod n) = flips a.
  Proof. apply sum_same. intros k _. unfold flip. now rewrite Zmult_mod_idemp_l. Qed.

  Lemma flip_mul a b k : rel_prime a n -> rel_prime b n -> 1 <= k <= h ->
    (2 | flip (a * b * k) + flip (a * size (b * k)) + flip (b * k)).
  Proof.
    intros A B K. pose proof (size_range a _ A (size_range b k B K)) as Small. rewrite <- Z.mul_assoc.
    destruct (size_cases (b * k)) as [_ Inner]. destruct (size_cases (a * size (b * k))) as [_ Outer].
    set (s := size (b * k)) in *. set (r := size (a * s)) in *.
    set (q := b * k / n) in *. set (q' := a * s / n) in *. clearbody r s q q'.
    destruct Inner as [[-> ->] | [-> ->]], Outer as [[-> E] | [-> E]].
    - rewrite (flip_of _ (a * q + q') r), (proj2 (Z.ltb_ge r 0)) by lia. now exists 0.
    - rewrite (flip_of _ (a * q + q' + 1) (- r)), (proj2 (Z.ltb_lt (- r) 0)) by lia. now exists 1.
    - rewrite (flip_of _ (a * q + a - q') (- r)), (proj2 (Z.ltb_lt (- r) 0)) by lia. now exists 1.
    - rewrite (flip_of _ (a * q + a - q' - 1) r), (proj2 (Z.ltb_ge r 0)) by lia. now exists 1.
  Qed.

  Theorem flips_mul a b : rel_prime a n -> rel_prime b n -> (2 | flips (a * b) + flips a + flips b).
  Proof.
    intros A B. unfold flips.
    rewrite <- (sum_permuted (fun k => flip (a * k)) _ _ (size_permutes b B)), <- !sum_add.
    apply sum_even. intros k K%in_range. now apply flip_mul.
  Qed.

  Lemma flips_one : flips 1 = 0.
  Proof.
    rewrite <- (Z.mul_0_r h), <- sum_constant by assumption. apply sum_same. intros k K%in_range.
    now rewrite (flip_of _ 0 k), (proj2 (Z.ltb_ge k 0)) by lia.
  Qed.

  Theorem flips_two : flips 2 = h - h / 2.
  Proof.
    assert (0 <= h / 2 /\ 2 * (h / 2) <= h <= 2 * (h / 2) + 1) by (Z.div_mod_to_equations; lia).
    enough (flips 2 + sum (fun k => Z.b2z (k <=? h / 2)) (range 1 h) = h * 1)
      by (rewrite sum_up_to in *; lia).
    unfold flips. rewrite <- sum_add, <- sum_constant by assumption.
    apply sum_same. intros k K%in_range. unfold flip. rewrite Z.mod_small by lia.
    destruct (Z.ltb_spec h (2 * k)), (Z.leb_spec k (h / 2)); cbn [Z.b2z]; lia.
  Qed.

  (** For odd a = 2g + 1, the flips have the parity of the lattice points under a line. *)
  Lemma flips_lattice g : 0 <= g -> rel_prime (2 * g + 1) n ->
    (2 | flips (2 * g + 1)
         + sum (fun k => sum (fun j => Z.b2z (n * j <=? (2 * g + 1) * k)) (range 1 g)) (range 1 h)).
  Proof.
    intros G Coprime. set (a := 2 * g + 1) in *.
    rewrite (sum_same _ (fun k => a * k / n)).
    - pose proof (sum_permuted (fun k => k) _ _ (size_permutes a Coprime)) as Permuted.
      assert (2 | sum (fun k => flip (a * k) + a * k / n + size (a * k) + k) (range 1 h)) as [e Even].
      { apply sum_even. intros k _. destruct (size_cases (a * k)) as [_ [[-> E] | [-> E]]].
        - exists ((g + 1) * k - h * (a * k / n)). lia.
        - exists ((g + 1) * k - h * (a * k / n + 1) + size (a * k)). lia. }
      rewrite !sum_add in Even. exists (e - sum (fun k => k) (range 1 h)). unfold flips.
      cbv beta in Permuted. lia.
    - intros k K%in_range. assert (0 <= a * k / n) by (apply Z.div_pos; lia).
      assert (a * k / n < g + 1) by (apply Z.div_lt_upper_bound; nia).
      rewrite <- (Z.min_l (a * k / n) g), <- sum_up_to by lia. apply sum_same. intros j _. f_equal.
      apply Bool.eq_true_iff_eq. rewrite !Z.leb_le. split; [apply Z.div_le_lower_bound; lia |].
      intro Under. rewrite <- (Z.mul_div_le (a * k) n) by lia. apply Z.mul_le_mono_nonneg_l; lia.
  Qed.
End Modulus.

Theorem reciprocity g h : 0 <= g -> 0 <= h -> rel_prime (2 * g + 1) (2 * h + 1) ->
  (2 | flips h (2 * g + 1) + flips g (2 * h + 1) + h * g).
Proof.
  intros G H Coprime. destruct (flips_lattice h H g G Coprime) as [d Under].
  destruct (flips_lattice g G h H (rel_prime_sym _ _ Coprime)) as [e Over]. rewrite sum_swap in Over.
  set (under := sum _ (range 1 h)) in Under. set (over := sum _ (range 1 h)) in Over.
  exists (d + e). enough (under + over = h * (g * 1)) by lia. unfold under, over.
  rewrite <- sum_add, <- (sum_constant _ h H). apply sum_same. intros k K%in_range.
  rewrite <- sum_add, <- (sum_constant _ g G). apply sum_same. intros j _.
  pose proof (small_multiple h _ k j Coprime).
  destruct (Z.leb_spec ((2 * h + 1) * j) ((2 * g + 1) * k)),
    (Z.leb_spec ((2 * g + 1) * k) ((2 * h + 1) * j)); cbn [Z.b2z]; lia.
Qed.
