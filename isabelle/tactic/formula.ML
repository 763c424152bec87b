(* Reading a formula in one real variable from a goal. *)

signature ROOTCERT_FORMULA =
sig
  val prepare_conv: Proof.context -> conv
  val meaning_conv: Proof.context -> conv
  (*The terms that are not built by arithmetic, in order. Refuses what is not a formula.*)
  val unknowns: term -> term list
  val second_variable: term -> term -> 'a

  type T
  val read: term -> term -> T
  val data: T -> term
  val spell: T -> string

  type ends = Rat.rat option * Rat.rat option
  val unite: ends -> ends -> ends
  (*A closed interval outside which linear bounds on the variable make a formula false.*)
  val hull: term -> term -> ends
end

structure Rootcert_Formula: ROOTCERT_FORMULA =
struct

structure Exact = Rootcert_Exact
structure Reading = Rootcert_Reading
structure Tree = Rootcert_Logic

val prepare_conv = Reading.rewrite_with \<^context> @{thms formula_rules}
val meaning_conv = Reading.rewrite_with \<^context> @{thms formula_meaning}

(*The bounds and the polynomial of an irrational end, as an export states it.*)
fun dest_chosen (t as \<^Const_>\<open>Eps \<^Type>\<open>real\<close> for \<open>Abs (_, _, body)\<close>\<close>) =
      (case (HOLogic.dest_conj body, Term.add_frees t []) of
        ([\<^Const_>\<open>less _ for a \<open>Bound 0\<close>\<close>, \<^Const_>\<open>less _ for \<open>Bound 0\<close> b\<close>,
          \<^Const_>\<open>HOL.eq _ for p \<^Const_>\<open>zero_class.zero _\<close>\<close>], []) => SOME [a, b, p]
      | _ => NONE)
  | dest_chosen _ = NONE


(* unknowns *)

fun is_exponent \<^Const_>\<open>Suc for n\<close> = is_exponent n
  | is_exponent n = can HOLogic.dest_number n

fun operator_of \<^Const_>\<open>plus _\<close> = SOME (\<^Const>\<open>Op_Plus\<close>, "+")
  | operator_of \<^Const_>\<open>minus _\<close> = SOME (\<^Const>\<open>Op_Minus\<close>, "-")
  | operator_of \<^Const_>\<open>times _\<close> = SOME (\<^Const>\<open>Op_Times\<close>, "*")
  | operator_of \<^Const_>\<open>divide _\<close> = SOME (\<^Const>\<open>Op_Divide\<close>, "div0")
  | operator_of \<^Const_>\<open>min _\<close> = SOME (\<^Const>\<open>Op_Min\<close>, "min")
  | operator_of \<^Const_>\<open>max _\<close> = SOME (\<^Const>\<open>Op_Max\<close>, "max")
  | operator_of _ = NONE

fun refuse_atom t =
  let
    fun about T = "This compares values that are not real numbers" ^ Reading.type_hint T
    fun quantifier \<^Type>\<open>real\<close> = "A quantifier must not stand inside another"
      | quantifier T = "This quantifier is not over the real numbers" ^ Reading.type_hint T
    val reason =
      (case t of
        \<^Const_>\<open>less T for _ _\<close> => about T
      | \<^Const_>\<open>less_eq T for _ _\<close> => about T
      | \<^Const_>\<open>HOL.eq \<open>T as TFree _\<close> for _ _\<close> => about T
      | \<^Const_>\<open>All T for _\<close> => quantifier T
      | \<^Const_>\<open>Ex T for _\<close> => quantifier T
      | \<^Const_>\<open>Ex1 T for _\<close> => quantifier T
      | _ => "This is neither a count nor a condition on a real or complex variable")
  in raise Reading.NOT_UNDERSTOOD (reason, t) end

fun in_term t =
  (case t of
    \<^Const_>\<open>uminus _ for a\<close> => in_term a
  | \<^Const_>\<open>abs _ for a\<close> => in_term a
  | \<^Const_>\<open>sqrt for a\<close> => in_term a
  | \<^Const_>\<open>power _ for a n\<close> => if is_exponent n then in_term a else insert (op aconv) t
  | \<^Const_>\<open>If _ for c a b\<close> => if can (in_formula c) [] then in_formula c #> in_term a #> in_term b else insert (op aconv) t
  | f $ a $ b => if is_some (operator_of f) then in_term a #> in_term b else insert (op aconv) t
  | _ => if can HOLogic.dest_number t orelse is_some (dest_chosen t) then I else insert (op aconv) t)
and in_formula t found =
  fold (fn atom => (case Reading.dest_relation atom of SOME (_, a, b) => in_term a #> in_term b | NONE => refuse_atom atom))
    (Tree.atoms t) found

fun unknowns t = rev (in_formula t [])

fun second_variable x t =
  raise Rootcert_Call.REFUSED (fn show =>
    "This would be a second variable, beside " ^ show x ^
    (case t of \<^Const_>\<open>power _ for _ _\<close> => ", since its exponent is not a numeral" | _ => "") ^ ":\n  " ^ show t)


(* formulas *)

(*A term's data for the checker, and its spelling for the program.*)
fun piecewise x t =
  let
    fun unary head word a = let val (e, s) = piecewise x a in (head $ e, word ^ "(" ^ s ^ ")") end
    fun by_parts refusal =
      (case t of
        \<^Const_>\<open>uminus _ for a\<close> => unary \<^Const>\<open>Negated\<close> "-" a
      | \<^Const_>\<open>abs _ for a\<close> => unary \<^Const>\<open>Absolute\<close> "abs" a
      | \<^Const_>\<open>power _ for a n\<close> =>
          (case piecewise x a of
            (\<^Const_>\<open>Written for _\<close>, _) => Exn.reraise refusal
          | (e, s) => (\<^Const>\<open>Raised\<close> $ e $ n, "(" ^ s ^ ")^" ^ string_of_int (Reading.exponent n)))
      | f $ a $ b =>
          (case operator_of f of
            SOME (operator, word) =>
              let val ((d, r), (e, s)) = apply2 (piecewise x) (a, b) in
                (\<^Const>\<open>Binary\<close> $ operator $ d $ e,
                 if size word = 1 then "(" ^ r ^ ") " ^ word ^ " (" ^ s ^ ")" else word ^ "(" ^ r ^ ", " ^ s ^ ")")
              end
          | NONE => Exn.reraise refusal)
      | _ => Exn.reraise refusal)
  in
    (case Exn.result (Reading.reify x) t of
      Exn.Res (e, p) => (\<^Const>\<open>Written\<close> $ e, Exact.spell_poly p)
    | Exn.Exn (refusal as Reading.NOT_UNDERSTOOD _) => by_parts refusal
    | Exn.Exn other => Exn.reraise other)
  end

(*The program cannot be asked about an irrational end, so an atom's spelling is made only on demand.*)
type T = (term * (unit -> string)) Tree.T

fun atom x t =
  let
    val (r, a, b) = (case Reading.dest_relation t of SOME found => found | NONE => refuse_atom t)
    val (relation, symbol) =
      (case r of
        Reading.Below => (\<^Const>\<open>Is_Less\<close>, " < ")
      | Reading.Not_Above => (\<^Const>\<open>Is_At_Most\<close>, " <= ")
      | Reading.Equal => (\<^Const>\<open>Is_Equal\<close>, " = "))
    fun beside head parts =
      (list_comb (head $ relation, map (fn part => fst (piecewise x (subst_bound (x, part)))) parts),
       fn () => raise Reading.NOT_UNDERSTOOD ("Only an exported certificate can speak of a chosen root", t))
  in
    (case (a aconv x, dest_chosen b, dest_chosen a, b aconv x) of
      (true, SOME parts, _, _) => beside \<^Const>\<open>Before_Root\<close> parts
    | (_, _, SOME parts, true) => beside \<^Const>\<open>After_Root\<close> parts
    | _ =>
        let val ((d, left), (e, right)) = apply2 (piecewise x) (a, b)
        in (\<^Const>\<open>Compare\<close> $ relation $ d $ e, fn () => left ^ symbol ^ right) end)
  end

fun read x t : T = Tree.read (atom x) t

fun data (formula: T) = Tree.combination \<^typ>\<open>formula_atom\<close> fst formula

fun spell (formula: T) = Tree.spell (fn (_, spelling) => spelling ()) formula


(* bounds *)

type ends = Rat.rat option * Rat.rat option

val unbounded = (NONE, NONE)

fun linear x t =
  (case try (map fst o snd o Reading.reify x) t of
    SOME [] => SOME (@0, @0)
  | SOME [c] => SOME (c, @0)
  | SOME [c, u] => SOME (c, u)
  | _ => NONE)

(*For a at most b.*)
fun bounds_of x (\<^Const_>\<open>abs _ for a\<close>, b) =
      (case (linear x a, linear x b) of
        (SOME (c, u), SOME (radius, v)) =>
          if u = @0 orelse v <> @0 orelse radius < @0 then unbounded
          else (SOME (~ c / u - radius / Rat.abs u), SOME (~ c / u + radius / Rat.abs u))
      | _ => unbounded)
  | bounds_of x (a, b) =
      (case linear x (Reading.difference (a, b)) of
        SOME (c, u) => if u > @0 then (NONE, SOME (~ c / u)) else if u < @0 then (SOME (~ c / u), NONE) else unbounded
      | NONE => unbounded)

fun lesser (a: Rat.rat) b = if a < b then a else b
fun greater (a: Rat.rat) b = if a < b then b else a

fun intersect (a, b) (c, d) =
  let fun tighter pick (SOME u) (SOME v) = SOME (pick u v) | tighter _ u v = merge_options (u, v)
  in (tighter greater a c, tighter lesser b d) end

fun unite (a, b) (c, d) =
  let fun wider pick (SOME u) (SOME v) = SOME (pick u v) | wider _ _ _ = NONE
  in (wider lesser a c, wider greater b d) end

fun hull x t =
  let
    fun where_is value tree =
      (case (tree, value) of
        (Tree.Atom (SOME (Reading.Equal, a, b)), true) => intersect (bounds_of x (a, b)) (bounds_of x (b, a))
      | (Tree.Atom (SOME (Reading.Equal, _, _)), false) => unbounded
      | (Tree.Atom (SOME (_, a, b)), _) => bounds_of x (if value then (a, b) else (b, a))
      | (Tree.Not f, _) => where_is (not value) f
      | (Tree.Join (Tree.And, f, g), _) => (if value then intersect else unite) (where_is value f) (where_is value g)
      | (Tree.Join (Tree.Or, f, g), _) => (if value then unite else intersect) (where_is value f) (where_is value g)
      | (Tree.Join (Tree.Implies, f, g), _) => where_is value (Tree.Join (Tree.Or, Tree.Not f, g))
      | _ => unbounded)
  in
    (case where_is true (Tree.read Reading.dest_relation t) of
      (SOME a, SOME b) => (SOME a, SOME (greater a b))
    | ends => ends)
  end

end
