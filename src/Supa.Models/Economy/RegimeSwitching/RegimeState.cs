namespace Supa.Economy;

/// <summary>Where a <see cref="RegimeSwitchingModel"/> starts.</summary>
/// <param name="Inflation">The last quarter's log inflation, at a yearly rate.</param>
/// <param name="LongRate">The ten-year bond yield, as a decimal.</param>
public sealed record RegimeState(double Inflation, double LongRate)
{
    /// <summary>
    /// The chance that the last quarter was turbulent, or null for the long-run share of such quarters.
    /// </summary>
    public double? TurbulentProbability { get; init; }

    /// <summary>The four variables in the last quarter, or null for their long-run means.</summary>
    public IReadOnlyList<double>? LastQuarter
    {
        get;
        init => field = value is null ? null : Frozen.List(value);
    }

    internal RegimeState Checked()
    {
        Guard.Rate(Inflation, -0.5, 1, "The starting rate of inflation");
        Guard.Rate(LongRate, 1e-6, 1, "The starting ten-year yield");
        Guard.Fraction(TurbulentProbability ?? 0, "The chance of starting in the turbulent regime");
        Guard.Require(
            LastQuarter is null || (LastQuarter.Count == RegimeVariable.Count && LastQuarter.All(double.IsFinite)),
            $"The last quarter is not four finite numbers. Give one for each of the model's variables."
        );
        return this;
    }
}
