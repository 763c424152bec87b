(* The state of one call of the method, and the ways in which a part of it can fail. *)

signature ROOTCERT_CALL =
sig
  (*Each holds a message, given a way to show terms. After REFUSED another route may still succeed.*)
  exception FALSE of (term -> string) -> string
  exception REFUSED of (term -> string) -> string
  exception OTHER_KIND  (*the next certificate is not for this route*)

  type checked_count =
    {poly: Rootcert_Exact.poly, quantity: term, region: term, numbers: int * int * int, theorem: thm}
  type T =
   {mode: Rootcert_Evaluation.mode,
    inline: string list Unsynchronized.ref option,  (*those still unused; NONE if the program is to run*)
    used: Rootcert_JSON.T list Unsynchronized.ref,
    counts: checked_count list Unsynchronized.ref}  (*one certificate serves inside, border and outside*)

  datatype family = Shape | Sign_Table | Root_Sides
  val next: T -> family -> (unit -> string) -> Rootcert_JSON.T
  val require: T -> family -> unit
  val other_claim: unit -> 'a
  val zero_polynomial: unit -> 'a

  datatype blame = First | Second  (*whose refusal is reported if both routes refuse*)
  val either: T -> blame -> (unit -> 'a) -> (unit -> 'a) -> 'a
  val either_tac: T -> blame -> (int -> tactic) -> (int -> tactic) -> int -> tactic
  val focus_tac: Proof.context -> (Subgoal.focus -> thm) -> int -> tactic
end

structure Rootcert_Call: ROOTCERT_CALL =
struct

structure JSON = Rootcert_JSON
structure Reading = Rootcert_Reading

exception FALSE of (term -> string) -> string
exception REFUSED of (term -> string) -> string
exception OTHER_KIND

type checked_count =
  {poly: Rootcert_Exact.poly, quantity: term, region: term, numbers: int * int * int, theorem: thm}

type T =
 {mode: Rootcert_Evaluation.mode,
  inline: string list Unsynchronized.ref option,
  used: JSON.T list Unsynchronized.ref,
  counts: checked_count list Unsynchronized.ref}


(* certificates *)

datatype family = Shape | Sign_Table | Root_Sides

fun read family text =
  let
    val certificate = Rootcert_Certificate.shorten (JSON.parse text)
    val found =
      (case JSON.text (JSON.field "kind" (JSON.field "witness" certificate)) of
        "sign-table" => Sign_Table
      | "root-sides" => Root_Sides
      | _ => Shape)
  in if found = family then certificate else raise OTHER_KIND end

(*Gives up a route before it does any work, if the next inline certificate is not for it.*)
fun require ({inline = SOME (Unsynchronized.ref (text :: _)), ...}: T) family = ignore (read family text)
  | require _ _ = ()

(*A shared certificate serves all the statements that are left.*)
fun next ({inline, used, ...}: T) family ask =
  let
    val certificate =
      (case inline of
        NONE => read family (ask ())
      | SOME (Unsynchronized.ref []) => error "The goal needs more certificates than were given."
      | SOME (unused as Unsynchronized.ref (first :: rest)) =>
          read family first |> tap (fn certificate =>
            if JSON.lookup "claim" certificate = SOME (JSON.Text "shared") then () else unused := rest))
  in Unsynchronized.change used (cons certificate); certificate end

fun other_claim () = error "The certificate is wrong for this goal: it makes another kind of claim."

fun zero_polynomial () = raise REFUSED (K "The polynomial is zero, so every number is a root.")


(* routes *)

datatype blame = First | Second

fun is_refusal (REFUSED _) = true
  | is_refusal OTHER_KIND = true
  | is_refusal (Reading.NOT_UNDERSTOOD _) = true
  | is_refusal Rootcert_Replay.REJECTED = true
  | is_refusal _ = false

(*A route that is refused leaves no trace, so a printed call holds just the certificates of the proof.*)
fun attempt ({inline, used, counts, ...}: T) route =
  let
    fun keep cell = let val old = ! cell in fn () => cell := old end
    val restorers = keep used :: keep counts :: map keep (the_list inline)
  in
    (case Exn.result route () of
      Exn.Exn exn =>
        if is_refusal exn then (List.app (fn restore => restore ()) restorers; Exn.Exn exn) else Exn.reraise exn
    | result => result)
  end

fun either call blame first second =
  (case attempt call first of
    Exn.Res result => result
  | Exn.Exn earlier =>
      (case (attempt call second, earlier) of
        (Exn.Res result, _) => result
      | (Exn.Exn OTHER_KIND, _) => Exn.reraise earlier
      | (Exn.Exn later, OTHER_KIND) => Exn.reraise later
      | (Exn.Exn later, _) => Exn.reraise (if blame = First then earlier else later)))

fun either_tac call blame first second i state =
  let
    fun run tac () =
      (case SINGLE (SOLVED' tac i) state of
        SOME solved => solved
      | NONE => raise REFUSED (K "The goal is outside the fragment."))
  in Seq.single (either call blame (run first) (run second)) end

(*Focusing invents names for the parameters. Failures give them back the user's.*)
fun focus_tac ctxt prove = SUBGOAL (fn (subgoal, i) =>
  Subgoal.FOCUS (fn focus as {context, params, ...} =>
    let
      val names = map (fst o dest_Free o Thm.term_of o snd) params ~~ map fst (Logic.strip_params subgoal)
      val original = perhaps (AList.lookup (op =) names)
      val rename = Term.map_abs_vars original o map_aterms (fn Free (x, T) => Free (original x, T) | t => t)
      val theorem = prove focus
        handle Reading.NOT_UNDERSTOOD (reason, t) => raise Reading.NOT_UNDERSTOOD (reason, rename t)
          | FALSE message => raise FALSE (fn show => message (show o rename))
          | REFUSED message => raise REFUSED (fn show => message (show o rename))
    in HEADGOAL (resolve_tac context [theorem]) end) ctxt i)

end
