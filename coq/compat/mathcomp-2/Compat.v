(** Mathematical Components 2: the casts of version 1, which cannot infer a
    structure from a type ascription. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum.

(* The order of the goals that [rewrite] leaves. From version 2.6 it must be asked for. *)
#[export] Set SsrOldRewriteGoalsOrder.

Notation "[ 'ringType' 'of' T ]" := (T%type : ringType)
  (at level 0, only parsing) : form_scope.
Notation "[ 'comRingType' 'of' T ]" := (T%type : comRingType)
  (at level 0, only parsing) : form_scope.
Notation "[ 'fieldType' 'of' T ]" := (T%type : fieldType)
  (at level 0, only parsing) : form_scope.
Notation "[ 'numDomainType' 'of' T ]" := (T%type : numDomainType)
  (at level 0, only parsing) : form_scope.
Notation "[ 'rcfType' 'of' T ]" := (T%type : rcfType)
  (at level 0, only parsing) : form_scope.
Notation "[ 'rmorphism' 'of' f ]" := (GRing.RMorphism.clone _ _ f%function _)
  (at level 0, only parsing) : form_scope.
