section \<open>Every name of the other libraries, with and without this one\<close>

theory Name_Spaces
  imports Library_Last "HOL-Computational_Algebra.Computational_Algebra"
begin

ML \<open>
val spaces =
 [Facts.space_of o Global_Theory.facts_of, Sign.const_space, Sign.type_space, Sign.class_space,
  Locale.locale_space, Attrib.attribute_space o Context.Theory, Method.method_space o Context.Theory]

fun importing thys = Theory.begin_theory ("Merged", Position.none) thys

(*Every way to write a name by leaving out qualifiers.*)
fun spellings [base] = [base]
  | spellings (qualifier :: rest) = maps (fn tail => [tail, Long_Name.qualify qualifier tail]) (spellings rest)
  | spellings [] = []

(*What the library imports. These theories override a few of their own ancestors' names, such as Fract.*)
val stock = importing
  [\<^theory>\<open>Polynomial_Factorial\<close>, \<^theory>\<open>Fundamental_Theorem_Algebra\<close>, \<^theory>\<open>Code_Target_Numeral\<close>]

fun changes old new = spaces |> maps (fn space =>
  let
    val (old, new, stock) = (space old, space new, space stock)
    fun is_changed spelling =
      let
        val (was, is) = (Name_Space.intern old spelling, Name_Space.intern new spelling)
        fun is_overridden () = Name_Space.declared stock was andalso Name_Space.intern stock spelling = is
      in not (Long_Name.is_hidden was orelse is = was orelse is_overridden ()) end
  in Name_Space.get_names old |> maps (filter is_changed o spellings o Long_Name.explode) end)

(*The changes with the library at each place in the list of imports.*)
fun all_changes library others =
  let val old = importing others in
    (0 upto length others) |> maps (fn k =>
      changes old (importing (take k others @ library :: drop k others)))
  end

val reals = \<^theory>\<open>Extended_Real\<close>
val algebra = \<^theory>\<open>Computational_Algebra\<close>
val analysis = \<^theory>\<open>Analysis\<close>
val archive = \<^theory>\<open>Archive\<close>
\<close>

ML \<open>
[[reals], [algebra], [analysis], [archive], [analysis, algebra], [algebra, analysis], [reals, archive]]
|> map_filter (fn others =>
  (case distinct (op =) (all_changes \<^theory>\<open>Rootcert\<close> others) of
    [] => NONE
  | changed => SOME ("Changed beside " ^ commas (map Context.theory_long_name others) ^ ": " ^ commas changed)))
|> (fn [] => () | messages => error (cat_lines messages))
\<close>

text \<open>The comparison does see a change: the inner theories of the library give way to nobody.\<close>

ML \<open>\<^assert> (member (op =) (all_changes \<^theory>\<open>Extended_Line\<close> [reals]) "ereal_cases")\<close>

end
