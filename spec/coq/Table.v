(** The table over Z: the checker's loops visit one form from each orbit in a window.

    Table/Loops.v defines the loops, and Table/Values.v ties them to the checker. The rest of that
    folder is the proof, in integers throughout.

    - Orbits.v and Arithmetic.v: the action of GL₂(Z); roots, quotients and bisection.
    - Quadratic.v: Lemma A of spec/tables.md.
    - Walls.v, Nearby.v and Covariant.v: Lemma C, and that each orbit meets the domain.
    - Representative.v and Splitting.v: Lemma B.
    - Bounds.v: Lemma D.
    - Runs.v, Stretches.v and Enumerate.v: Lemma E.

    This file puts the results in the plain terms of Statements.v. *)

From Cubicert Require Export Table.Enumerate Table.Splitting.

Definition value '(Form a b c d) X Y := a * X ^ 3 + 3 * b * X ^ 2 * Y + 3 * c * X * Y ^ 2 + d * Y ^ 3.
Definition disc '(Form a b c d) := (b * c - a * d) ^ 2 - 4 * (b * b - a * c) * (c * c - b * d).
Definition moves det f g := exists p q r s,
  p * s - q * r = det /\ forall X Y, value f (p * X + r * Y) (q * X + s * Y) = det * value g X Y.
Definition equivalent f g := moves 1 f g \/ moves (-1) f g.

Definition in_domain '(Form a b c d as f) :=
  (0 < a \/ a = 0 /\ 0 < b) /\
  (disc f < 0 -> 0 <= b * c - a * d <= b * b - a * c /\ b * b - a * c <= c * c - b * d) /\
  (0 < disc f -> 0 <= 9 * b * c - a * d <= (a - 3 * b) ^ 2 + 3 * a * c /\ a * a <= d * (d - 3 * b) + 3 * a * c).

Lemma disc_plain f : disc f = Forms.disc f.
Proof. destruct f. rewrite disc_formula. unfold disc. ring. Qed.

Lemma value_plain f X Y : value f X Y = Forms.value f (Row X Y).
Proof. destruct f. rewrite value_formula. unfold value. ring. Qed.

Lemma values_decide f g : (forall X Y, value f X Y = value g X Y) -> f = g.
Proof.
  intro Same. generalize (Same 1 0) (Same 0 1) (Same 1 1) (Same 1 (-1)). clear Same.
  destruct f, g. unfold value. intros. f_equal; lia.
Qed.

Lemma moves_plain det f g : moves det f g <-> exists m, determinant m = det /\ takes m f g.
Proof.
  assert (Image : forall p q r s X Y,
            value (terms (Matrix (Row p q) (Row r s)) f) X Y = value f (p * X + r * Y) (q * X + s * Y)).
  { intros. rewrite !value_plain, terms_substitute. unfold_forms. do 2 f_equal; ring. }
  assert (Scaled : forall X Y, value (scale det g) X Y = det * value g X Y) by (unfold value; identity).
  unfold takes. split.
  - intros (p & q & r & s & Det & Values). exists (Matrix (Row p q) (Row r s)). split; [exact Det |].
    change (determinant _) with (p * s - q * r). apply values_decide. intros. now rewrite Det, Image, Scaled.
  - intros ([[p q] [r s]] & Det & Terms). exists p, q, r, s. split; [exact Det |].
    intros. now rewrite <- Image, Terms, Det.
Qed.

Lemma equivalent_plain f g : equivalent f g <-> Orbits.equivalent f g.
Proof.
  unfold equivalent, Orbits.equivalent, unimodular. rewrite !moves_plain.
  split; [intros [(m & ? & ?) | (m & ? & ?)] | intros (m & [|] & ?)]; eauto.
Qed.

Lemma in_domain_plain f : Forms.disc f <> 0 -> in_domain f <-> leads f /\ Walls.in_domain f.
Proof.
  assert (Walls : Walls.in_domain f <-> 0 <= side Wall0 f /\ 0 <= side Wall1 f /\ 0 <= side Wall2 f).
  { split; [auto | intros ? []; tauto]. }
  rewrite Walls. clear Walls. destruct f as [a b c d]. unfold in_domain. rewrite disc_plain.
  intros [Sign | Sign]%Z.lt_gt_cases; [rewrite !side_imaginary | rewrite !side_real]; try exact Sign;
    revert Sign; generalize (Forms.disc (Form a b c d)); unfold_forms; cbn [leads real_side margin]; lia.
Qed.

Theorem orbit_meets_domain : forall f, disc f <> 0 -> exists g, equivalent f g /\ in_domain g.
Proof.
  intro f. rewrite disc_plain. intro Nonzero. destruct (reduced_exists f Nonzero) as (g & Equivalent & Reduced).
  rewrite <- (disc_equivalent _ _ Equivalent) in Nonzero.
  exists g. rewrite equivalent_plain, in_domain_plain by exact Nonzero.
  split; [exact Equivalent | split; [now apply reduced_leads | apply Reduced]].
Qed.

Theorem lemma_D : forall window a b c d,
  is_window window -> within window (disc (Form a b c d)) -> in_domain (Form a b c d) ->
  let bounds := new_bounds window in
  within (a_range bounds) a /\ within (b_range bounds a) b /\ within (c_range bounds a b) c.
Proof.
  intros window a b c d Window. rewrite disc_plain. intro Disc.
  destruct (window_facts window Window _ Disc) as (Avoids & _ & Nonzero & _).
  intros [Leads Domain]%(in_domain_plain _ Nonzero). apply (bounds_hold window _ Avoids Disc Domain Leads).
Qed.

Theorem no_orbit_missed : forall window f, is_window window -> within window (disc f) ->
  exists g n, In (g, n) (visited window) /\ equivalent f g.
Proof.
  intros window f Window. rewrite disc_plain. setoid_rewrite equivalent_plain. now apply orbit_visited.
Qed.

Theorem no_orbit_twice : forall window, is_window window ->
  ForallOrdPairs (fun x y => ~ equivalent (fst x) (fst y)) (visited window).
Proof.
  intros window Window. apply (pairs_weaken _ _ _ (visited_inequivalent window Window)).
  intros x y _ _. now rewrite equivalent_plain.
Qed.

Theorem nothing_else : forall window f n, is_window window -> In (f, n) (visited window) ->
  within window (disc f) /\
  (n = 1 /\ (forall g, equivalent f g -> moves 1 f g) \/
   n = 2 /\ exists twin, equivalent f twin /\ ~ moves 1 f twin /\
              forall g, equivalent f g -> moves 1 f g \/ moves 1 twin g).
Proof.
  intros window f n Window (Disc & _ & Splits%orbit_count_splits)%(in_visited window Window).
  rewrite disc_plain. setoid_rewrite equivalent_plain. setoid_rewrite moves_plain. exact (conj Disc Splits).
Qed.

(** The example of spec/tables.md. *)
Example short_window : visited (-4, -3) = [(Form 0 1 1 0, 1); (Form 1 0 (-1) 0, 1); (Form 1 1 0 (-1), 2)].
Proof. reflexivity. Qed.
