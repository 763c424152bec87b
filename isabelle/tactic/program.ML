(* Running the rootcert program. Its output is not trusted. *)

signature ROOTCERT_PROGRAM =
sig
  val program: string Config.T
  val timeout: real Config.T
  datatype question = Count | Count_Distinct | Isolate | Prove of string
  exception COUNTEREXAMPLE of string * string  (*ends of an interval; equal for a rational point*)
  val ask: Proof.context -> question -> Rootcert_Exact.poly -> Rootcert_Exact.region -> string

  datatype formula_question = Nowhere | Somewhere | Solve | Count_Where of Rootcert_Exact.poly
  exception NO_SOLUTION
  val ask_formula: Proof.context -> formula_question -> string -> Rootcert_Exact.region -> string
  val ask_condition: Proof.context -> {distinct: bool} -> Rootcert_Exact.poly -> string -> string
end

structure Rootcert_Program: ROOTCERT_PROGRAM =
struct

structure JSON = Rootcert_JSON

val program = Attrib.setup_config_string \<^binding>\<open>rootcert_program\<close> (K "")
val timeout = Attrib.setup_config_real \<^binding>\<open>rootcert_timeout\<close> (K 300.0)

fun executable ctxt =
  hd (filter (fn name => name <> "") [Config.get ctxt program, getenv "ROOTCERT", "rootcert"])

datatype question = Count | Count_Distinct | Isolate | Prove of string

exception COUNTEREXAMPLE of string * string

fun run ctxt arguments input =
  let
    val name = executable ctxt
    val seconds_allowed = Config.get ctxt timeout
    (*The input is a file, since writing to a pipe fails if the program has already stopped.*)
    fun run_on file =
     (File.write file input;
      Bash.script ("exec " ^ Bash.strings (name :: arguments) ^ " < " ^ File.bash_path file)
      (*Bash.timeout would send only SIGINT, which is ignored if a script runs Isabelle in the background.*)
      |> Timeout.apply (seconds seconds_allowed) Isabelle_System.bash_process)
    val result =
      Isabelle_System.with_tmp_file "rootcert" "txt" run_on
      handle Timeout.TIMEOUT _ =>
        error ("The program " ^ quote name ^ " gave no answer within " ^ Value.print_real seconds_allowed ^
          " s. The limit is the attribute rootcert_timeout.")
  in
    if member (op =) [126, 127] (Process_Result.rc result) then
      error ("The program " ^ quote name ^ " cannot be run. Put rootcert on PATH, or name it in the setting " ^
        "ROOTCERT or the attribute rootcert_program. A call with an inline certificate needs no program.")
    else result
  end

fun crashed ctxt result =
  error ("The program " ^ quote (executable ctxt) ^ " failed with exit status " ^
    string_of_int (Process_Result.rc result) ^
    (case Process_Result.err result of "" => "." | message => ":\n" ^ message))

exception NO_SOLUTION

(*The report on a false statement is the last line of the error output.*)
fun refutation result =
  (case JSON.lookup "counterexample" (JSON.parse (List.last ("" :: Process_Result.err_lines result))) of
    NONE => NO_SOLUTION
  | SOME (JSON.Text x) => COUNTEREXAMPLE (x, x)
  | SOME range => COUNTEREXAMPLE (apply2 (fn key => JSON.text (JSON.field key range)) ("from", "to")))

fun certificate ctxt command input region =
  let val result = run ctxt (command @ ["-f", "-", "--in", region, "--json", "--cert", "-"]) input in
    (case (Process_Result.rc result, command) of
      (0, _) => Process_Result.out result
    | (1, "prove" :: _) => raise (refutation result handle JSON.MALFORMED _ => crashed ctxt result)
    | _ => crashed ctxt result)
  end

fun ask ctxt question poly region =
  let val text = Rootcert_Exact.spell_poly poly in
    (case question of
      Count => certificate ctxt ["count"] text
    | Count_Distinct => certificate ctxt ["count", "--distinct"] text
    | Isolate => certificate ctxt ["isolate"] text
    | Prove relation => certificate ctxt ["prove"] (text ^ " " ^ relation ^ " 0")) (Rootcert_Exact.spell_region region)
  end

datatype formula_question = Nowhere | Somewhere | Solve | Count_Where of Rootcert_Exact.poly

fun ask_formula ctxt question formula region =
  (case question of
    Nowhere => certificate ctxt ["prove"] ("not (" ^ formula ^ ")")
  | Somewhere => certificate ctxt ["prove", "--exists"] formula
  | Solve => certificate ctxt ["solve"] formula
  | Count_Where poly => certificate ctxt ["count", "--where", formula] (Rootcert_Exact.spell_poly poly))
  (Rootcert_Exact.spell_region region)

fun ask_condition ctxt {distinct} poly =
  certificate ctxt ("count" :: (if distinct then ["--distinct"] else [])) (Rootcert_Exact.spell_poly poly)

end
