(** A problem in the words of the [rootcert] command. No proof depends on it. *)

From Coq Require Import ZArith String DecimalString.
From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Numbers Endpoints Gaussian GaussianPoly Shapes.
From Rootcert Require Import Certificate Problems.

Local Open Scope string_scope.

Definition integer_text (n : bigZ) : string :=
  NilZero.string_of_int (Z.to_int (BigZ.to_Z n)).

Definition rational_text (x : bigQ) : string :=
  integer_text (numer x) ++ "/" ++ integer_text (denom x).

Definition point_text (z : point) : string :=
  if (numer z.2 =? 0)%bigZ then rational_text z.1 else
  rational_text z.1 ++ (if (numer z.2 <? 0)%bigZ then "" else "+") ++
  rational_text z.2 ++ "i".

Fixpoint polynomial_text (k : bigZ) (p : gpoly) : string :=
  if p isn't (a, b) :: p then "0" else
  let rest := polynomial_text (k + 1)%bigZ p in
  if gzero (a, b) then rest else
  "(" ++ point_text (BigQ.Qz a, BigQ.Qz b) ++ ")*x^" ++ integer_text k ++ " + " ++ rest.

Definition endpoint_text (e : endpoint) : string :=
  match e with MinusInfinity => "-inf" | At x => rational_text x | PlusInfinity => "inf" end.

Definition region_text (r : region) : string :=
  match r with
  | OnLine (Range a s b t) =>
    (if (a, s) is (At _, true) then "[" else "(") ++ endpoint_text a ++ "," ++
    endpoint_text b ++ (if (b, t) is (At _, true) then "]" else ")")
  | InPlane (HalfPlane a b) => "half:" ++ point_text a ++ "," ++ point_text b
  | InPlane (Disc c r) => "disc:" ++ point_text c ++ "," ++ rational_text r
  | InPlane (Rectangle a b) => "rect:" ++ point_text a ++ "," ++ point_text b
  | InPlane Plane => "plane"
  end.

Definition relation_text (rel : relation) : string :=
  match rel with
  | Greater => ">" | AtLeast => ">=" | Less => "<" | AtMost => "<=" | NotEqual => "!="
  end.

(** The arguments, quoted for the shell, and the contents of the input file. *)
Definition query (pb : problem) : string * string :=
  let: Problem p r q := pb in
  let region := " --in '" ++ region_text r ++ "'" in
  match q with
  | SignIs rel => ("prove" ++ region, polynomial_text 0 p ++ relation_text rel ++ "0")
  | CountIs distinct _ _ =>
    ("count" ++ region ++ (if distinct then " --distinct" else ""), polynomial_text 0 p)
  end.

(** The count that a valid certificate gives, if the goal has another. *)
Definition correction (pb : problem) (c : claim * witness) : option nat :=
  if pb isn't Problem p r (CountIs distinct zones n as q) then None else
  if answer q c.1 isn't Some k then None else
  if k == n then None else
  if settles c (Some (Problem p r (CountIs distinct zones k))) then Some k else None.
