(* Importing the library leaves the meaning of a user's names as it was.

   Of two imports that declare one name, Isabelle prefers the later. Here the library, with the
   theories of the distribution that it brings along, always gives way. A name that nobody else
   declares stays usable, and so does every qualified name. *)

signature ROOTCERT_NAMES =
sig
  (*For the end of the last theory. Of the library's constants, only these keep their base names.*)
  val seal: string list -> theory -> theory
end

structure Rootcert_Names: ROOTCERT_NAMES =
struct

type kind = {space: theory -> Name_Space.T, alias: binding -> string -> theory -> theory}

val kinds: kind list =
 [{space = Facts.space_of o Global_Theory.facts_of, alias = Global_Theory.alias_fact},
  {space = Sign.const_space, alias = Sign.const_alias},
  {space = Sign.type_space, alias = Sign.type_alias}]

fun meaning space spelling = Option.filter (not o Long_Name.is_hidden) (Name_Space.intern space spelling)

fun merged_space (kind: kind) thys = Library.foldl1 Name_Space.merge (map (#space kind) thys)

(*A full name with any of its qualifiers left out.*)
fun spellings name =
  let
    val (qualifiers, base) = split_last (Long_Name.explode name)
    fun with_or_without qualifier tails = tails @ map (Long_Name.qualify qualifier) tails
  in fold_rev with_or_without qualifiers [base] end

(*An alias takes precedence over the other meanings of its spelling.*)
fun give_meaning (kind: kind) (spelling, name) thy =
  let val (path, base) = split_last (Long_Name.explode spelling) in
    Sign.root_path thy
    |> #alias kind (fold_rev (Binding.qualify true) path (Binding.name base)) name
    |> Sign.restore_naming thy
  end


(* theories that import the library *)

(*For each kind, the library's name space, and the spellings that it adds to those of Complex_Main.*)
structure Library_Names = Theory_Data
(
  type T = (Name_Space.T * string list) list option
  val empty = NONE
  val merge = merge_options
)

(*The spellings whose meaning in the other imports is lost in the merge, each with that meaning.*)
fun displaced thy (importers, others) (kind: kind, (library, added)) =
  let
    val theirs = merged_space kind others
    fun is_displaced spelling name =
      let val ours = meaning library spelling in
        meaning (#space kind thy) spelling <> SOME name andalso
        (*The distribution overrides some of its own names on purpose.*)
        (ours = SOME name orelse not (Name_Space.declared library name)) andalso
        (*A user's theory that has given the spelling a meaning competes in the usual way.*)
        forall (fn importer => meaning (#space kind importer) spelling = ours) importers
      end
  in
    added |> map_filter (fn spelling =>
      Option.mapPartial (Option.filter (is_displaced spelling)) (meaning theirs spelling)
      |> Option.map (fn name => give_meaning kind (spelling, name)))
  end

fun give_way thy =
  (case (Library_Names.get thy, List.partition (is_some o Library_Names.get) (Theory.parents_of thy)) of
    (SOME library, parents as (_, _ :: _)) =>
      (case maps (displaced thy parents) (kinds ~~ library) of
        [] => NONE
      | repairs => SOME (fold I repairs thy))
  | _ => NONE)


(* the library itself *)

fun seal public thy =
  let
    val session = Long_Name.qualifier o Context.theory_long_name
    fun is_ours theory = session theory = session thy
    val theories = filter is_ours (thy :: Theory.ancestors_of thy)
    val stock = filter_out is_ours (maps Theory.parents_of theories)
    val qualifiers = map (Long_Name.base_name o Context.theory_long_name) theories
    fun is_our_name name = member (op =) qualifiers (hd (Long_Name.explode name))
    fun our_names space = filter is_our_name (Name_Space.get_names space)

    fun give_way_to_stock (kind: kind) thy =
      let
        val (space, theirs) = (#space kind thy, merged_space kind stock)
        fun repair spelling =
          (case (meaning space spelling, meaning theirs spelling) of
            (SOME ours, SOME name) => is_our_name ours ? give_meaning kind (spelling, name)
          | _ => I)
      in fold repair (maps spellings (our_names space)) thy end

    fun describe thy (kind: kind) =
      let
        val space = #space kind thy
        val added = Name_Space.get_names space
          |> filter_out (Name_Space.declared (#space kind \<^theory>\<open>Complex_Main\<close>))
      in (space, sort_distinct string_ord (maps spellings added)) end
  in
    thy
    |> fold (Sign.hide_const false) (subtract (op =) public (our_names (Sign.const_space thy)))
    |> fold (Sign.hide_type false) (our_names (Sign.type_space thy))
    |> fold give_way_to_stock kinds
    |> (fn thy => Library_Names.put (SOME (map (describe thy) kinds)) thy)
    |> Theory.at_begin give_way
  end

end
