(** What Count.v takes from the checker's arithmetic: division, a sieve and the Jacobi symbol. *)

Require Import ZArith List MSetPositive.
Import ListNotations.
Local Open Scope Z_scope.

(** ⌊a/b⌋. Coq divides long numbers slowly, so this first tries their leading bits. *)
Definition quotient (a b : Z) : Z :=
  let dropped := Z.max 0 (2 * Z.log2 b - Z.log2 a - 32) in
  let a' := Z.shiftr a dropped in
  let b' := Z.shiftr b dropped in
  let q := a' / (b' + 1) in
  if a' <? (q + 1) * b' then q else a / b.

Fixpoint integers_from (first : Z) (count : nat) : list Z :=
  match count with
  | O => []
  | S count => first :: integers_from (first + 1) count
  end.

(** first, …, last. *)
Definition range (first last : Z) : list Z := integers_from first (Z.to_nat (last + 1 - first)).

(** The primes up to y, in order. It is a plainer sieve than [primes_in] of arithmetic/sieve.rs. *)
Definition sieve (y : Z) : list Z :=
  let multiples d := map (Z.mul d) (range d (y / d)) in
  let mark n := PositiveSet.add (Z.to_pos n) in
  let composite := fold_right mark PositiveSet.empty (flat_map multiples (range 2 (Z.sqrt y))) in
  filter (fun n => negb (PositiveSet.mem (Z.to_pos n) composite)) (range 2 y).

Fixpoint trailing_zeros (n : positive) : Z :=
  match n with
  | xO half => trailing_zeros half + 1
  | _ => 0
  end.

(** [jacobi] of arithmetic/modular.rs. *)
Fixpoint jacobi_loop (fuel : nat) (top bottom : Z) (is_negated : bool) : Z :=
  match top, fuel with
  | Zpos digits, S fuel =>
      let twos := trailing_zeros digits in
      let odd := Z.shiftr top twos in
      let by_twos := ((twos mod 2 =? 1) && ((bottom mod 8 =? 3) || (bottom mod 8 =? 5)))%bool in
      let by_exchange := ((odd mod 4 =? 3) && (bottom mod 4 =? 3))%bool in
      jacobi_loop fuel (bottom mod odd) odd (xorb (xorb is_negated by_twos) by_exchange)
  | _, _ => if bottom =? 1 then (if is_negated then -1 else 1) else 0
  end.

(** For 0 ≤ top ≤ bottom, each turn at least halves top·bottom. *)
Definition jacobi (top bottom : Z) : Z :=
  jacobi_loop (Z.to_nat (Z.log2 (top * bottom) + 1)) top bottom false.
