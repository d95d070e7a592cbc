using Supa.Finance;

namespace Supa.Insurance;

/// <summary>
/// A sum in dollars, paid at the end of the year of death, or on surviving a term, or on whichever comes first.
/// </summary>
/// <example><code>LifeInsurance.Term(500_000, years: 20).Premium(life, rate, years: 20)</code></example>
public sealed record LifeInsurance : LifePolicy
{
    private LifeInsurance(double onDeath, double onSurvival, int? years)
    {
        DeathBenefit = Guard.NotNegative(onDeath, "The sum insured");
        SurvivalBenefit = Guard.NotNegative(onSurvival, "The sum insured");
        Years = years is { } term ? Guard.InRange(term, 1, LongestTerm, "The policy's term, in years,") : null;
    }

    /// <summary>What is paid for a death within the term.</summary>
    public double DeathBenefit { get; }

    /// <summary>What is paid on surviving the term.</summary>
    public double SurvivalBenefit { get; }

    /// <summary>The term, or null for the whole of life.</summary>
    public int? Years { get; }

    private protected override int? CoverYears => Years;

    /// <summary>Pays on death, whenever it comes.</summary>
    /// <exception cref="InputException">The sum is negative.</exception>
    public static LifeInsurance WholeLife(double sumInsured = 1) => new(sumInsured, onSurvival: 0, years: null);

    /// <summary>Pays on death within the term.</summary>
    /// <exception cref="InputException">The sum is negative, or the years are not from 1 to 131.</exception>
    public static LifeInsurance Term(double sumInsured, int years) => new(sumInsured, onSurvival: 0, years);

    /// <summary>Pays on death within the term, or else at its end.</summary>
    /// <inheritdoc cref="Term" path="/exception"/>
    public static LifeInsurance Endowment(double sumInsured, int years) => new(sumInsured, sumInsured, years);

    /// <summary>Pays only on surviving the term.</summary>
    /// <inheritdoc cref="Term" path="/exception"/>
    public static LifeInsurance PureEndowment(double sumInsured, int years) => new(onDeath: 0, sumInsured, years);

    /// <inheritdoc/>
    public override CashFlows Benefits(Life life)
    {
        Guard.NotNull(life);
        var years = Math.Min(Years ?? int.MaxValue, life.Horizon);
        var onDeath = Enumerable
            .Range(1, years)
            .Select(year => new CashFlow(year, DeathBenefit, life.Death(after: year - 1)));
        var onSurvival = new CashFlow(years, SurvivalBenefit, life.Survival(years));
        var possible = onDeath.Append(onSurvival).Where(flow => flow.Amount > 0 && flow.Probability > 0);
        return CashFlows.Of(possible).WithWarnings(life.Warnings);
    }

    /// <summary>The standard deviation of the benefit's present value, Z, for one policy: √(E[Z²] − E[Z]²).</summary>
    public double StandardDeviation(Life life, IDiscount discount)
    {
        var mean = Value(life, discount);

        // At most one benefit is ever paid, so the second moment needs no cross terms.
        var secondMoment = Benefits(life).Sum(flow => flow.Probability * Math.Pow(ValueIfPaid(flow), 2));
        return Math.Sqrt(Math.Max(0, secondMoment - Math.Pow(mean, 2)));

        double ValueIfPaid(CashFlow flow) => flow.Amount * discount.Discount(flow.Term);
    }

    /// <summary>
    /// The net premium reserve after some years, just before that year's premium, with level yearly premiums for the
    /// whole term.
    /// </summary>
    /// <remarks>
    /// The value of the benefits still to come, less that of the premiums, for lives that are all still alive.
    /// </remarks>
    /// <exception cref="InputException">The years are negative, or beyond the term or the life.</exception>
    public double Reserve(Life life, InterestRate rate, int afterYears)
    {
        Guard.NotNull(life);
        Guard.NotNull(rate);
        Guard.InRange(afterYears, 0, Years ?? Ages.Limit, "The number of years in force");
        if (afterYears == Years)
        {
            return SurvivalBenefit;
        }

        var older = life.After(afterYears);
        var yearsLeft = Years - afterYears;
        var benefits = new LifeInsurance(DeathBenefit, SurvivalBenefit, yearsLeft);
        var premiums = new LifeAnnuity
        {
            Amount = Premium(life, rate, Years),
            Timing = Timing.Advance,
            Years = yearsLeft,
        };
        return benefits.Value(older, rate) - premiums.Value(older, rate);
    }
}
