section \<open>Proving a goal by the call that the method prints\<close>

theory Printed_Call
  imports Rootcert.Rootcert
begin

text \<open>The printed call runs without the program.\<close>

method_setup printed_call = \<open>
  Scan.succeed (fn ctxt => fn facts => Method.RUNTIME (fn state as (_, goal) =>
    let
      val text = Unsynchronized.ref "fail"
      val _ = Seq.pull (Rootcert_Method.tac ctxt
        {kernel = false, certificates = [], print = fn call => text := call} 1 goal)
      val offline = Config.put Rootcert_Program.program "not-installed" ctxt
      val (method, _) = Method.read_closure_input offline (Input.string (enclose "(" ")" (! text)))
    in Method.evaluate_runtime method offline facts state end))
\<close>

end
