(** The functions that the files values/table_*.txt tabulate. The checker's tests read the same files. *)

From Cubicert Require Import Table.Loops.

Definition ends '((low, high) : interval) : list Z := [low; high].

Definition run_numbers '(Run (Form a b c d) length orbits) : list Z := [a; b; c; d; length; orbits].

(** How many runs there are, and a checksum of their numbers in order. *)
Definition summary (found : list run) : list Z :=
  [Z.of_nat (length found);
   fold_left (fun sum n => (sum * 1009 + n) mod 2147483647) (flat_map run_numbers found) 0].

Definition of_bounds (input : list Z) : list Z :=
  match input with
  | [first; last; a; b] =>
      let self := new_bounds (first, last) in
      ends (a_range self) ++ ends (b_range self a) ++ ends (c_range self a b)
  | _ => []
  end.

Definition of_triple (input : list Z) : list Z :=
  match input with
  | [first; last; 0; b; c] => ends (d_range_for_a_zero b c (first, last))
  | [first; last; a; b; c; x; y; z] =>
      let squares := square_range a b c (first, last) in
      let '(meets, (x, y, z)) := may_meet a b c squares (x, y, z) in
      [Z.b2z meets; x; y; z] ++ flat_map ends (strip (0 <? first) a b c :: d_ranges a b c squares)
  | _ => []
  end.

Definition of_stretch (input : list Z) : list Z :=
  match input with
  | [sign; a; b; c; low; high] =>
      Z.b2z (has_positive_excess (0 <? sign) a b c (low, high))
        :: flat_map (fun r => skipn 3 (run_numbers r)) (runs (0 <? sign) a b c (low, high))
  | _ => []
  end.

Definition of_window (input : list Z) : list Z :=
  match input with
  | [first; last] =>
      let self := new_bounds (first, last) in
      Z.of_nat (length (flat_map (fun a => each (b_range self a)) (each (a_range self))))
        :: summary (enumerate (first, last))
  | [first; last; a; b] => summary (pair_runs (first, last) a b)
  | _ => []
  end.
