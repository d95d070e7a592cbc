using Supa.Finance;

namespace Supa.Insurance;

/// <summary>Regular payments while a life lasts. By default 1 a year, in arrears, for life.</summary>
/// <example><code>new LifeAnnuity { Amount = 30_000, Timing = Timing.Advance, PaymentsPerYear = 12, Indexation = 0.025 }.Value(life, rate)</code></example>
public sealed record LifeAnnuity : LifePolicy
{
    /// <summary>The total paid in the first year of payment.</summary>
    public double Amount { get; init => field = Guard.NotNegative(value, "The annuity's amount"); } = 1;

    /// <summary>Whether each instalment falls at the end or the start of its period.</summary>
    public Timing Timing { get; init; }

    /// <summary>The number of instalments a year: 12 for a monthly annuity.</summary>
    public int PaymentsPerYear { get; init => field = Guard.InRange(value, 1, 366, "The number of payments a year"); } = 1;

    /// <summary>The most years of payment, or null for life.</summary>
    public int? Years { get; init => field = value is { } years ? Span(years, "The annuity's term") : null; }

    /// <summary>The years before the first year of payment begins. Nothing is paid if the life ends in them.</summary>
    public int DeferredYears { get; init => field = Span(value, "The deferral"); }

    /// <summary>The first years of payment, which are paid even if the life ends in them.</summary>
    public int GuaranteedYears { get; init => field = Span(value, "The guarantee"); }

    private protected override int? CoverYears => DeferredYears + Years;

    /// <summary>The rise at the start of each year of payment after the first.</summary>
    public double Indexation { get; init => field = Guard.Rate(value, -1, 1, "The indexation rate"); }

    /// <inheritdoc/>
    public override CashFlows Benefits(Life life)
    {
        Guard.Require(!(GuaranteedYears > Years), $"The guarantee of {GuaranteedYears} years is longer than the annuity's {Years}. Shorten the guarantee.");
        var years = Math.Min(Years ?? int.MaxValue, Math.Max(life.Horizon - DeferredYears, GuaranteedYears));
        var instalments = CashFlows.Growing(Amount, Indexation, years, Timing, PaymentsPerYear).DeferredBy(DeferredYears)
            .Select((flow, k) => flow with { Probability = life.Survival(k < GuaranteedYears * PaymentsPerYear ? DeferredYears : flow.Term) });
        return CashFlows.Of(instalments.Where(flow => flow.Probability > 0)).WithWarnings(life.Warnings);
    }

    private static int Span(int years, string name) => Guard.InRange(years, 0, Ages.Limit + 1, $"{name}, in years,");
}
