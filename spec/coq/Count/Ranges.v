(** Ranges of integers, and sums over them. *)

Require Export ZArith List Lia.
From Cubicert Require Export Count.Routines.
Export ListNotations.
Local Open Scope Z_scope.

Lemma range_empty first last : last < first -> range first last = [].
Proof. intro. unfold range. now replace (Z.to_nat _) with O by lia. Qed.

Lemma range_cons first last : first <= last -> range first last = first :: range (first + 1) last.
Proof.
  intro. unfold range.
  now replace (Z.to_nat (last + 1 - first)) with (S (Z.to_nat (last + 1 - (first + 1)))) by lia.
Qed.

Lemma integers_snoc count : forall first,
  integers_from first (S count) = integers_from first count ++ [first + Z.of_nat count].
Proof.
  induction count as [|count IH]; intro first; [cbn; f_equal; lia |].
  change (first :: integers_from (first + 1) (S count)
          = first :: integers_from (first + 1) count ++ [first + Z.of_nat (S count)]).
  rewrite IH. do 3 f_equal. lia.
Qed.

Lemma range_snoc last : 0 <= last -> range 1 (Z.succ last) = range 1 last ++ [Z.succ last].
Proof.
  intro. unfold range.
  replace (Z.to_nat (Z.succ last + 1 - 1)) with (S (Z.to_nat (last + 1 - 1))) by lia.
  rewrite integers_snoc. do 2 f_equal. lia.
Qed.

Lemma in_integers n count : forall first,
  In n (integers_from first count) <-> first <= n < first + Z.of_nat count.
Proof. induction count as [|count IH]; intro; cbn [integers_from In]; rewrite ?IH; lia. Qed.

Lemma in_range n first last : In n (range first last) <-> first <= n <= last.
Proof. unfold range. rewrite in_integers. lia. Qed.

Lemma range_distinct first last : NoDup (range first last).
Proof.
  unfold range. generalize (Z.to_nat (last + 1 - first)). intro count. revert first.
  induction count; intro; constructor; [rewrite in_integers; lia | auto].
Qed.

Lemma map_distinct {A B} (f : A -> B) l :
  (forall u v, In u l -> In v l -> f u = f v -> u = v) -> NoDup l -> NoDup (map f l).
Proof.
  intros Injective Distinct. induction Distinct as [|u l New _ IH]; cbn [map]; constructor.
  - rewrite in_map_iff. intros (v & E & In_l). apply New. rewrite <- (Injective v u); cbn; auto.
  - apply IH. intros. apply Injective; cbn; auto.
Qed.
