using Supa.Economy;
using Supa.Finance;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>
/// A closed book of like life annuities, paid yearly in arrears, whose assets equal its best-estimate value.
/// </summary>
public sealed record AnnuityBook
{
    /// <summary>The number of annuitants.</summary>
    /// <exception cref="InputException">It is not from 1 to 100 million.</exception>
    public int Lives
    {
        get;
        init => field = Guard.InRange(value, 1, 100_000_000, "The number of annuitants");
    } = 10_000;

    /// <summary>Their exact age at the valuation.</summary>
    /// <exception cref="InputException">It is not from 0 to 129.</exception>
    public int Age
    {
        get;
        init => field = Guard.InRange(value, 0, Ages.Limit - 1, "The annuitants' age");
    } = 65;

    /// <summary>The calendar year of the valuation, for mortality that improves.</summary>
    /// <exception cref="InputException">It is not from 1 to 9999.</exception>
    public required int Year
    {
        get;
        init => field = Guard.InRange(value, 1, 9999, "The valuation year");
    }

    /// <summary>Each annuitant's first payment, in dollars, due in a year.</summary>
    /// <exception cref="InputException">It is not above 0.</exception>
    public double Payment
    {
        get;
        init => field = Guard.Positive(value, "The yearly payment");
    } = 20_000;

    /// <summary>The fixed yearly rise in payments, as a decimal.</summary>
    /// <exception cref="InputException">It is not from −0.2 to 0.2.</exception>
    public double Escalation
    {
        get;
        init => field = Guard.Rate(value, -0.2, 0.2, "The yearly rise in payments");
    }

    /// <summary>The share of the assets that is in Australian shares. The rest is in bonds.</summary>
    /// <exception cref="InputException">It is not from 0 to 1.</exception>
    public double SharesHeld
    {
        get;
        init => field = Guard.Fraction(value, "The share of assets in shares");
    } = 0.1;

    /// <summary>
    /// The bonds' duration in years, or null for bonds whose payments follow the expected annuity payments.
    /// </summary>
    /// <exception cref="InputException">It is not from 1 to 50.</exception>
    public double? BondDuration
    {
        get;
        init => field = value is { } years ? Markets.CheckedDuration(years, "The bonds' duration") : null;
    }

    /// <inheritdoc cref="Insurer.BondIndexDuration"/>
    public double BondIndexDuration
    {
        get;
        init => field = Markets.CheckedIndexDuration(value);
    } = 5;

    /// <summary>
    /// Values the book on a curve, and simulates one year of markets together with mortality until the last death.
    /// </summary>
    /// <exception cref="InputException">
    /// The economy lacks a series that is needed, nobody lives to the first payment, some outlive age 130, or a
    /// discount factor is not above 0.
    /// </exception>
    public AnnuityBookOutcome Simulate(
        IDiscount curve,
        IEconomy economy,
        IMortality mortality,
        int paths = 100_000,
        int seed = 1
    ) => Simulate(curve, economy, mortality, new RunOptions(paths, seed));

    /// <summary>The same, with control over threads, progress and cancellation.</summary>
    /// <inheritdoc cref="Simulate(IDiscount, IEconomy, IMortality, int, int)" path="/exception"/>
    public AnnuityBookOutcome Simulate(IDiscount curve, IEconomy economy, IMortality mortality, RunOptions options)
    {
        Guard.NotNull(curve);
        Guard.NotNull(economy);
        Guard.NotNull(mortality);
        Guard.NotNull(options).Validate();
        economy.Require("The annuity book", Markets.Needs(economy));
        return new(this, curve, economy, mortality, options);
    }
}
