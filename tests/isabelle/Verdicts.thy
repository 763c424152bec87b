section \<open>The verified checker's verdict on each line of \<open>mutants.jsonl\<close>\<close>

theory Verdicts
  imports Rootcert.Rootcert
begin

ML \<open>
local
  open Rootcert_JSON
  structure Certificate = Rootcert_Certificate

  fun rational json =
    (case map Value.parse_int (space_explode "/" (text json)) of
      [n, d] => Rat.make (n, d)
    | parts => Rat.of_int (the_single parts))

  fun complex (Array [re, im]) = (rational re, rational im)
    | complex re = (rational re, @0)

  val mk_nat = HOLogic.mk_number \<^typ>\<open>nat\<close>

  fun root json =
    let fun get key = field key json in
      HOLogic.mk_prod
       (if is_some (lookup "centre" json) then Certificate.mk_round (complex (get "centre"), rational (get "radius"))
        else Certificate.mk_segment (rational (get "from"), rational (get "to")),
        mk_nat (number (get "multiplicity")))
    end

  fun claim json =
    (case apply2 (fn key => lookup key (field "claim" json)) ("roots", "sign") of
      (SOME roots, _) =>
        \<^term>\<open>Certificate.Roots_Claim\<close> $
          HOLogic.mk_list \<^typ>\<open>Isolation.enclosure \<times> nat\<close> (map root (array roots))
    | (_, SOME _) => \<^term>\<open>Certificate.Sign_Claim\<close> $ Certificate.comparison json
    | _ =>
        let val (quantity, (l, m, n)) = Certificate.count_claim json in
          \<^term>\<open>\<lambda>k l m n. Certificate.Count_Claim k (Region_Checker.Tally l m n)\<close>
          |> (fn f => betapplys (f, quantity :: map mk_nat [l, m, n]))
        end)

  fun certify line =
    let
      val json = parse line
      val poly = drop_suffix (fn c => c = (@0, @0)) (map complex (array (field "polynomial" json)))
    in Rootcert_Replay.certify \<^context> Rootcert_Evaluation.Compiled poly (claim json) (Certificate.shorten json) end

  fun verdict line =
    (case Exn.result certify line of
      Exn.Res _ => "accepted"
    | Exn.Exn Rootcert_Replay.REJECTED => "rejected"
    | Exn.Exn _ => "unreadable")

  fun file name = Resources.master_directory \<^theory> + Path.basic name
in
  val _ = File.write (file "verdicts") (cat_lines (map verdict (split_lines (File.read (file "mutants.jsonl")))))
end
\<close>

end
