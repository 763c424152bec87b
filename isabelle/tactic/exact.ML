(* Gaussian rationals, their polynomials, and regions. Nothing here is trusted: these values only
   choose the question for the program and the data for the verified checker. *)

signature ROOTCERT_EXACT =
sig
  type complex = Rat.rat * Rat.rat
  val minus: complex -> complex
  val times: complex -> complex -> complex
  val inverse: complex -> complex

  type poly = complex list  (*constant term first, the last one not zero*)
  val constant: complex -> poly
  val add: poly -> poly -> poly
  val scale: complex -> poly -> poly
  val subtract: poly -> poly -> poly
  val multiply: poly -> poly -> poly
  val power: poly -> int -> poly

  val denominator: complex list -> int
  val cleared: int -> complex -> int * int

  type bound = (Rat.rat * bool) option  (*a finite end, and whether it is closed*)
  datatype region =
      Interval of bound * bound
    | Half_Plane of complex * complex
    | Disc of complex * Rat.rat
    | Rectangle of complex * complex
    | Plane

  val spell_complex: complex -> string
  val spell_poly: poly -> string
  val spell_region: region -> string
end

structure Rootcert_Exact: ROOTCERT_EXACT =
struct

type complex = Rat.rat * Rat.rat

val zero = (@0, @0)
fun plus (a, b) (c, d) : complex = (a + c, b + d)
fun minus (a, b) : complex = (~ a, ~ b)
fun times (a, b) (c, d) : complex = (a * c - b * d, a * d + b * c)
fun inverse (a, b) : complex = let val norm = a * a + b * b in (a / norm, ~ b / norm) end


(* polynomials *)

type poly = complex list

fun prepend c [] = if c = zero then [] else [c]
  | prepend c p = c :: p

fun constant c = prepend c []

fun add [] q = q
  | add p [] = p
  | add (c :: p) (d :: q) = prepend (if c = zero then d else if d = zero then c else plus c d) (add p q)

fun scale c p =
  if c = zero then [] else if c = (@1, @0) then p else map (fn d => if d = zero then d else times c d) p

fun subtract p q = add p (scale (@~1, @0) q)

fun multiply p q = fold_rev (fn c => fn rest => add (scale c q) (prepend zero rest)) p []

fun power _ 0 = [(@1, @0)]
  | power p n =
      let val square = (fn q => multiply q q) (power p (n div 2))
      in if n mod 2 = 0 then square else multiply p square end

fun denominator cs =
  fold (fn (a, b) => Integer.lcm (snd (Rat.dest a)) o Integer.lcm (snd (Rat.dest b))) cs 1

fun cleared d = apply2 (fn a => Rat.floor (a * Rat.of_int d))


(* regions *)

type bound = (Rat.rat * bool) option

datatype region =
    Interval of bound * bound
  | Half_Plane of complex * complex
  | Disc of complex * Rat.rat
  | Rectangle of complex * complex
  | Plane


(* the command's spellings *)

val spell_rat = Rat.signed_string_of_rat

fun spell_complex (a, b) =
  if b = @0 then spell_rat a
  else spell_rat a ^ (if b < @0 then "-" else "+") ^ spell_rat (Rat.abs b) ^ "*i"

fun spell_poly [] = "0"
  | spell_poly p =
      map_index I p
      |> map_filter (fn (k, c) =>
          if c = zero then NONE else SOME ("(" ^ spell_complex c ^ ")*x^" ^ string_of_int k))
      |> space_implode " + "

fun spell_region (Interval (a, b)) =
      (case a of NONE => "(-inf" | SOME (x, closed) => (if closed then "[" else "(") ^ spell_rat x) ^ "," ^
      (case b of NONE => "inf)" | SOME (x, closed) => spell_rat x ^ (if closed then "]" else ")"))
  | spell_region (Half_Plane (a, b)) = "half:" ^ spell_complex a ^ "," ^ spell_complex b
  | spell_region (Disc (c, r)) = "disc:" ^ spell_complex c ^ "," ^ spell_rat r
  | spell_region (Rectangle (a, b)) = "rect:" ^ spell_complex a ^ "," ^ spell_complex b
  | spell_region Plane = "plane"

end
