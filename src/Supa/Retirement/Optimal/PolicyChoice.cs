namespace Supa.Retirement;

/// <summary>What is best at one age and balance. Amounts are real dollars, and flows are yearly.</summary>
/// <param name="Age">The age.</param>
/// <param name="Balance">The opening balance.</param>
/// <param name="Spending">The withdrawal, the pension and any annuity's payment together.</param>
/// <param name="Withdrawal">What is drawn from the balance.</param>
/// <param name="Pension">The pension, after the means test.</param>
/// <param name="GrowthShare">The share of the rest that is held in the growth asset; 0 if nothing is left.</param>
/// <param name="CertaintyEquivalent">
/// The sure, level spending that is as good as following the policy from here. A bequest counts as k more years of it.
/// </param>
public readonly record struct PolicyChoice(
    int Age,
    double Balance,
    double Spending,
    double Withdrawal,
    double Pension,
    double GrowthShare,
    double CertaintyEquivalent
);
