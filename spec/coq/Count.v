(** The bound U of counting.md, as checker/src/claims/class_group/counting/ideals.rs computes it.

    The names are those of the Rust code. Integers have no bound here, where the checker declines
    past 128 bits. A loop that is not over a list has fuel, which the proofs show to be enough. *)

Require Export ZArith List.
From Cubicert Require Export Count.Routines.
Export ListNotations.
Local Open Scope Z_scope.

(** * Weights *)

(** t₀, …, t_(W+1), where t_k = ⌈(1 + 1/m)^k⌉ and t_(W+1) is the first above x. *)
Fixpoint thresholds_from (fuel : nat) (m x top bottom : Z) : list Z :=
  let t := quotient (top + bottom - 1) bottom in
  t :: match fuel with
       | S fuel => if t <=? x then thresholds_from fuel m x ((m + 1) * top) (m * bottom) else []
       | O => []
       end.

Definition thresholds (m x : Z) : list Z :=
  thresholds_from (Z.to_nat (m * (Z.log2 x + 1))) m x 1 1.

Fixpoint partition_point (n : Z) (t : list Z) : nat :=
  match t with
  | threshold :: t => if threshold <=? n then S (partition_point n t) else O
  | [] => O
  end.

(** w(n). *)
Definition weight (t : list Z) (n : Z) : nat := partition_point n (tl t).

(** * Step 1: the primes up to y *)

(** For each weight from 0 to W, the numbers of split and of ramified primes; and how many there
    are in all, with the inert ones. *)
Record primes := Primes { split : list Z; ramified : list Z; all : Z }.

(** [counts[k] += n]. *)
Fixpoint add_at (k : nat) (n : Z) (counts : list Z) : list Z :=
  match counts, k with
  | [], _ => []
  | count :: rest, O => count + n :: rest
  | count :: rest, S k => count :: add_at k n rest
  end.

(** (D/p), for a prime p. *)
Definition kronecker (D p : Z) : Z :=
  if p =? 2 then (if - D mod 8 =? 7 then 1 else if - D mod 8 =? 3 then -1 else 0)
  else jacobi (p - - D mod p) p.

Definition sort (D : Z) (t : list Z) (part : primes) (p : Z) : primes :=
  let symbol := kronecker D p in
  {| split := if symbol =? 1 then add_at (weight t p) 1 (split part) else split part;
     ramified := if symbol =? 0 then add_at (weight t p) 1 (ramified part) else ramified part;
     all := all part + 1 |}.

Definition primes_up_to (D y : Z) (t : list Z) : primes :=
  let zeros := repeat 0 (length (tl t)) in
  fold_left (sort D t) (sieve y) (Primes zeros zeros 0).

(** * Step 2: the stand-ins *)

(** P_k. *)
Definition most_primes (m : Z) (t : list Z) (k : nat) : Z :=
  let big_m := 2 * m + 1 in
  let j := Z.of_nat (S k) in
  nth (S k) t 0 * big_m * (4 * j + 3 * big_m) / (8 * j * j).

Definition stand_ins_of_weight (m : Z) (t : list Z) (found : primes) (k : nat) : primes :=
  let p := most_primes m t k in
  if all found <? p then Primes (add_at k (p - all found) (split found)) (ramified found) p
  else found.

Definition add_stand_ins (found : primes) (y m : Z) (t : list Z) : primes :=
  let least := weight t (y + 1) in
  fold_left (stand_ins_of_weight m t) (seq least (length (split found) - least)) found.

(** * Step 3: the coefficients of ∏ ((1 + z^k)/(1 − z^k))^split *)

(** Adds [term] to the entries of [l.skip(skip).step_by(step)]. *)
Fixpoint add_every (skip step : nat) (term : Z) (l : list Z) : list Z :=
  match l, skip with
  | [], _ => []
  | entry :: l, O => entry + term :: add_every (pred step) step term l
  | entry :: l, S skip => entry :: add_every skip step term l
  end.

(** Adds to L the terms of the weights k, k + 1, …, which have [split] primes. *)
Fixpoint add_terms (k : nat) (split l : list Z) : list Z :=
  match split with
  | [] => l
  | count :: split => add_terms (S k) split (add_every k (2 * k) (count * 2 * Z.of_nat k) l)
  end.

Fixpoint dot (l a : list Z) : Z :=
  match l, a with
  | u :: l, v :: a => u * v + dot l a
  | _, _ => 0
  end.

(** a_n, …, a₀, by n·a_n = L₁·a_(n−1) + … + L_n·a₀. *)
Fixpoint recurrence (l : list Z) (n : nat) : list Z :=
  match n with
  | O => [1]
  | S before => let a := recurrence l before in dot (tl l) a / Z.of_nat n :: a
  end.

(** * Step 4: the ramified primes, and the sum *)

(** [a[n] += a[n - k]] for each n ≥ k, from the top down. *)
Definition add_shifted (k : nat) (a : list Z) : list Z :=
  map (fun '(u, v) => u + v) (combine a (repeat 0 k ++ a)).

Fixpoint add_ramified (k : nat) (ramified a : list Z) : list Z :=
  match ramified with
  | [] => a
  | count :: ramified => add_ramified (S k) ramified (Nat.iter (Z.to_nat count) (add_shifted k) a)
  end.

Definition sum_of_coefficients (found : primes) : Z :=
  let l := add_terms 1 (tl (split found)) (repeat 0 (length (split found))) in
  let a := rev (recurrence l (pred (length l))) in
  fold_right Z.add 0 (add_ramified 0 (ramified found) a).

(** * The bound *)

(** U, for D < 0. It is [None] where rule H7 rejects y or m. *)
Definition count (D y m : Z) : option Z :=
  let x := Z.sqrt (- D / 3) in
  if ((1 <=? y) && (y <=? x) && (1 <=? m))%bool then
    let t := thresholds m x in
    let found := primes_up_to D y t in
    Some (sum_of_coefficients (if y <? x then add_stand_ins found y m t else found))
  else None.

(** The discriminant that [verify] in counting/mod.rs counts for, given that of the field. *)
Definition mirror (D : Z) : Z := if D mod 3 =? 0 then D / -3 else D * -3.
Definition counted_disc (field_disc : Z) : Z :=
  if field_disc <? 0 then field_disc else mirror field_disc.

(** A row of values/count.txt. *)
Definition row (inputs : list Z) : list Z :=
  match inputs with
  | [field_disc; y; m] =>
      let D := counted_disc field_disc in
      match count D y m with Some U => [D; U] | None => [D] end
  | _ => []
  end.
