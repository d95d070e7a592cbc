namespace Supa.Insurance;

/// <summary>Sales that fall in a straight line as the premium rises.</summary>
/// <param name="PoliciesIfFree">The number sold at a premium of 0.</param>
/// <param name="LostPerDollar">The number lost for each dollar on the premium.</param>
/// <exception cref="InputException">
/// The number sold is not from 1 to 10 million, or the number lost is not above 0.
/// </exception>
public sealed record DemandCurve(int PoliciesIfFree, double LostPerDollar)
{
    private const int GridSteps = 40;

    // A whole number of policies must not lose one to binary rounding.
    private const double Rounding = 1e-9;

    /// <summary>The number sold at a premium of 0.</summary>
    public int PoliciesIfFree { get; } =
        Guard.InRange(PoliciesIfFree, 1, 10_000_000, "The number of policies sold at no premium");

    /// <summary>The number lost for each dollar on the premium.</summary>
    public double LostPerDollar { get; } = Guard.Positive(LostPerDollar, "The number of policies lost for each dollar");

    /// <summary>
    /// The insurer charging this premium, in dollars, with the whole number of policies that it then sells.
    /// </summary>
    /// <exception cref="InputException">The premium is negative.</exception>
    public GroupLifeInsurer At(double premium, GroupLifeInsurer insurer)
    {
        Guard.NotNull(insurer);
        var demand = PoliciesIfFree - (LostPerDollar * premium);
        return insurer with { Premium = premium, Policies = (int)Math.Max(0, demand + Rounding) };
    }

    /// <summary>
    /// The insurer at the premium with the highest expected profit. It sells nothing if every premium would lose money.
    /// </summary>
    public GroupLifeInsurer MostProfitable(GroupLifeInsurer insurer)
    {
        Guard.NotNull(insurer);

        // A profit share or stop loss bends the parabola, so search a grid and narrow it about the best point.
        var fewest = 0;
        var most = PoliciesIfFree;
        while (true)
        {
            var step = Math.Max(1, (most - fewest) / GridSteps);
            var plans = Enumerable.Sequence(fewest, most, step).Select(policies => Selling(policies, insurer));
            var best = plans.MaxBy(plan => plan.Profit.Mean)!;
            if (step == 1)
            {
                return best;
            }

            fewest = Math.Max(0, best.Policies - step);
            most = Math.Min(PoliciesIfFree, best.Policies + step);
        }
    }

    private GroupLifeInsurer Selling(int policies, GroupLifeInsurer insurer) =>
        insurer with
        {
            Policies = policies,
            Premium = (PoliciesIfFree - policies) / LostPerDollar,
        };
}
