namespace Supa.Insurance;

/// <summary>Two independent statuses, until the first of them ends or until the last does.</summary>
internal sealed class PairLifetime(Lifetime one, Lifetime other, bool endsAtFirst) : Lifetime
{
    public override int Horizon { get; } =
        endsAtFirst ? Math.Min(one.Horizon, other.Horizon) : Math.Max(one.Horizon, other.Horizon);

    public override int ShortestHorizon => Math.Min(one.ShortestHorizon, other.ShortestHorizon);

    public override IEnumerable<double> Breaks => one.Breaks.Concat(other.Breaks);

    public override bool IsLinearInEachYear => one.IsLinearInEachYear && other.IsLinearInEachYear;

    public override double Survival(double years) =>
        endsAtFirst
            ? one.Survival(years) * other.Survival(years)
            : 1 - ((1 - one.Survival(years)) * (1 - other.Survival(years)));

    public override bool AllCanReach(double years) =>
        Survival(years) > 0 && one.AllCanReach(years) && other.AllCanReach(years);

    public override double Density(double years)
    {
        // A death ends a joint status if the other is alive, and a last-survivor one if not.
        double Ends(Lifetime partner) => endsAtFirst ? partner.Survival(years) : 1 - partner.Survival(years);
        return (one.Density(years) * Ends(other)) + (other.Density(years) * Ends(one));
    }

    public override Lifetime After(double years) => new PairLifetime(one.After(years), other.After(years), endsAtFirst);
}
