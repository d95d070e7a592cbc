namespace Supa.Data;

/// <summary>The further statistics that a scenario file asks for.</summary>
/// <param name="ReturnObjective">
/// A margin over inflation, whose chance of being met is reported with the chance of a negative year.
/// </param>
/// <param name="BalanceTarget">A real balance and an age, whose chance of being reached is reported.</param>
/// <param name="RuinTarget">A chance of ruin, for which the largest withdrawal is reported.</param>
/// <param name="WageDeflated">Whether to report spending and the pension deflated by wages too.</param>
public sealed record ScenarioQuestions(
    double? ReturnObjective = null,
    (double Amount, int Age)? BalanceTarget = null,
    double? RuinTarget = null,
    bool WageDeflated = false
)
{
    /// <summary>Whether to report the balance, spending and the pension at ASIC's fixed deflators too.</summary>
    public bool TodaysDollars { get; init; }
}
