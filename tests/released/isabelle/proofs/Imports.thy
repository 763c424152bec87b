section \<open>Each inner theory can be imported, and then gives its short names\<close>

theory Imports
  imports
    Rootcert.Argument_Change Rootcert.Border_Counts Rootcert.Budan_Fourier_Theorem
    Rootcert.Cauchy_Index Rootcert.Cauchy_Index_Witness Rootcert.Certificate
    Rootcert.Complex_Checker Rootcert.Complex_Counts Rootcert.Complex_Region Rootcert.Descartes
    Rootcert.Edge_Witness Rootcert.Expression Rootcert.Extended_Line Rootcert.Factorisation
    Rootcert.Gaussian_Polynomial Rootcert.Goal_Rules Rootcert.Int_Poly Rootcert.Interval_Checker
    Rootcert.Interval_Witness Rootcert.Isolation Rootcert.Kernel_Evaluation Rootcert.Mobius
    Rootcert.Points Rootcert.Real_Complex_Poly Rootcert.Region_Border Rootcert.Region_Checker
    Rootcert.Remainder_Sequence Rootcert.Root_Count Rootcert.Root_Discs Rootcert.Root_Discs_Witness
    Rootcert.Sign_Claim Rootcert.Signs Rootcert.Simple_Roots Rootcert.Sturm_Counts
    Rootcert.Taylor_Shift Rootcert.Variations
begin

lemma "between (-\<infinity>) \<infinity> = UNIV" by (auto simp: between_def)
lemma "variations [] = 0" by simp

end
