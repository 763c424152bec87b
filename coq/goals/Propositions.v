(** The connectives of a goal as data, for atoms of any kind. *)

From Rootcert Require Import Prelude Connectives.

Set Implicit Arguments.
Unset Strict Implicit.

Inductive boolean (A : Type) :=
| BFixed of bool
| BAtom of A
| BNot of boolean A
| BAnd of boolean A & boolean A
| BOr of boolean A & boolean A
| BImplies of boolean A & boolean A
| BEqual of boolean A & boolean A.
Arguments BFixed {A}.

Inductive proposition (A : Type) :=
| PTrue | PFalse
| PAtom of A
| PHolds of boolean A
| PEqual of boolean A & boolean A
| PNot of proposition A
| PAnd of proposition A & proposition A
| POr of proposition A & proposition A
| PImplies of proposition A & proposition A
| PIff of proposition A & proposition A
| PAnd3 of proposition A & proposition A & proposition A
| POr3 of proposition A & proposition A & proposition A.
Arguments PTrue {A}.
Arguments PFalse {A}.

Section Propositions.
(** An atom as a boolean, and as a proposition. *)
Variables (A : Type) (test : A -> bool) (claim : A -> Prop).

Fixpoint boolean_value (b : boolean A) : bool :=
  match b with
  | BFixed b => b
  | BAtom a => test a
  | BNot b => ~~ boolean_value b
  | BAnd b c => boolean_value b && boolean_value c
  | BOr b c => boolean_value b || boolean_value c
  | BImplies b c => boolean_value b ==> boolean_value c
  | BEqual b c => boolean_value b == boolean_value c
  end.

Fixpoint meaning (p : proposition A) : Prop :=
  match p with
  | PTrue => True
  | PFalse => False
  | PAtom a => claim a
  | PHolds b => is_true (boolean_value b)
  | PEqual b c => boolean_value b = boolean_value c
  | PNot p => ~ meaning p
  | PAnd p q => meaning p /\ meaning q
  | POr p q => meaning p \/ meaning q
  | PImplies p q => meaning p -> meaning q
  | PIff p q => meaning p <-> meaning q
  | PAnd3 p q r => [/\ meaning p, meaning q & meaning r]
  | POr3 p q r => [\/ meaning p, meaning q | meaning r]
  end.

Fixpoint of_boolean (b : boolean A) : combination A :=
  match b with
  | BFixed b => Fixed b
  | BAtom a => Atom a
  | BNot b => Negation (of_boolean b)
  | BAnd b c => Meet (of_boolean b) (of_boolean c)
  | BOr b c => Join (of_boolean b) (of_boolean c)
  | BImplies b c => Join (Negation (of_boolean b)) (of_boolean c)
  | BEqual b c => Agree (of_boolean b) (of_boolean c)
  end.

Fixpoint of_proposition (p : proposition A) : combination A :=
  match p with
  | PTrue => Fixed true
  | PFalse => Fixed false
  | PAtom a => Atom a
  | PHolds b => of_boolean b
  | PEqual b c => Agree (of_boolean b) (of_boolean c)
  | PNot p => Negation (of_proposition p)
  | PAnd p q => Meet (of_proposition p) (of_proposition q)
  | POr p q => Join (of_proposition p) (of_proposition q)
  | PImplies p q => Join (Negation (of_proposition p)) (of_proposition q)
  | PIff p q => Agree (of_proposition p) (of_proposition q)
  | PAnd3 p q r => Meet (of_proposition p) (Meet (of_proposition q) (of_proposition r))
  | POr3 p q r => Join (of_proposition p) (Join (of_proposition q) (of_proposition r))
  end.

Lemma of_booleanE b : truth test (of_boolean b) = boolean_value b.
Proof. by elim: b => //= [b ->|b -> c ->|b -> c ->|b -> c ->|b -> c ->] //; rewrite implybE. Qed.

Hypothesis claimP : forall a, reflect (claim a) (test a).

Lemma meaningP p : reflect (meaning p) (truth test (of_proposition p)).
Proof.
elim: p => /= [||a|b|b c|p P|p P q Q|p P q Q|p P q Q|p P q Q|p P q Q r S|p P q Q r S];
  rewrite ?of_booleanE; try by [constructor|apply: claimP|apply: idP|apply: eqP].
- by case: P; constructor; tauto.
1-4: by case: P Q => ? [] ?; constructor; tauto.
- by apply: (iffP and3P) => -[/P ? /Q ? /S ?].
by apply: (iffP or3P) => -[/P ?|/Q ?|/S ?]; by [apply: Or31|apply: Or32|apply: Or33].
Qed.

End Propositions.
