(** The checker's symbol (D/p) is right at every prime p that can divide the first coefficient of a form. *)

Require Import Znumtheory.
From Cubicert Require Export Count.
From Cubicert Require Import Count.Reciprocity.
Local Open Scope Z_scope.

Lemma odd_of_even_sum a b c : (2 | a + b + c) -> Z.odd a = xorb (Z.odd b) (Z.odd c).
Proof.
  intros [k E]. apply (f_equal Z.odd) in E. rewrite !Z.odd_add, Z.odd_mul, Bool.andb_false_r in E.
  now destruct (Z.odd a), (Z.odd b), (Z.odd c).
Qed.

Lemma odd_mod a : Z.odd a = (a mod 2 =? 1).
Proof. rewrite Zmod_odd. now destruct (Z.odd a). Qed.

Lemma exchange_test h : ((2 * h + 1) mod 4 =? 3) = Z.odd h.
Proof. apply Bool.eq_true_iff_eq. rewrite odd_mod, !Z.eqb_eq. Z.div_mod_to_equations. lia. Qed.

Lemma twos_test h :
  0 <= h -> (((2 * h + 1) mod 8 =? 3) || ((2 * h + 1) mod 8 =? 5))%bool = Z.odd (flips h 2).
Proof.
  intro. apply Bool.eq_true_iff_eq. rewrite flips_two, odd_mod, Bool.orb_true_iff, !Z.eqb_eq by assumption.
  Z.div_mod_to_equations. lia.
Qed.

Lemma odd_part h digits : 0 <= h -> rel_prime (Zpos digits) (2 * h + 1) ->
  let twos := trailing_zeros digits in
  exists g, 0 <= g /\ 0 <= twos /\ Zpos digits = (2 * g + 1) * 2 ^ twos /\
    Z.odd (flips h (Zpos digits)) = xorb (Z.odd twos && Z.odd (flips h 2)) (Z.odd (flips h (2 * g + 1))).
Proof.
  intro Half. induction digits as [g _ | half IH |]; intro Coprime; cbn [trailing_zeros]; cbv zeta.
  - exists (Zpos g). rewrite Bool.xorb_false_l. repeat split; lia.
  - change (Zpos half~0) with (2 * Zpos half) in *.
    pose proof (rel_prime_div _ _ _ Coprime (Z.divide_factor_l _ _)) as Two.
    pose proof (rel_prime_div _ _ _ Coprime (Z.divide_factor_r _ _)) as Rest.
    destruct (IH Rest) as (g & G & Twos & E & Parity). exists g.
    rewrite Z.pow_add_r, (odd_of_even_sum _ _ _ (flips_mul h Half _ _ Two Rest)), Parity, Z.odd_add by lia.
    repeat split; try lia.
    now destruct (Z.odd (trailing_zeros half)), (Z.odd (flips h 2)), (Z.odd (flips h (2 * g + 1))).
  - exists 0. now rewrite Bool.xorb_false_l.
Qed.

Lemma jacobi_loop_correct fuel : forall top h is_negated,
  0 <= h -> 0 <= top <= 2 * h + 1 -> top * (2 * h + 1) < 2 ^ Z.of_nat fuel -> rel_prime top (2 * h + 1) ->
  jacobi_loop fuel top (2 * h + 1) is_negated = if xorb is_negated (Z.odd (flips h top)) then -1 else 1.
Proof.
  assert (Zero : forall h, 0 <= h -> rel_prime 0 (2 * h + 1) -> h = 0).
  { intros h Half Coprime%Zgcd_1_rel_prime. rewrite Z.gcd_0_l in Coprime. lia. }
  induction fuel as [|fuel IH]; intros [|digits|] h is_negated Half Bounds Fuel Coprime; try lia;
    try (rewrite (Zero h) by assumption; now destruct is_negated).
  destruct (odd_part h digits Half Coprime) as (g & G & Twos & E & ->).
  cbn [jacobi_loop]. set (twos := trailing_zeros digits) in *.
  assert (0 < 2 ^ twos) by (apply Z.pow_pos_nonneg; lia).
  replace (Z.shiftr (Zpos digits) twos) with (2 * g + 1) by (rewrite Z.shiftr_div_pow2, E, Z.div_mul; lia).
  assert (Smaller : 2 * g + 1 <= Zpos digits) by (clear Fuel; nia).
  assert (Odd : rel_prime (2 * g + 1) (2 * h + 1))
    by (apply (rel_prime_div _ _ _ Coprime); rewrite E; apply Z.divide_factor_l).
  pose proof (Z.mod_pos_bound (2 * h + 1) (2 * g + 1)) as Remainder.
  rewrite IH; try lia.
  - rewrite flips_mod, twos_test, !exchange_test, <- odd_mod by assumption.
    rewrite (odd_of_even_sum _ _ _ (reciprocity g h G Half Odd)), Z.odd_mul.
    now destruct is_negated, (Z.odd twos && _)%bool, (Z.odd g), (Z.odd h), (Z.odd (flips g _)).
  - rewrite Nat2Z.inj_succ, Z.pow_succ_r in Fuel by lia.
    assert (2 * ((2 * h + 1) mod (2 * g + 1)) * (2 * g + 1) <= (2 * h + 1) * Zpos digits); [| lia].
    apply Z.mul_le_mono_nonneg; try lia.
    assert (1 <= (2 * h + 1) / (2 * g + 1)) as Once by (apply Z.div_le_lower_bound; lia).
    apply (Z.mul_le_mono_nonneg_l _ _ (2 * g + 1)) in Once; [| lia].
    pose proof (Z.div_mod (2 * h + 1) (2 * g + 1)). lia.
  - apply rel_prime_mod; [lia | now apply rel_prime_sym].
Qed.

Lemma jacobi_square h b :
  0 <= h -> rel_prime b (2 * h + 1) -> jacobi (b * b mod (2 * h + 1)) (2 * h + 1) = 1.
Proof.
  intros Half Coprime. pose proof (Z.mod_pos_bound (b * b) (2 * h + 1)).
  unfold jacobi. rewrite jacobi_loop_correct; try lia.
  - now rewrite flips_mod, (odd_of_even_sum _ _ _ (flips_mul h Half _ _ Coprime Coprime)),
      Bool.xorb_nilpotent.
  - set (n := _ * (2 * h + 1)). pose proof (Z.log2_nonneg n). rewrite Z2Nat.id by lia.
    destruct (Z.lt_ge_cases 0 n); [now apply Z.log2_spec | rewrite Z.log2_nonpos; lia].
  - apply rel_prime_mod; [lia |]. apply rel_prime_sym, rel_prime_mult; now apply rel_prime_sym.
Qed.

Lemma jacobi_same h : 0 < h -> jacobi (2 * h + 1) (2 * h + 1) = 0.
Proof.
  intro Half. unfold jacobi. set (bits := Z.log2 _). assert (0 <= bits) by apply Z.log2_nonneg.
  replace (Z.to_nat (bits + 1)) with (S (Z.to_nat bits)) by lia.
  destruct h as [|h|]; try easy. change (2 * Zpos h + 1) with (Zpos h~1).
  cbn [jacobi_loop trailing_zeros]. rewrite Z.shiftr_0_r, Z_mod_same_full. now destruct (Z.to_nat bits).
Qed.

Lemma kronecker_two D b : (8 | b * b - D) -> kronecker D 2 = if Zdivide_dec 2 D then 0 else 1.
Proof.
  intros [c E]. unfold kronecker. rewrite Z.eqb_refl. destruct (Zdivide_dec 2 D) as [[d ->] | Odd].
  - clear. destruct (Z.eqb_spec (- (d * 2) mod 8) 7), (Z.eqb_spec (- (d * 2) mod 8) 3);
      Z.div_mod_to_equations; lia.
  - destruct (Z.Even_or_Odd b) as [[k ->] | [k ->]]; [contradict Odd; exists (2 * k * k - 4 * c); lia |].
    destruct (Z.Even_or_Odd k) as [[j ->] | [j ->]].
    + now rewrite <- (Z.mod_unique_pos (- D) 8 (c - 2 * j * j - j - 1) 7) by lia.
    + now rewrite <- (Z.mod_unique_pos (- D) 8 (c - 2 * j * j - 3 * j - 2) 7) by lia.
Qed.

Theorem kronecker_correct D p b :
  prime p -> (4 * p | b * b - D) -> kronecker D p = if Zdivide_dec p D then 0 else 1.
Proof.
  intros Prime Root. destruct (Z.eq_dec p 2) as [-> | Not_two]; [now apply kronecker_two with b |].
  unfold kronecker. rewrite (proj2 (Z.eqb_neq p 2) Not_two). pose proof (prime_ge_2 p Prime).
  destruct (Z.Even_or_Odd p) as [[h E] | [h E]].
  { destruct (prime_divisors p Prime 2); [exists h |..]; lia. }
  destruct (Zdivide_dec p D) as [Divides | Unramified].
  - rewrite Zdivide_mod, Z.sub_0_r, E by now apply Z.divide_opp_r. apply jacobi_same. lia.
  - destruct Root as [c Root]. replace (p - - D mod p) with (b * b mod p).
    + rewrite E. apply jacobi_square; [lia |]. rewrite <- E.
      apply rel_prime_sym, prime_rel_prime; [assumption |].
      intros [k ->]. apply Unramified. exists (k * k * p - 4 * c). lia.
    + rewrite Z.mod_opp_l_nz by (rewrite ?Z.mod_divide; auto with zarith).
      replace (b * b) with (D + 4 * c * p) by lia. rewrite Z.mod_add; lia.
Qed.
