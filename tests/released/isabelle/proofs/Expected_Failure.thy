section \<open>Showing that a method fails\<close>

theory Expected_Failure
  imports Rootcert.Rootcert
begin

text \<open>\<open>fails_with text m\<close> succeeds, and changes nothing, if \<open>m\<close> fails with a message that holds the text.\<close>

method_setup fails_with = \<open>
  Scan.lift Parse.embedded -- Method.text_closure >> (fn (expected, method) => fn ctxt => fn facts =>
    Method.RUNTIME (fn state =>
    let
      val words = space_implode " " o String.tokens Char.isSpace o XML.content_of o YXML.parse_body
      fun run () = Seq.pull (Method.evaluate_runtime method ctxt facts state)
    in
      (case Exn.result run () of
        Exn.Res _ => error "The method gave no error."
      | Exn.Exn (ERROR message) =>
          if String.isSubstring (words expected) (words message) then Seq.single (Seq.Result state)
          else error ("The method failed with another message:\n" ^ message)
      | Exn.Exn other => Exn.reraise other)
    end))
\<close>

end
