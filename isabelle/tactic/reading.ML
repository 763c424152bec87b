(* Reading a polynomial and a region from a goal. Every function takes the goal's variable. *)

signature ROOTCERT_READING =
sig
  exception NOT_UNDERSTOOD of string * term
  (*Rewrites with just these rules. The first context is the one that they come from.*)
  val rewrite_with: Proof.context -> thm list -> Proof.context -> conv
  val expression_conv: Proof.context -> conv
  val value_conv: Proof.context -> conv
  val condition_conv: Proof.context -> conv
  (*Reaches the premises and the conclusion of a rule or a subgoal.*)
  val throughout_conv: (Proof.context -> conv) -> Proof.context -> conv
  val exponent: term -> int
  val mk_real: Rat.rat -> term
  val reify: term -> term -> term * Rootcert_Exact.poly
  val polynomial: Proof.context -> term -> term -> Rootcert_Exact.poly
  datatype relation = Below | Not_Above | Equal
  val dest_relation: term -> (relation * term * term) option
  datatype atom = Line of relation * Rat.rat * Rat.rat * Rat.rat | Circle of Rootcert_Exact.complex * Rat.rat
  val atom: Proof.context -> term -> term -> atom
  val check_condition: Proof.context -> term -> term -> unit
  val region: Proof.context -> term -> term list -> Rootcert_Exact.region
  val is_number_type: typ -> bool
  val type_hint: typ -> string
  val difference: term * term -> term
  val member_variable: Proof.context -> term -> term * Proof.context
  val membership: Proof.context -> term -> term -> thm
  val conditions: Proof.context -> term -> term -> term list
  val main_condition: Proof.context -> term -> (term * (term * term)) list -> (term * (term * term)) option
end

structure Rootcert_Reading: ROOTCERT_READING =
struct

open Rootcert_Exact

exception NOT_UNDERSTOOD of string * term

fun rewrite_with home rules =
  let
    val simpset =
      Simplifier.put_simpset HOL_basic_ss home |> fold Simplifier.add_simp rules |> Simplifier.simpset_of
  in fn ctxt => Simplifier.rewrite (Simplifier.put_simpset simpset ctxt) end

val expression_conv = rewrite_with \<^context> @{thms expression_rules}
val value_conv = rewrite_with \<^context> @{thms expr_value.simps}
val condition_conv = rewrite_with \<^context> @{thms condition_rules}

fun throughout_conv conv ctxt ct =
  (case Thm.term_of ct of
    \<^Const_>\<open>Pure.all _ for \<open>Abs _\<close>\<close> => Conv.arg_conv (Conv.abs_conv (throughout_conv conv o snd) ctxt)
  | \<^Const_>\<open>Pure.imp for _ _\<close> => Conv.binop_conv (throughout_conv conv ctxt)
  | _ => conv ctxt) ct


(* polynomials *)

val max_degree = 10000

fun exponent \<^Const_>\<open>Suc for n\<close> = exponent n + 1
  | exponent n =
      (case try HOLogic.dest_number n of
        SOME (_, k) => k
      | NONE => raise NOT_UNDERSTOOD ("An exponent must be a numeral", n))

fun mk_real x =
  (case apply2 (HOLogic.mk_number \<^typ>\<open>real\<close>) (Rat.dest x) of
    (n, \<^Const_>\<open>one_class.one _\<close>) => n
  | (n, d) => \<^Const>\<open>divide \<^Type>\<open>real\<close> for n d\<close>)

(*The expr whose value is the term letter for letter, and its expansion.*)
fun reify x t =
  let
    fun binary head f a b =
      let val ((d, p), (e, q)) = apply2 (reify x) (a, b) in (head $ d $ e, f p q) end
    fun divide _ p [c] = scale (inverse c) p
      | divide b _ _ = raise NOT_UNDERSTOOD ("A divisor must be a constant other than 0", b)
  in
    (case t of
      \<^Const_>\<open>imaginary_unit\<close> => (\<^Const>\<open>Expr_Unit\<close>, [(@0, @1)])
    | \<^Const_>\<open>zero_class.zero _\<close> => (\<^Const>\<open>Expr_Zero\<close>, [])
    | \<^Const_>\<open>one_class.one _\<close> => (\<^Const>\<open>Expr_One\<close>, [(@1, @0)])
    | \<^Const_>\<open>numeral _ for n\<close> =>
        (case try HOLogic.dest_numeral n of
          SOME k => (\<^Const>\<open>Expr_Numeral\<close> $ n, [(Rat.of_int k, @0)])
        | NONE => raise NOT_UNDERSTOOD ("This is not a number", t))
    | \<^Const_>\<open>uminus _ for a\<close> =>
        let val (e, p) = reify x a in (\<^Const>\<open>Expr_Minus\<close> $ e, subtract [] p) end
    | \<^Const_>\<open>plus _ for a b\<close> => binary \<^Const>\<open>Expr_Add\<close> add a b
    | \<^Const_>\<open>minus _ for a b\<close> => binary \<^Const>\<open>Expr_Diff\<close> subtract a b
    | \<^Const_>\<open>times _ for a b\<close> => binary \<^Const>\<open>Expr_Mult\<close> multiply a b
    | \<^Const_>\<open>divide _ for a b\<close> => binary \<^Const>\<open>Expr_Divide\<close> (divide b) a b
    | \<^Const_>\<open>power _ for a n\<close> =>
        let val ((e, p), k) = (reify x a, exponent n) in
          if Int.max (length p - 1, 1) * k <= max_degree then (\<^Const>\<open>Expr_Power\<close> $ e $ n, power p k)
          else raise NOT_UNDERSTOOD ("A power must have a degree of at most " ^ string_of_int max_degree, t)
        end
    | _ =>
        if t aconv x then (\<^Const>\<open>Expr_Var\<close>, [(@0, @0), (@1, @0)])
        else raise NOT_UNDERSTOOD ("This is not a polynomial in one variable with rational coefficients", t))
  end

fun polynomial ctxt x t =
  snd (reify x (Thm.term_of (Thm.rhs_of (expression_conv ctxt (Thm.cterm_of ctxt t)))))


(* conditions *)

datatype relation = Below | Not_Above | Equal

fun dest_relation \<^Const_>\<open>less \<^Type>\<open>real\<close> for a b\<close> = SOME (Below, a, b)
  | dest_relation \<^Const_>\<open>less_eq \<^Type>\<open>real\<close> for a b\<close> = SOME (Not_Above, a, b)
  | dest_relation \<^Const_>\<open>HOL.eq \<^Type>\<open>real\<close> for a b\<close> = SOME (Equal, a, b)
  | dest_relation _ = NONE

fun is_real x = fastype_of x = \<^typ>\<open>real\<close>

fun linear ctxt x t =
  (case polynomial ctxt x t of
    [] => ((@0, @0), (@0, @0))
  | [c] => (c, (@0, @0))
  | [c, d] => (c, d)
  | _ => raise NOT_UNDERSTOOD ("This must be linear in the variable", t))

fun real_constant ctxt x t =
  if Logic.occs (x, t) then raise NOT_UNDERSTOOD ("This must be a rational constant", t)
  else fst (fst (linear ctxt x t))

val is_part = member (op =) [\<^const_name>\<open>Re\<close>, \<^const_name>\<open>Im\<close>]

(*[c, u, v] for the real term c + u Re x + v Im x.*)
fun linear_form ctxt x t =
  let
    val form = linear_form ctxt x
    fun scaled c = map (fn a => c * a : Rat.rat) o form
  in
    if is_real x orelse not (Logic.occs (x, t) orelse exists_Const (is_part o fst) t)
    then let val ((c, _), (u, _)) = linear ctxt x t in [c, u, @0] end
    else
      (case t of
        \<^Const_>\<open>Re for w\<close> => let val ((c, _), (u, v)) = linear ctxt x w in [c, u, ~ v] end
      | \<^Const_>\<open>Im for w\<close> => let val ((_, c), (u, v)) = linear ctxt x w in [c, v, u] end
      | \<^Const_>\<open>uminus _ for a\<close> => scaled @~1 a
      | \<^Const_>\<open>plus _ for a b\<close> => map2 Rat.add (form a) (form b)
      | \<^Const_>\<open>minus _ for a b\<close> => map2 Rat.add (form a) (scaled @~1 b)
      | \<^Const_>\<open>times _ for a b\<close> =>
          if Logic.occs (x, a) then scaled (real_constant ctxt x b) a else scaled (real_constant ctxt x a) b
      | \<^Const_>\<open>divide _ for a b\<close> => scaled (real_constant ctxt x (\<^term>\<open>(/) (1 :: real)\<close> $ b)) a
      | _ => raise NOT_UNDERSTOOD ("This is not linear in the real and the imaginary part", t))
  end

(*Line (r, c, u, v) says that c + u Re x + v Im x stands in the relation r to 0.*)
datatype atom = Line of relation * Rat.rat * Rat.rat * Rat.rat | Circle of complex * Rat.rat

fun atom ctxt x t =
  let
    fun circle w radius =
      let val (c, d) = linear ctxt x w in
        if d = (@1, @0) orelse d = (@~1, @0) then Circle (minus (times c d), real_constant ctxt x radius)
        else raise NOT_UNDERSTOOD ("A modulus must be the distance of the variable from a constant", w)
      end
  in
    (case dest_relation t of
      SOME (_, \<^Const_>\<open>norm \<^Type>\<open>complex\<close> for w\<close>, radius) => circle w radius
    | SOME (_, radius, \<^Const_>\<open>norm \<^Type>\<open>complex\<close> for w\<close>) => circle w radius
    | SOME (r, a, b) =>
        let val form = nth (linear_form ctxt x (\<^term>\<open>(-) :: real \<Rightarrow> _\<close> $ a $ b))
        in Line (r, form 0, form 1, form 2) end
    | NONE => raise NOT_UNDERSTOOD ("This is not a bound on the variable", t))
  end

fun atoms ctxt x \<^Const_>\<open>conj for a b\<close> = atoms ctxt x a @ atoms ctxt x b
  | atoms ctxt x \<^Const_>\<open>disj for a b\<close> = atoms ctxt x a @ atoms ctxt x b
  | atoms ctxt x \<^Const_>\<open>Not for a\<close> = atoms ctxt x a
  | atoms _ _ \<^Const_>\<open>True\<close> = []
  | atoms _ _ \<^Const_>\<open>False\<close> = []
  | atoms ctxt x t = [atom ctxt x t]

fun check_condition ctxt x t = ignore (if is_real x then [atom ctxt x t] else atoms ctxt x t)


(* regions *)

val empty_interval = Interval (SOME (@0, false), SOME (@0, false))

fun interval lines =
  let
    fun tighten beyond (y, closed) (SOME (old, old_closed)) =
          SOME (if y = old then (y, closed andalso old_closed) else if beyond old y then (y, closed) else (old, old_closed))
      | tighten _ new NONE = SOME new
    fun add_line (r, c, u) =
      let val bound = (~ c / u, r <> Below) in
        (r = Equal orelse u < @0) ? apfst (tighten Rat.lt bound) #>
        (r = Equal orelse u > @0) ? apsnd (tighten (fn a => fn b => Rat.lt b a) bound)
      end
    fun is_false (r, c, u) = u = @0 andalso (case r of Below => c >= @0 | Not_Above => c > @0 | Equal => c <> @0)
  in
    if exists is_false lines then empty_interval
    else
      (case fold add_line (filter (fn (_, _, u) => u <> @0) lines) (NONE, NONE) of
        ends as (SOME (a, _), SOME (b, _)) => if a > b then empty_interval else Interval ends
      | ends => Interval ends)
  end

(*The one shape whose border the atoms describe.*)
fun shape atoms =
  let
    val circles = distinct (op =) (map_filter (fn Circle c => SOME c | _ => NONE) atoms)
    val lines = atoms |> map_filter
      (fn Line (_, c, u, v) => if u = @0 andalso v = @0 then NONE else SOME (c, u, v) | _ => NONE)
    val normal_forms = lines |> map (fn (c, u, v) => if u = @0 then (c / v, u, @1) else (c / u, @1, v / u))
      |> distinct (op =)
    val xs = sort Rat.ord (map_filter (fn (c, _, v) => if v = @0 then SOME (~ c) else NONE) normal_forms)
    val ys = sort Rat.ord (map_filter (fn (c, u, _) => if u = @0 then SOME (~ c) else NONE) normal_forms)
  in
    (case (circles, normal_forms) of
      ([], []) => SOME Plane
    | ([(c, r)], []) => SOME (Disc (c, if r < @0 then @0 else r))
    | ([], [_]) =>
        let
          val (c, u, v) = hd lines
          val (a, b) = if u = @0 then (@0, ~ c / v) else (~ c / u, @0)
        in SOME (Half_Plane ((a, b), (a - v, b + u))) end
    | ([], _) =>
        if length xs + length ys = length normal_forms andalso member (op =) [(2, 2), (2, 1), (1, 2)] (length xs, length ys)
        then SOME (Rectangle ((hd xs, hd ys), (List.last xs, List.last ys))) else NONE
    | _ => NONE)
  end

fun region ctxt x conditions =
  let
    val conjuncts = filter_out (fn t => t = \<^Const>\<open>True\<close>) conditions
    fun along_axis (Line (r, c, u, v)) = if v = @0 then SOME (r, c, u) else NONE
      | along_axis _ = NONE
    fun is_axis (Line (Equal, c, u, v)) = c = @0 andalso u = @0 andalso v <> @0
      | is_axis _ = false
    fun unknown () =
      raise NOT_UNDERSTOOD ("These conditions do not describe one interval, half-plane, disc or rectangle",
        foldr1 HOLogic.mk_conj conjuncts)
    val (axis, others) =
      if is_real x orelse forall (is_some o dest_relation) conjuncts
      then List.partition is_axis (map (atom ctxt x) conjuncts) else ([], [])
  in
    if (is_real x orelse not (null axis)) andalso forall (is_some o along_axis) others
    then interval (map_filter along_axis others)
    else (case shape (maps (atoms ctxt x) conjuncts) of SOME found => found | NONE => unknown ())
  end


(* sets *)

fun is_number_type T = T = \<^typ>\<open>real\<close> orelse T = \<^typ>\<open>complex\<close>

fun type_hint (TFree (name, _)) = ". Its numbers have the type " ^ name ^ ": write x::real for the variable"
  | type_hint _ = ""

fun difference (a, b) = \<^Const>\<open>minus \<open>fastype_of a\<close>\<close> $ a $ b

fun conjuncts \<^Const_>\<open>conj for a b\<close> = conjuncts a @ conjuncts b
  | conjuncts t = [t]

(*A fresh variable for the members of a set, named as the user named it.*)
fun member_variable ctxt set =
  let
    val T = HOLogic.dest_setT (fastype_of set)
    val name = (case set of \<^Const_>\<open>Collect _ for \<open>Abs (name, _, _)\<close>\<close> => name | _ => "x")
    val _ = is_number_type T orelse
      raise NOT_UNDERSTOOD ("This is not a set of real or complex numbers" ^ type_hint T, set)
  in yield_singleton Variable.variant_fixes name ctxt |>> (fn x => Free (x, T)) end

fun membership ctxt x set = condition_conv ctxt (Thm.cterm_of ctxt (HOLogic.mk_mem (x, set)))

fun conditions ctxt x set = conjuncts (Thm.term_of (Thm.rhs_of (membership ctxt x set)))

(*The condition that holds the polynomial: the last that is plainly one, else the last of all.*)
fun main_condition ctxt x candidates =
  let
    fun is_plain (t, sides) =
      exists_Const (fn (c, _) => c = \<^const_name>\<open>poly\<close>) t orelse
      length (polynomial ctxt x (difference sides)) > 2
  in
    (case find_first is_plain (rev candidates) of NONE => try List.last candidates | found => found)
  end

end
