(* The part of JSON that certificates use: integers, and strings without escapes. *)

signature ROOTCERT_JSON =
sig
  datatype T =
    Null | Bool of bool | Number of int | Text of string | Array of T list | Object of (string * T) list
  exception MALFORMED of string
  val parse: string -> T
  val print: T -> string
  val lookup: string -> T -> T option
  val field: string -> T -> T
  val bool: T -> bool
  val number: T -> int
  val text: T -> string
  val array: T -> T list
end

structure Rootcert_JSON: ROOTCERT_JSON =
struct

datatype T =
  Null | Bool of bool | Number of int | Text of string | Array of T list | Object of (string * T) list

exception MALFORMED of string

fun parse source =
  let
    val stop = size source
    fun fail i what = raise MALFORMED ("expected " ^ what ^ " at character " ^ string_of_int (i + 1))
    fun span test i = if i < stop andalso test (String.sub (source, i)) then span test (i + 1) else i
    val skip = span Char.isSpace
    fun at c i = i < stop andalso String.sub (source, i) = c
    fun expect c i = if at c (skip i) then skip i + 1 else fail (skip i) (quote (String.str c))
    fun slice i j = String.substring (source, i, j - i)

    fun string i =
      let
        val first = expect #"\"" i
        val last = span (fn c => c <> #"\"" andalso c <> #"\\" andalso Char.isPrint c) first
      in if at #"\"" last then (slice first last, last + 1) else fail last "the end of the string" end

    fun items item close i =
      let
        fun more xs i =
          let val (x, j) = item i
          in if at #"," (skip j) then more (x :: xs) (skip j + 1) else (rev (x :: xs), expect close j) end
      in if at close (skip i) then ([], skip i + 1) else more [] i end

    fun word i =
      let val j = span (fn c => Char.isAlphaNum c orelse c = #"-") i in
        (case slice i j of
          "null" => Null
        | "true" => Bool true
        | "false" => Bool false
        | digits => (case try Value.parse_int digits of SOME n => Number n | NONE => fail i "a value"), j)
      end

    fun value start =
      let val i = skip start in
        if at #"{" i then items member #"}" (i + 1) |>> Object
        else if at #"[" i then items value #"]" (i + 1) |>> Array
        else if at #"\"" i then string i |>> Text
        else word i
      end
    and member i =
      let val (key, j) = string i in value (expect #":" j) |>> pair key end

    val (result, i) = value 0
  in if skip i = stop then result else fail (skip i) "the end of the text" end

fun print Null = "null"
  | print (Bool b) = Value.print_bool b
  | print (Number n) = signed_string_of_int n
  | print (Text s) = quote s
  | print (Array xs) = enclose "[" "]" (commas (map print xs))
  | print (Object members) = enclose "{" "}" (commas (map (fn (key, x) => quote key ^ ": " ^ print x) members))

fun expected what = raise MALFORMED ("expected " ^ what)

fun lookup key (Object members) = AList.lookup (op =) members key
  | lookup key _ = expected ("an object with the key " ^ quote key)

fun field key json = (case lookup key json of SOME x => x | NONE => expected ("the key " ^ quote key))

fun bool (Bool b) = b | bool _ = expected "true or false"
fun number (Number n) = n | number _ = expected "a number"
fun text (Text s) = s | text _ = expected "a string"
fun array (Array xs) = xs | array _ = expected "a list"

end
