(* From a certificate's JSON to the terms that check_certificate takes.

   The prover reads long numerals slowly and computes quickly, so the checker rebuilds the long
   parts of a witness. The short form of a certificate leaves them out. It also leaves out the
   polynomial, the formula or the condition, and the isolated roots, which are read from the goal. *)

signature ROOTCERT_CERTIFICATE =
sig
  val shorten: Rootcert_JSON.T -> Rootcert_JSON.T
  val mk_int: int -> term
  val mk_coefficients: (int * int) list -> term
  val mk_segment: Rat.rat * Rat.rat -> term
  val mk_round: Rootcert_Exact.complex * Rat.rat -> term
  val mk_nat: int -> term
  val mk_bool: bool -> term
  val mk_half_plane: Rootcert_Exact.complex * Rootcert_Exact.complex -> term
  val mk_disc: Rootcert_Exact.complex * Rat.rat -> term
  val region: Rootcert_JSON.T -> term
  val count_claim: Rootcert_JSON.T -> term * (int * int * int)
  val comparison: Rootcert_JSON.T -> term
  val witness: term -> Rootcert_JSON.T -> term
  val sign_table: Rootcert_JSON.T -> term
  val counted_lines: Rootcert_JSON.T -> (Rootcert_Exact.complex * Rootcert_Exact.complex) list
  val root_sides: term -> Rootcert_JSON.T -> term
end

structure Rootcert_Certificate: ROOTCERT_CERTIFICATE =
struct

open Rootcert_JSON
structure Exact = Rootcert_Exact

fun malformed what spelling = raise MALFORMED (quote spelling ^ " is not " ^ what)

fun kind json = text (field "kind" json)


(* numbers *)

fun read_integer spelling =
  (case try Value.parse_int spelling of SOME n => n | NONE => malformed "an integer" spelling)

val integer = read_integer o text

fun rational json =
  (case map read_integer (space_explode "/" (text json)) of
    [n] => Rat.of_int n
  | [n, d] => if d > 0 then Rat.make (n, d) else malformed "a rational" (text json)
  | _ => malformed "a rational" (text json))

fun parts read _ (Array [re, im]) = (read re, read im)
  | parts read zero re = (read re, zero)

val gaussian = parts integer 0
val complex = parts rational @0

fun natural json = if number json >= 0 then number json else raise MALFORMED "expected a natural number"


(* the short form *)

(*A step shrinks to the length of its quotient and the sign of the leading coefficient.*)
fun short_step (step as Object _) =
      let val quotient = array (field "quotient" step) in
        Array [Number (length quotient), Number (if null quotient then 0 else Int.sign (integer (List.last quotient)))]
      end
  | short_step step = step

fun sign_symbol n = if n > 0 then "+" else if n < 0 then "-" else "0"

fun short_witness (Object members) = Object (map_filter short_member members)
  | short_witness (Array xs) = Array (map short_witness xs)
  | short_witness json = json
and short_member ("image", _) = NONE
  | short_member ("digits", _) = NONE
  | short_member ("within", _) = NONE
  | short_member ("coefficients", Array cs) = SOME ("coefficients", Text (implode (map (sign_symbol o integer) cs)))
  | short_member ("steps", Array steps) = SOME ("steps", Array (map short_step steps))
  | short_member ("sequences", Array lists) = SOME ("sequences", Array (map (Array o map short_step o array) lists))
  | short_member (key, json) = SOME (key, short_witness json)

fun solutions pieces =
  if forall (fn piece => field "from" piece = field "to" piece) pieces then Number (length pieces) else Text "infinite"

fun short_claim (claim as Object members) =
      (case (find_first (AList.defined (op =) members) ["forall", "exists"], lookup "pieces" claim) of
        (SOME quantifier, _) => Text quantifier
      | (_, SOME pieces) => Object [("solutions", solutions (array pieces))]
      | _ => Object (AList.delete (op =) "where" members))
  | short_claim claim = claim

fun shorten json =
  let
    val witness = field "witness" json
    fun region () = ("region", case lookup "within" witness of SOME part => part | NONE => field "region" json)
    fun claim () = ("claim", short_claim (field "claim" json))
    val members =
      (case kind witness of
        "isolation" => [region ()]
      | "root-sides" => [claim ()]
      | _ => [region (), claim ()])
  in Object (members @ [("witness", short_witness witness)]) end


(* terms for numbers *)

val mk_int = HOLogic.mk_number \<^typ>\<open>int\<close>
val mk_nat = HOLogic.mk_number \<^typ>\<open>nat\<close>
fun mk_bool b = if b then \<^Const>\<open>True\<close> else \<^Const>\<open>False\<close>
fun mk_gauss (a, b) = \<^Const>\<open>Gauss\<close> $ mk_int a $ mk_int b
fun mk_frac x = let val (n, d) = Rat.dest x in \<^Const>\<open>Frac\<close> $ mk_int n $ mk_int d end
val mk_coefficients = HOLogic.mk_list \<^typ>\<open>gauss\<close> o map mk_gauss

fun list_of T f = HOLogic.mk_list T o map f o array

val frac = mk_frac o rational
val fracs = list_of \<^typ>\<open>frac\<close> frac
val real_poly = list_of \<^typ>\<open>int\<close> (mk_int o integer)
val gauss_poly = mk_coefficients o map gaussian o array

fun mk_points head (a, b) =
  let val d = Exact.denominator [a, b]
  in head $ mk_gauss (Exact.cleared d a) $ mk_gauss (Exact.cleared d b) $ mk_int d end

fun mk_circle head (centre, radius) =
  let val d = Exact.denominator [centre, (radius, @0)]
  in head $ mk_gauss (Exact.cleared d centre) $ mk_int (fst (Exact.cleared d (radius, @0))) $ mk_int d end

fun circle head json = mk_circle head (complex (field "centre" json), rational (field "radius" json))

val mk_half_plane = mk_points \<^Const>\<open>Half_Plane\<close>
val mk_disc = mk_circle \<^Const>\<open>Disc\<close>

fun mk_segment (x, y) = \<^Const>\<open>Segment\<close> $ mk_frac x $ mk_frac y
fun mk_round disc = \<^Const>\<open>Round\<close> $ mk_circle \<^Const>\<open>Closed_Disc\<close> disc


(* regions and claims *)

fun endpoint (Text "-inf") = \<^Const>\<open>Minus_Inf\<close>
  | endpoint (Text "inf") = \<^Const>\<open>Plus_Inf\<close>
  | endpoint json = \<^Const>\<open>At\<close> $ frac json

fun region certificate =
  let
    val json = field "region" certificate
    fun get key = field key json
    fun points head keys = \<^Const>\<open>In_Plane\<close> $ mk_points head (apply2 (complex o get) keys)
  in
    (case kind json of
      "interval" =>
        \<^Const>\<open>On_Line\<close> $ (\<^Const>\<open>Ends\<close> $
          endpoint (get "from") $ mk_bool (bool (get "from_closed")) $
          endpoint (get "to") $ mk_bool (bool (get "to_closed")))
    | "half-plane" => points \<^Const>\<open>Half_Plane\<close> ("from", "to")
    | "disc" => \<^Const>\<open>In_Plane\<close> $ circle \<^Const>\<open>Disc\<close> json
    | "rectangle" => points \<^Const>\<open>Rectangle\<close> ("lower_left", "upper_right")
    | "plane" => \<^term>\<open>In_Plane Plane\<close>
    | other => malformed "a kind of region" other)
  end

fun count_claim certificate =
  let
    val json = field "claim" certificate
    fun optional key = the_default 0 (Option.map natural (lookup key json))
  in
    (case lookup "bound" json of
      SOME bound => (\<^Const>\<open>Bound\<close>, (natural bound, 0, 0))
    | NONE =>
        (if bool (field "distinct" json) then \<^Const>\<open>Distinct\<close> else \<^Const>\<open>Multiple\<close>,
          (natural (field "count" json), optional "border", optional "outside")))
  end

fun comparison certificate =
  (case text (field "sign" (field "claim" certificate)) of
    ">" => \<^Const>\<open>Greater\<close>
  | ">=" => \<^Const>\<open>At_Least\<close>
  | "<" => \<^Const>\<open>Smaller\<close>
  | "<=" => \<^Const>\<open>At_Most\<close>
  | "!=" => \<^Const>\<open>Unequal\<close>
  | other => malformed "a relation" other)


(* witnesses *)

val signs =
  text #> raw_explode
  #> map (mk_int o (fn "+" => 1 | "-" => ~1 | "0" => 0 | other => malformed "a sign" other))
  #> HOLogic.mk_list \<^typ>\<open>int\<close>

val steps = list_of \<^typ>\<open>nat \<times> int\<close>
  (fn Array [length, sign] => HOLogic.mk_prod (mk_nat (natural length), mk_int (number sign))
    | _ => raise MALFORMED "expected a step")

fun interval_witness json =
  let fun get key = field key json in
    (case kind json of
      "sign-lists" => \<^Const>\<open>Sign_Lists\<close> $ signs (get "from") $ signs (get "to")
    | "taylor-shift" => \<^Const>\<open>Taylor_Shift\<close> $ signs (get "coefficients")
    | "remainder-sequence" => \<^Const>\<open>Remainder_Sequence\<close> $ steps (get "steps")
    | "gcd-chain" => \<^Const>\<open>Gcd_Chain\<close> $ list_of \<^typ>\<open>(nat \<times> int) list\<close> steps (get "sequences")
    | "subdivision" => \<^Const>\<open>Subdivision\<close> $ fracs (get "cuts") $ list_of \<^typ>\<open>frac list\<close> fracs (get "samples")
    | other => malformed "a kind of witness that fits here" other)
  end

fun part json =
  (case text json of
    "re" => \<^Const>\<open>Re_Part\<close>
  | "im" => \<^Const>\<open>Im_Part\<close>
  | other => malformed "a part" other)

fun edge_witness json =
  let fun get key = field key json in
    (case kind json of
      "change-of-variable" => \<^Const>\<open>Change_Of_Variable\<close> $ steps (get "steps")
    | "collins-krandick" =>
        \<^Const>\<open>Collins_Krandick\<close> $ real_poly (get "common") $ fracs (get "cuts") $
          list_of \<^typ>\<open>part\<close> part (get "parts")
    | other => malformed "a kind of witness for an edge" other) $ interval_witness (get "roots")
  end

fun simple NONE = \<^term>\<open>None :: simple_witness option\<close>
  | simple (SOME json) =
      \<^term>\<open>Some :: simple_witness \<Rightarrow> _\<close> $ (\<^Const>\<open>Simple\<close> $
        mk_int (integer (field "modulus" json)) $ gauss_poly (field "u" json) $ gauss_poly (field "v" json))

fun edge_samples Null = \<^term>\<open>([1], []) :: int list \<times> frac list\<close>
  | edge_samples json = HOLogic.mk_prod (real_poly (field "common" json), fracs (field "samples" json))

fun region_witness json =
  let fun get key = field key json in
    (case kind json of
      "point" => \<^Const>\<open>Point\<close>
    | "common-roots" => \<^Const>\<open>Common_Roots\<close> $ edge_witness (get "edge")
    | "degree" => \<^term>\<open>Complex_Region Degree\<close>
    | "cauchy-index" =>
        \<^Const>\<open>Complex_Region\<close> $ (\<^Const>\<open>Cauchy_Index\<close> $ mk_gauss (gaussian (get "rotation")) $
          list_of \<^typ>\<open>edge_witness\<close> edge_witness (get "edges") $ simple (lookup "simple" json))
    | "root-discs" =>
        \<^Const>\<open>Complex_Region\<close> $ (\<^Const>\<open>Root_Discs\<close> $
          list_of \<^typ>\<open>disc\<close> (circle \<^Const>\<open>Closed_Disc\<close>) (get "discs") $
          list_of \<^typ>\<open>int list \<times> frac list\<close> edge_samples (get "edges"))
    | _ => \<^Const>\<open>Open_Interval\<close> $ interval_witness json)
  end

fun power json = (gauss_poly (field "polynomial" json), mk_nat (natural (field "exponent" json)))

fun factor (f, e) json = \<^Const>\<open>Factor\<close> $ f $ e $ region_witness json

(*A plain witness stands for the factorisation into the one factor P.*)
fun factors coefficients json =
  HOLogic.mk_list \<^typ>\<open>counted_factor\<close>
    (if kind json = "factorisation"
     then map (fn entry => factor (power entry) (field "witness" entry)) (array (field "factors" json))
     else [factor (coefficients, mk_nat 1) json])

fun witness coefficients certificate =
  let
    val json = field "witness" certificate
    fun get key = field key json
  in
    (case kind json of
      "factorisation" => \<^Const>\<open>Factorisation\<close> $ factors coefficients json
    | "radical" =>
        \<^Const>\<open>Radical\<close> $ list_of \<^typ>\<open>gauss list \<times> nat\<close> (HOLogic.mk_prod o power) (get "factors") $
          region_witness (get "witness")
    | "isolation" => \<^Const>\<open>Isolation\<close> $ factors coefficients (get "count")
    | "sign" => \<^Const>\<open>Sign\<close> $ frac (get "sample") $ factors coefficients (get "count")
    | _ => \<^Const>\<open>Plain\<close> $ region_witness json)
  end


(* formulas and conditions *)

fun pair_of read_left read_right (Array [a, b]) = HOLogic.mk_prod (read_left a, read_right b)
  | pair_of _ _ _ = raise MALFORMED "expected a pair"

(*Each basis polynomial is added to the products, since the end of a piece may be its root.*)
fun sign_table certificate =
  let
    fun get key = array (field key (field "witness" certificate))
    fun end_at key = endpoint (field key (field "region" certificate))
    val nat = mk_nat o natural
    fun member json = HOLogic.mk_prod (real_poly (field "polynomial" json), interval_witness (field "roots" json))
    val (first, later) = (case get "samples" of [] => (Text "0", []) | first :: later => (first, later))
    val _ = length later = length (get "owners") orelse raise MALFORMED "expected an owner between each two samples"
    val steps = map2 (fn owner => fn sample => Array [owner, sample]) (get "owners") later
    val members = map_index (fn (i, _) => Array [Array [Number i, Number 1]]) (get "basis")
  in
    \<^Const>\<open>Sign_Table\<close> $ end_at "from" $ end_at "to" $
      list_of \<^typ>\<open>int list \<times> interval_witness\<close> member (Array (get "basis")) $ frac first $
      list_of \<^typ>\<open>nat \<times> frac\<close> (pair_of nat frac) (Array steps) $
      list_of \<^typ>\<open>powers\<close> (list_of \<^typ>\<open>nat \<times> nat\<close> (pair_of nat nat))
        (Array (get "products" @ subtract (op =) (get "products") members))
  end

fun curves certificate = distinct (op =) (remove (op =) Null (array (field "curves" (field "witness" certificate))))

(*Two points on each line on which the certificate counts the roots.*)
fun counted_lines certificate =
  map (field "region") (curves certificate)
  |> filter (fn json => kind json = "half-plane")
  |> map (fn json => apply2 (fn key => complex (field key json)) ("from", "to"))

fun root_sides coefficients certificate =
  let
    fun get key = field key (field "witness" certificate)
    fun root json = HOLogic.mk_prod (circle \<^Const>\<open>Closed_Disc\<close> json, mk_nat (natural (field "multiplicity" json)))
    fun curve json =
      (case (region json, count_claim json) of
        (\<^Const_>\<open>In_Plane for shape\<close>, (_, (l, m, n))) =>
          \<^Const>\<open>Curve_Count\<close> $ shape $ list_comb (\<^Const>\<open>Tally\<close>, map mk_nat [l, m, n]) $ witness coefficients json
      | _ => raise MALFORMED "expected a half-plane or a disc")
  in
    \<^Const>\<open>Root_Sides\<close> $ list_of \<^typ>\<open>disc \<times> nat\<close> root (get "roots") $
      witness coefficients (Object [("witness", get "isolation")]) $
      list_of \<^typ>\<open>curve_count\<close> curve (Array (curves certificate))
  end

end
