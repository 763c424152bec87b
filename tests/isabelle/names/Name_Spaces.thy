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

fun changes old new = spaces |> maps (fn space =>
  Name_Space.get_names (space old) |> maps (spellings o Long_Name.explode) |> filter (fn spelling =>
    let val name = Name_Space.intern (space old) spelling
    in not (Long_Name.is_hidden name) andalso Name_Space.intern (space new) spelling <> name end))

(*The changes with the library at each place in the list of imports.*)
fun all_changes library others =
  let val old = importing others in
    (0 upto length others) |> maps (fn k =>
      changes old (importing (take k others @ library :: drop k others)))
  end

val reals = \<^theory>\<open>HOL-Library.Extended_Real\<close>
val algebra = \<^theory>\<open>HOL-Computational_Algebra.Computational_Algebra\<close>
val analysis = \<^theory>\<open>HOL-Analysis.Henstock_Kurzweil_Integration\<close>
val archive = \<^theory>\<open>Rootcert_Test_Libraries.Archive\<close>
\<close>

ML \<open>
[[reals], [algebra], [analysis], [archive], [analysis, algebra], [algebra, analysis], [reals, archive]]
|> List.app (fn others =>
  (case all_changes \<^theory>\<open>Rootcert.Rootcert\<close> others of
    [] => ()
  | changed => error ("Changed beside " ^ commas (map Context.theory_long_name others) ^ ": " ^ commas changed)))
\<close>

text \<open>The comparison does see a change: the inner theories of the library give way to nobody.\<close>

ML \<open>\<^assert> (member (op =) (all_changes \<^theory>\<open>Rootcert.Extended_Line\<close> [reals]) "ereal_cases")\<close>

end
