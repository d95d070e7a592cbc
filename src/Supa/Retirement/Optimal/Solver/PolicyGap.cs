namespace Supa.Retirement;

/// <summary>The largest differences between two solutions of a problem. The first two are fractions.</summary>
internal sealed record PolicyGap(double CertaintyEquivalent, double Spending, double GrowthShare)
{
    // The share of so little has no effect that could be seen.
    private const double NegligibleSavings = 1e-3;

    // Spending below this share of the certainty equivalent is measured against that much, since it can be nil.
    private const double NegligibleSpending = 1e-3;

    /// <summary>
    /// They are compared at the starting and reported points. So that one point cannot agree by luck, the certainty
    /// equivalent of the starting balance is also compared at every age.
    /// </summary>
    public static PolicyGap Between(GridSolution one, GridSolution other)
    {
        var asked = one.Report.Append(one.Start).Zip(other.Report.Append(other.Start)).ToArray();
        var problem = one.Plan.Problem;
        var later =
            from age in Ages.From(problem.Age, problem.LastAge)
            select (First: one.At(age, problem.Balance), Second: other.At(age, problem.Balance));

        return new(
            asked.Concat(later).Max(pair => OfEquivalents(pair.First, pair.Second)),
            asked.Max(pair => OfSpending(pair.First, pair.Second)),
            asked.Max(pair => OfShares(pair.First, pair.Second))
        );
    }

    private static double OfEquivalents(PolicyChoice one, PolicyChoice other) =>
        Relative(one.CertaintyEquivalent, other.CertaintyEquivalent, floor: 0);

    private static double OfSpending(PolicyChoice one, PolicyChoice other) =>
        Relative(one.Spending, other.Spending, floor: NegligibleSpending * one.CertaintyEquivalent);

    private static double OfShares(PolicyChoice one, PolicyChoice other) =>
        Saves(one) && Saves(other) ? Math.Abs(one.GrowthShare - other.GrowthShare) : 0;

    private static bool Saves(PolicyChoice choice) =>
        choice.Balance - choice.Withdrawal > NegligibleSavings * choice.Spending;

    private static double Relative(double one, double other, double floor) =>
        one == other ? 0 : Math.Abs(one - other) / Math.Max(floor, Math.Max(one, other));
}
