namespace Supa.Insurance;

/// <summary>Sales that fall in a straight line as the premium rises.</summary>
/// <param name="PoliciesIfFree">The number sold at a premium of 0.</param>
/// <param name="LostPerDollar">The number lost for each dollar on the premium.</param>
public sealed record DemandCurve(int PoliciesIfFree, double LostPerDollar)
{
    private const int GridSteps = 40;

    /// <summary>The number sold at a premium of 0.</summary>
    public int PoliciesIfFree { get; } = Guard.InRange(PoliciesIfFree, 1, 10_000_000, "The number of policies sold at no premium");

    /// <summary>The number lost for each dollar on the premium.</summary>
    public double LostPerDollar { get; } = Guard.Positive(LostPerDollar, "The number of policies lost for each dollar");

    /// <summary>The insurer charging this premium, with the whole number of policies that it then sells.</summary>
    public GroupLifeInsurer At(double premium, GroupLifeInsurer insurer) =>
        insurer with { Premium = premium, Policies = (int)Math.Max(0, PoliciesIfFree - (LostPerDollar * premium) + 1e-9) };

    /// <summary>The insurer at the premium with the highest expected profit. It sells nothing if every premium would lose money.</summary>
    public GroupLifeInsurer MostProfitable(GroupLifeInsurer insurer)
    {
        GroupLifeInsurer Selling(int policies) => insurer with { Policies = policies, Premium = (PoliciesIfFree - policies) / LostPerDollar };

        // A profit share or stop loss bends the parabola, so search a grid and narrow it about the best point.
        var (fewest, most) = (0, PoliciesIfFree);
        while (true)
        {
            var step = Math.Max(1, (most - fewest) / GridSteps);
            var best = Enumerable.Range(0, ((most - fewest) / step) + 1).Select(i => Selling(fewest + (i * step))).MaxBy(plan => plan.Profit.Mean)!;
            if (step == 1)
            {
                return best;
            }

            (fewest, most) = (Math.Max(0, best.Policies - step), Math.Min(PoliciesIfFree, best.Policies + step));
        }
    }
}
