(** The tactic that ends an exported theorem. It reads the numbers and the
    polynomial in the statement, and tests that they are the certificate's.

    It knows only the forms that [rootcert export coq] writes. *)

From Rootcert Require Import Prelude Definitions Expressions RealExpressions.
From Rootcert Require Import Endpoints Ranges ComplexGoals Spelling Statements.
From mathcomp Require Import complex.

Local Open Scope ring_scope.

(* A numeral such as [10000000000%:R] has no normal form that fits in memory. So
   conversion must unfold these, and find the two sides equal, before it looks
   into a numeral. *)
#[global] Strategy expand [value poly_value complex_numbers any_reals field numbers
  integer power complex_constant].

Ltac read t :=
  lazymatch t with
  | 0 => uconstr:(Zero)
  | 1 => uconstr:(One)
  | 'X => uconstr:(Indeterminate)
  | 1 *+ Nat.of_num_uint (Number.UIntDecimal ?n) => uconstr:(LongMultiple One n)
  | 1 *+ ?n => uconstr:(NatMultiple One n)
  | 1 *~ ?n => uconstr:(IntMultiple One n)
  | ?a + ?b => read2 Plus a b
  | ?a * ?b => read2 Times a b
  | ?a *: ?b => read2 Scaled a b
  | Complex ?a ?b => read2 Parts a b
  | - ?a => let a := read a in uconstr:(Opposite a)
  | ?a^-1 => let a := read a in uconstr:(Inverse a)
  | ?a%:P => let a := read a in uconstr:(Constant a)
  | ?a ^+ ?n => let a := read a in uconstr:(Power a n)
  end
with read2 f a b := let a := read a in let b := read b in uconstr:(f a b).

Ltac read_cells cells :=
  lazymatch cells with
  | [::] => uconstr:([::])
  | (?place, ?m) :: ?cells =>
    let cell a b :=
      let a := read a in let b := read b in let es := read_cells cells in
      uconstr:((a, b, m) :: es) in
    lazymatch place with
    | closed_disc ?c ?r => cell c r
    | _ (Interval (BSide _ ?a) (BSide _ ?b)) => cell a b
    end
  end.

(** Proves the goal by [lemma], whose one premise is a test. *)
Ltac by_test lemma :=
  lazymatch type of lemma with
  | _ -> ?conclusion =>
    let proof := fresh in
    assert (proof : conclusion) by (refine (lemma _); vm_cast_no_check (erefl true));
    exact_no_check proof
  end.

Ltac spell_rational K :=
  lazymatch goal with |- ?x = Numbers.of_bigQ ?q =>
    let e := read x in by_test (@spells_rationalP K e q)
  end.

Ltac spell_point K :=
  lazymatch goal with |- ?z = Gaussian.of_point _ ?u =>
    let e := read z in by_test (@spells_pointP K e u)
  end.

Ltac spell_interval spell_number :=
  lazymatch goal with |- Interval ?l ?h = range_interval ?R (Range ?a ?s ?b ?t) =>
    refine (@interval_ends R a s b t l h _ _)
  end;
  lazymatch goal with
  | |- BSide ?s ?x = bound_of ?R _ (At ?q) => refine (@finite_end R s x q _); spell_number
  | |- _ => exact erefl
  end.

Ltac spell_zones K :=
  lazymatch goal with
  | |- zones _ (fun z => 0 < Im z) _ _ => refine (upper_zones _)
  | |- zones _ (fun z => Im z < 0) _ _ => refine (lower_zones _)
  | |- zones _ (fun z => Re z < 0) _ _ => refine (left_zones _)
  | |- zones _ (fun z => 0 < Re z) _ _ => refine (right_zones _)
  | |- zones _ (fun z => 0 < Im _) _ _ => refine (half_plane_zones _ _)
  | |- zones _ (fun z => `|z| < _) _ _ => refine (central_disc_zones _ _)
  | |- zones _ (fun z => `|z - _| < _) _ _ => refine (disc_zones _ _)
  | |- zones _ (fun z => open_rectangle _ _ z) _ _ => refine (rectangle_zones _ _)
  | |- _ => refine (plane_zones _)
  end; spell_point K.

(** Proves a premise of a theorem in [Statements]. *)
Ltac spell K :=
  lazymatch goal with
  | |- scales (ComplexParts.complex_poly ?P) ?p =>
    let P := eval cbv delta [P] in P in
    let e := read P in by_test (@spells_real_polyP K e p)
  | |- scales ?P ?p =>
    let P := eval cbv delta [P] in P in
    let e := read P in by_test (@spells_complex_polyP K e p)
  | |- Interval _ _ = _ => spell_interval ltac:(idtac; spell_rational K)
  | |- zones _ _ _ _ => spell_zones K
  | |- exists _ _, zones _ _ _ _ => do 2 eexists; spell_zones K
  | |- ?cells = map ?f ?data =>
    let es := read_cells cells in
    lazymatch f with
    | context [Discs.in_disc] => by_test (@spells_discsP K es data)
    | context [@on_line] => by_test (@spells_intervalsP K _ (@on_line (field K)) es data)
    | _ => by_test (@spells_intervalsP K _ (@within (field K)) es data)
    end
  end.

Ltac over R checked :=
  intro;
  lazymatch goal with
  | |- nroots _ _ = _ => refine (real_count checked _ _)
  | |- ndistinct _ _ = _ => refine (real_count checked _ _)
  | |- let _ := nroots _ _ in _ => refine (real_bound checked _ _)
  | |- isolates _ (within _) _ => refine (real_isolation checked _ _ _)
  | |- forall _, _ => refine (real_sign checked _ _)
  | |- _ _ (on_line _) = _ => refine (line_count checked _ _)
  | |- let _ := ncroots _ _ in _ => refine (line_bound checked _ _)
  | |- isolates _ (on_line _) _ => refine (line_isolation checked _ _ _)
  | |- [/\ _, _ & _] => refine (shape_counts checked _ _)
  | |- isolates _ _ _ => refine (shape_isolation checked _ _ _)
  | |- _ = _ => refine (plane_count checked _)
  end; spell (any_reals R).
