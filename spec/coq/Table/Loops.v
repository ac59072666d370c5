(** The loops of checker/src/claims/table/domain, step for step and under the same names.

    Rust's [/] rounds towards zero, and is [÷] here. Its [div_floor] and [rem_euclid] have positive
    divisors, and are [/] and [mod]. A [while] has fuel, which the proofs show to be enough. The
    integers here have no largest value, where the checker stops at an overflow. *)

From Cubicert Require Export Forms.
Require Export ZArith List Bool.
Export ListNotations.
Global Open Scope Z_scope.

(** The integers from the first to the second. *)
Definition interval : Type := Z * Z.

Fixpoint count_from (low : Z) (length : nat) : list Z :=
  match length with O => [] | S rest => low :: count_from (low + 1) rest end.

Definition each '((low, high) : interval) : list Z := count_from low (Z.to_nat (high + 1 - low)).

(** * bounds.rs *)

Definition root (number : Z) : Z := if number <? 0 then -1 else Z.sqrt number.

Definition above_root (number guess : Z) : Z :=
  Z.min ((guess + Z.max number 0 ÷ guess) ÷ 2) 3037000499.

Definition multiples '((low, high) : interval) (step : Z) : interval :=
  (- (- low / step), high / step).

Fixpoint halve (fuel : nat) (passes : Z -> bool) (low high : Z) : Z :=
  match fuel with
  | S rest =>
      if low <? high then
        let t := (low + high) ÷ 2 in
        if passes t then halve rest passes low t else halve rest passes (t + 1) high
      else low
  | O => low
  end.

(** The loop of [depth]. *)
Definition bisect (passes : Z -> bool) (low high : Z) : Z :=
  halve (S (Z.to_nat (Z.log2 (high - low)))) passes low high.

(** The cube root rounded down, which the checker takes from num-integer. *)
Definition cbrt (number : Z) : Z := bisect (fun t => number <? t * t * t) 1 (number + 1) - 1.

(** The fields k, y and x. *)
Record bounds := Bounds { weight : Z; smallest : Z; largest : Z }.

Definition new_bounds '((first, last) : interval) : bounds :=
  if 0 <? first then Bounds 3 first last else Bounds 1 (- last) (- first).

Section Bounds.
  Variable self : bounds.
  Local Notation k := (weight self).
  Local Notation y := (smallest self).
  Local Notation x := (largest self).

  Definition radius : Z := root (16 * k ^ 3 * x ÷ 3).

  Definition reach (a : Z) : Z := root ((radius - 3 * a * a) ÷ (k * k)) + 1.

  Definition depth (a gap size : Z) : Z :=
    let passes t := let m := k * gap + a * t in a * size <? 4 * t * m * m in
    bisect passes 1 (cbrt (size ÷ (4 * a)) + 1).

  Definition a_range : interval := (0, root (radius ÷ 3)).

  Definition b_range (a : Z) : interval :=
    let first := if a =? 0 then 1 else - (reach a ÷ 2) in
    (first, (reach a + a) ÷ 2).

  Definition c_range (a b : Z) : interval :=
    if a =? 0 then (0, b) else
    let near := Z.max (Z.max (-2 * b) (2 * b - a)) 0 ^ 2 ÷ 4 in
    let far := Z.min (Z.max (2 * b) (a - 2 * b)) (reach a) ^ 2 ÷ 4 + 1 in
    let (low, high) := multiples (b * b - far, b * b - near) a in
    let shallow gap := Z.max (depth a gap y - 1) (3 * a ÷ (4 * k)) in
    if k =? 3 then (low + shallow far, high + depth a near x)
    else (low - depth a far x, high - shallow near).
End Bounds.

Definition shift (a b c : Z) : Z := (2 * b * b - 3 * a * c) * b.

Definition square_range (a b c : Z) '((first, last) : interval) : interval :=
  let p := b * b - a * c in
  (a * a * first + 4 * p * p * p, a * a * last + 4 * p * p * p).

Definition d_ranges (a b c : Z) '((least, most) : interval) : list interval :=
  let inner := root (least - 1) + 1 in
  let outer := root most in
  let solve low high := multiples (low - shift a b c, high - shift a b c) (a * a) in
  [solve (- outer) (- Z.max inner 1); solve inner outer].

Definition d_range_for_a_zero (b c : Z) '((first, last) : interval) : interval :=
  multiples (first + 3 * b * b * c * c, last + 3 * b * b * c * c) (4 * b * b * b).

(** * reduced.rs *)

Inductive wall := Wall0 | Wall1 | Wall2.

Definition reflection (w : wall) '(Form a b c d : form Z) : form Z :=
  match w with
  | Wall0 => Form a (- b) c (- d)
  | Wall1 => Form a (a - b) (a - 2 * b + c) (a - 3 * b + 3 * c - d)
  | Wall2 => Form d c b a
  end.

Definition negative '(Form a b c d : form Z) : form Z := Form (- a) (- b) (- c) (- d).

(** Rust's [<] and [==] on arrays. *)
Definition is_less '(Form a b c d : form Z) '(Form a' b' c' d' : form Z) : bool :=
  (a <? a') || (a =? a') && ((b <? b') || (b =? b') && ((c <? c') || (c =? c') && (d <? d'))).

Definition is_equal '(Form a b c d : form Z) '(Form a' b' c' d' : form Z) : bool :=
  (a =? a') && (b =? b') && (c =? c') && (d =? d').

Fixpoint compare_from (f image : form Z) (has_determinant_one : bool) (orbits : Z)
    (reflections : list wall) : Z :=
  match reflections with
  | [] => orbits
  | w :: rest =>
      let image := reflection w image in
      let has_determinant_one := negb has_determinant_one in
      if is_less f image || is_less f (negative image) then 0 else
      let is_fixed := negb has_determinant_one && (is_equal image f || is_equal (negative image) f) in
      compare_from f image has_determinant_one (if is_fixed then 1 else orbits) rest
  end.

Definition compare (f : form Z) (reflections : list wall) : Z := compare_from f f true 2 reflections.

(** The arms of the [match] in [sl_orbits]. *)
Definition reflections (on0 on1 on2 : bool) : list wall :=
  match on0, on1, on2 with
  | false, false, false => []
  | true, _, false => [Wall0]
  | _, true, false => [Wall1]
  | false, false, true => [Wall2]
  | true, _, true => [Wall0; Wall2; Wall0]
  | _, true, true => [Wall1; Wall2; Wall1; Wall2; Wall1]
  end.

Section Triple.
  Variables (is_real : bool) (a b c : Z).

  Definition top : Z := if is_real then 9 * b * c else b * c.

  Definition width : Z :=
    if is_real then (a - 3 * b) * (a - 3 * b) + 3 * a * c else b * b - a * c.

  Definition strip : interval := multiples (top - width, top) a.

  Definition excess (d : Z) : Z :=
    if is_real then if a =? 0 then d - 3 * b else d * (d - 3 * b) + 3 * a * c - a * a
    else c * c - b * d - width.

  Definition has_positive_excess '((low, high) : interval) : bool :=
    let vertex := Z.min (Z.max (3 * b ÷ 2) low) high in
    forallb (fun d => 0 <? excess d) [low; vertex; high].

  Definition sl_orbits (d : Z) : Z :=
    if excess d <? 0 then 0 else
    compare (Form a b c d) (reflections (top =? a * d) (top - a * d =? width) (excess d =? 0)).
End Triple.

(** * mod.rs *)

Record run := Run { run_first : form Z; run_length : Z; run_orbits : Z }.

(** The inner [while] of [runs]. *)
Fixpoint advance (fuel : nat) (is_alike : Z -> bool) (stop : Z) : Z :=
  match fuel with
  | S rest => if is_alike stop then advance rest is_alike (stop + 1) else stop
  | O => stop
  end.

Section Runs.
  Variables (is_real : bool) (a b c : Z).

  (** The [end] of the run that starts at [low]. *)
  Definition run_end (fuel : nat) (low high : Z) : Z :=
    let orbits := sl_orbits is_real a b c low in
    let is_alike d :=
      (d <=? high) && negb (b * b =? a * c) && (sl_orbits is_real a b c d =? orbits) in
    let skips := is_alike (low + 1) && has_positive_excess is_real a b c (low, high) in
    advance fuel is_alike (if skips then high else low + 1).

  Fixpoint runs_from (fuel : nat) (low high : Z) : list run :=
    match fuel with
    | S rest =>
        if low <=? high then
          let orbits := sl_orbits is_real a b c low in
          let stop := run_end fuel low high in
          (if 0 <? orbits then [Run (Form a b c low) (stop - low) orbits] else [])
            ++ runs_from rest stop high
        else []
    | O => []
    end.

  Definition runs '((low, high) : interval) : list run :=
    runs_from (Z.to_nat (high + 1 - low)) low high.
End Runs.

Definition roots : Type := Z * Z * Z.

(** Its answer, and what it leaves in [roots]. *)
Definition may_meet (a b c : Z) '((least, most) : interval) (old : roots) : bool * roots :=
  let '(first, second, _) := old in
  let '(first, second, third) :=
    if 3 * second <=? 2 * first then let r := root (Z.max most 0) + 1 in (r, r, r) else old in
  let root := above_root most (3 * second - 2 * first) in
  let is_reached residue :=
    let largest := root - (root - residue) mod (a * a) in least <=? largest * largest in
  ((2 * b <? a) && is_reached (- shift a b c) || (0 <=? b) && is_reached (shift a b c),
   (second, third, root)).

Section Enumerate.
  Variable window : interval.
  Local Notation bounds := (new_bounds window).
  Local Notation is_real := (0 <? fst window).

  (** The loop over c, through the values [cs]. *)
  Fixpoint c_loop (a b : Z) (old : roots) (cs : list Z) : list run :=
    match cs with
    | [] => []
    | c :: rest =>
        if a =? 0 then runs is_real a b c (d_range_for_a_zero b c window) ++ c_loop a b old rest else
        let squares := square_range a b c window in
        let (meets, new) := may_meet a b c squares old in
        (if meets then
           let (first, last) := strip is_real a b c in
           flat_map (fun '(low, high) => runs is_real a b c (Z.max low first, Z.min high last))
             (d_ranges a b c squares)
         else [])
          ++ c_loop a b new rest
    end.

  (** The body of the loop over b. *)
  Definition pair_runs (a b : Z) : list run := c_loop a b (0, 0, 0) (each (c_range bounds a b)).

  (** The runs that [visit] is called with, in order. *)
  Definition enumerate : list run :=
    flat_map (fun a => flat_map (pair_runs a) (each (b_range bounds a))) (each (a_range bounds)).
End Enumerate.

(** The forms of a run, each with its number of SL-orbits. *)
Definition run_forms '(Run (Form a b c low) length orbits) : list (form Z * Z) :=
  map (fun d => (Form a b c d, orbits)) (each (low, low + length - 1)).

Definition visited (window : interval) : list (form Z * Z) := flat_map run_forms (enumerate window).
