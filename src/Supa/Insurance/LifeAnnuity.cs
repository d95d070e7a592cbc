using Supa.Finance;

namespace Supa.Insurance;

/// <summary>Regular payments while a life lasts. By default 1 a year, in arrears, for life.</summary>
/// <example><code>
/// new LifeAnnuity { Amount = 30_000, Timing = Timing.Advance, PaymentsPerYear = 12 }.Value(life, rate)
/// </code></example>
public sealed record LifeAnnuity : LifePolicy
{
    /// <summary>The total paid in the first year of payment, in dollars.</summary>
    /// <exception cref="InputException">It is negative.</exception>
    public double Amount
    {
        get;
        init => field = Guard.NotNegative(value, "The annuity's amount");
    } = 1;

    /// <summary>Whether each instalment falls at the end or the start of its period.</summary>
    public Timing Timing { get; init; }

    /// <summary>The number of instalments a year: 12 for a monthly annuity.</summary>
    /// <exception cref="InputException">It is not from 1 to 366.</exception>
    public int PaymentsPerYear
    {
        get;
        init => field = Guard.InRange(value, 1, 366, "The number of payments a year");
    } = 1;

    /// <summary>The most years of payment, or null for life.</summary>
    /// <exception cref="InputException">It is not from 0 to 131.</exception>
    public int? Years
    {
        get;
        init => field = value is { } years ? CheckedYears(years, "The annuity's term") : null;
    }

    /// <summary>The years before the first year of payment begins. Nothing is paid if the life ends in them.</summary>
    /// <exception cref="InputException">It is not from 0 to 131.</exception>
    public int DeferredYears
    {
        get;
        init => field = CheckedYears(value, "The deferral");
    }

    /// <summary>The first years of payment, which are paid even if the life ends in them.</summary>
    /// <exception cref="InputException">It is not from 0 to 131.</exception>
    public int GuaranteedYears
    {
        get;
        init => field = CheckedYears(value, "The guarantee");
    }

    /// <summary>The rise at the start of each year of payment after the first, as a decimal.</summary>
    /// <exception cref="InputException">It is not from −1 to 1.</exception>
    public double Indexation
    {
        get;
        init => field = Guard.Rate(value, -1, 1, "The indexation rate");
    }

    private protected override int? CoverYears => DeferredYears + Years;

    /// <inheritdoc/>
    /// <exception cref="InputException">The guarantee is longer than the annuity.</exception>
    public override CashFlows Benefits(Life life)
    {
        Guard.NotNull(life);
        var term = Years ?? int.MaxValue;
        Guard.Require(
            GuaranteedYears <= term,
            $"The guarantee of {GuaranteedYears} years is longer than the annuity's {Years}. Shorten the guarantee."
        );

        var payableYears = Math.Max(life.Horizon - DeferredYears, GuaranteedYears);
        var instalments = CashFlows
            .Growing(Amount, Indexation, Math.Min(term, payableYears), Timing, PaymentsPerYear)
            .DeferredBy(DeferredYears);
        var possible = instalments.Select(WithChance).Where(flow => flow.Probability > 0);
        return CashFlows.Of(possible).WithWarnings(life.Warnings);

        CashFlow WithChance(CashFlow instalment, int index)
        {
            var isGuaranteed = index < GuaranteedYears * PaymentsPerYear;
            var mustSurvive = isGuaranteed ? DeferredYears : instalment.Term;
            return instalment with { Probability = life.Survival(mustSurvive) };
        }
    }

    private static int CheckedYears(int years, string name) =>
        Guard.InRange(years, 0, LongestTerm, $"{name}, in years,");
}
