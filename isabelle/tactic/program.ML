(* Running the rootcert program. Its output is not trusted. *)

signature ROOTCERT_PROGRAM =
sig
  val program: string Config.T
  val timeout: real Config.T
  datatype question = Count | Count_Distinct | Isolate | Prove of string
  exception COUNTEREXAMPLE of string * string  (*ends of an interval; equal for a rational point*)
  val ask: Proof.context -> question -> Rootcert_Exact.poly -> Rootcert_Exact.region -> string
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

fun counterexample result =
  (case JSON.field "counterexample" (JSON.parse (Process_Result.out result)) of
    JSON.Text x => (x, x)
  | range => apply2 (fn key => JSON.text (JSON.field key range)) ("from", "to"))

fun ask ctxt question poly region =
  let
    val text = Rootcert_Exact.spell_poly poly
    val (command, input) =
      (case question of
        Count => (["count"], text)
      | Count_Distinct => (["count", "--distinct"], text)
      | Isolate => (["isolate"], text)
      | Prove relation => (["prove"], text ^ " " ^ relation ^ " 0"))
    fun run_with flags = run ctxt (command @ ["-f", "-", "--in", Rootcert_Exact.spell_region region] @ flags) input
    val result = run_with ["--cert", "-"]
  in
    (case (Process_Result.rc result, question) of
      (0, _) => Process_Result.out result
    | (1, Prove _) =>
        raise COUNTEREXAMPLE (counterexample (run_with ["--json"])
          handle JSON.MALFORMED _ => crashed ctxt result)
    | _ => crashed ctxt result)
  end

end
