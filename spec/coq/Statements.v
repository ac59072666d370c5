(** The final statements. A referee reads this file and the definitions that it names, and need read no proof. *)

Require Import ZArith List.
Local Open Scope Z_scope.
