using Supa.Finance;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>
/// A policy with its premiums and expenses. Premiums are level, and are paid in advance while the life lasts.
/// </summary>
/// <param name="Policy">The benefits.</param>
/// <example><code>
/// new LifeContract(LifeInsurance.Term(500_000, 20)) { PremiumsPerYear = 12 }.PolicyValue(life, rate, 10.25)
/// </code></example>
public sealed record LifeContract(LifePolicy Policy)
{
    /// <summary>The benefits.</summary>
    public LifePolicy Policy
    {
        get;
        init => field = Guard.NotNull(value);
    } = Guard.NotNull(Policy);

    /// <summary>
    /// The most years for which premiums are paid: 1 for a single premium. Null is the whole of an insurance's cover,
    /// and an annuity's deferral, or a single premium if it has none.
    /// </summary>
    /// <exception cref="InputException">It is not from 1 to 131.</exception>
    public int? PremiumYears
    {
        get;
        init => field = value is { } years ? CheckedYears(years) : null;
    }

    /// <summary>The number of instalments a year.</summary>
    /// <exception cref="InputException">It is not from 1 to 366.</exception>
    public int PremiumsPerYear
    {
        get;
        init => field = Guard.InRange(value, 1, 366, "The number of payments a year");
    } = 1;

    /// <summary>Whether premiums flow continuously, in place of instalments.</summary>
    public bool ContinuousPremiums { get; init; }

    /// <summary>The insurer's expenses. Without them, premiums and policy values are net.</summary>
    public PolicyExpenses Expenses
    {
        get;
        init => field = Guard.NotNull(value);
    } = new();

    /// <summary>
    /// The premium a year that is charged, in dollars, or null for <see cref="Premium"/> on the basis of each
    /// valuation. Set it to value a policy on another basis than it was priced on.
    /// </summary>
    /// <exception cref="InputException">It is negative.</exception>
    public double? ChargedPremium
    {
        get;
        init => field = value is { } premium ? Guard.NotNegative(premium, "The premium") : null;
    }

    /// <summary>Whether even an annuity's premiums run for the whole cover, unless years are given.</summary>
    internal bool PaysThroughout { get; init; }

    private int? UsualPremiumYears =>
        Policy is LifeAnnuity annuity && !PaysThroughout ? Math.Max(1, annuity.DeferredYears) : Policy.CoverYears;

    private LifeAnnuity OneAYear
    {
        get
        {
            var cover = Policy.CoverYears;
            Guard.Require(
                !(PremiumYears > cover),
                $"Premiums for {PremiumYears} years would outlast the policy's {cover}. "
                    + $"Pay them for {cover} years or fewer."
            );
            return new()
            {
                Timing = Timing.Advance,
                Years = (PremiumYears ?? UsualPremiumYears) is { } years ? CheckedYears(years) : null,
                PaymentsPerYear = PremiumsPerYear,
                PaidContinuously = ContinuousPremiums,
            };
        }
    }

    private LifeAnnuity OneInFirstYear => OneAYear with { Years = 1 };

    /// <summary>The premium a year whose expected present value meets benefits and expenses.</summary>
    /// <remarks>
    /// (benefits + claim expenses + initial expense + yearly expense × ä) / (ä (1 − share) − ä₁ × extra first share),
    /// where ä is the value of 1 a year paid as the premiums are, and ä₁ that of its first year.
    /// </remarks>
    /// <exception cref="InputException">
    /// Premiums would outlast the cover, or expenses would take all of them.
    /// </exception>
    public double Premium(Life life, IDiscount discount)
    {
        Guard.NotNull(life);
        Guard.NotNull(discount);
        var annuityDue = OneAYear.Value(life, discount);
        var renewalExpenses = Expenses.PerYear * annuityDue;
        var outgo = Claims(life).PresentValue(discount) + Expenses.Initial + renewalExpenses;
        var firstYearExtra = Expenses.ExtraFirstShare * OneInFirstYear.Value(life, discount);
        var keptOfOneAYear = (annuityDue * (1 - Expenses.ShareOfPremium)) - firstYearExtra;
        Guard.Require(
            keptOfOneAYear > 0,
            $"Expenses take all of the premiums' value, so no premium can meet the benefits. "
                + $"Lower ShareOfFirstPremium, or pay premiums for longer."
        );
        return outgo / keptOfOneAYear;
    }

    /// <summary>
    /// The policy value, ₜV, at any time: the expected value then of benefits and expenses, less that of premiums. It
    /// is taken just before anything that falls due then, for lives that are all still alive, and may be negative.
    /// </summary>
    /// <remarks>On a curve, a payment at s is discounted to t by v(s) / v(t), which is today's forward rate.</remarks>
    /// <exception cref="InputException">The years are negative, or beyond the cover or the life.</exception>
    public double PolicyValue(Life life, IDiscount discount, double afterYears)
    {
        Guard.NotNull(life);
        Guard.NotNull(discount);
        Guard.InRange(afterYears, 0, Policy.CoverYears ?? life.Horizon, "The number of years in force");
        var premium = ChargedPremium ?? Premium(life, discount);
        var toCome = NetOutgo(life.GivenAliveAfter(afterYears), premium)
            .Where(flow => flow.Term >= afterYears - Lifetime.Moment);
        return CashFlows.Of(toCome).ValueAt(afterYears, discount);
    }

    /// <summary>The policy value at each whole year that the cover and all the lives can reach.</summary>
    /// <inheritdoc cref="Premium" path="/exception"/>
    public Table PolicyValues(Life life, IDiscount discount) =>
        ContingencyTables.PolicyValues(this, Guard.NotNull(life), Guard.NotNull(discount));

    /// <summary>
    /// The insurer's loss on one policy, L₀, on simulated lifetimes: the present value of benefits and expenses, less
    /// that of premiums. Its mean is the policy value at 0.
    /// </summary>
    /// <exception cref="InputException">There are not 1 to 50 million paths, or there is no premium.</exception>
    public Distribution SimulateLoss(Life life, IDiscount discount, int paths = 10_000, int seed = 1)
    {
        Guard.NotNull(life);
        Guard.NotNull(discount);
        var premium = ChargedPremium ?? Premium(life, discount);
        var claims = Policy.PresentValueOnExit(life, discount, Expenses.PerClaim);
        var oneAYear = OneAYear.PresentValueOnExit(life, discount, perClaim: 0);
        var oneInFirstYear = OneInFirstYear.PresentValueOnExit(life, discount, perClaim: 0);

        double Loss(Exit exit)
        {
            var firstYearExtra = premium * Expenses.ExtraFirstShare * oneInFirstYear(exit);
            return claims(exit) + Expenses.Initial + firstYearExtra - (KeptAYear(premium) * oneAYear(exit));
        }

        Setting[] settings = [.. Setting.Of("Contract", this), new("Premium", premium)];
        var simulation = new LifeSimulation(life, new(paths, seed)) { Discount = discount, Settings = settings };
        return simulation.Of("Present value of the insurer's loss", Formats.Cents, Loss);
    }

    private static int CheckedYears(int years) =>
        Guard.InRange(years, 1, LifePolicy.LongestTerm, "The number of years of premiums");

    private double KeptAYear(double premium) => (premium * (1 - Expenses.ShareOfPremium)) - Expenses.PerYear;

    private CashFlows Claims(Life life) => Policy.BenefitsWithExpense(life, Expenses.PerClaim);

    private CashFlows NetOutgo(Life life, double premium)
    {
        var atSale = CashFlows.Of(new CashFlow(0, Expenses.Initial));
        var firstYearExtra = OneInFirstYear.Benefits(life) * (premium * Expenses.ExtraFirstShare);
        var kept = OneAYear.Benefits(life) * KeptAYear(premium);
        return Claims(life) + atSale + firstYearExtra - kept;
    }
}
