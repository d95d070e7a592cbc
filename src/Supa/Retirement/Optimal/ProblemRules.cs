namespace Supa.Retirement;

/// <summary>
/// The pension and the minimum drawdown in a <see cref="RetirementProblem"/>: <see cref="StylisedRules"/> or
/// <see cref="ActualRules"/>. Amounts keep their real value for life.
/// </summary>
public abstract record ProblemRules
{
    /// <summary>The amounts, as the kit's one means test reads them.</summary>
    internal abstract RuleTable TableIn(int startYear);
}
