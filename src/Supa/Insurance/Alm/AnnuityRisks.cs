using System.Runtime.CompilerServices;
using Supa.Economy;
using Supa.Finance;
using Supa.Mortality;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Insurance;

/// <summary>Simulates an annuity book's losses by source, as present values in millions of dollars.</summary>
internal sealed class AnnuityRisks
{
    public const int OldestAge = 130;

    private readonly IEconomy economy;
    private readonly IMortality mortality;

    // By year from the first: the expected share alive, and the present value of paying every life.
    private readonly double[] expected;
    private readonly double[] weights;

    // The economy's average moves of the long and short rates. They are taken out, so that on average the curve rolls to its own forwards.
    private readonly double[] drift;

    public AnnuityRisks(AnnuityBook book, IDiscount curve, IEconomy economy, IMortality mortality, RunOptions options)
    {
        options.Validate();
        economy.Require("The annuity book", Markets.Needs(economy));
        (Book, Options, this.economy, this.mortality) = (book, options, economy, mortality);
        Warnings = [.. economy.Warnings, .. mortality.Warnings, .. curve.Warnings];
        var survival = Pilot.Means(options, Survival);
        Guard.Require(survival[0] > 0, $"Under {mortality.Name}, nobody aged {book.Age} lives to the first payment. Use a younger age.");
        Guard.Require(survival[^1] < 1e-6, $"Under {mortality.Name}, some annuitants outlive age {OldestAge}. Use mortality that closes by then.");
        expected = [.. survival.TakeWhile(share => share > 0)];
        weights = [.. expected.Select((_, i) => book.Lives * book.Payment / 1e6 * Math.Pow(1 + book.Escalation, i) * Guard.Positive(curve.Discount(i + 1), Invariant($"The curve's discount factor at {i + 1} years")))];
        Value = expected.Zip(weights, (share, weight) => share * weight).Sum();
        Duration = expected.Select((share, i) => (i + 1) * share * weights[i]).Sum() / Value;
        drift = Pilot.Means(options, block => MoveMarkets(block).YieldChanges);
    }

    private AnnuityBook Book { get; }

    private RunOptions Options { get; }

    public double Value { get; }

    public double Duration { get; }

    public string Note => $"{economy.Name} economy and {mortality.Name}; {Options}; ± is one Monte Carlo standard error.";

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Each path's loss, for each <see cref="AnnuityRisk"/> in order.</summary>
    public double[][] Simulate()
    {
        var results = Array.ConvertAll(Enum.GetValues<AnnuityRisk>(), _ => Options.NewResults());
        BlockRunner.Run(Options, block =>
        {
            var losses = Array.ConvertAll(results, _ => block.NewValues());
            var (markets, shifts) = MoveMarkets(block);
            ValueAssets(markets, shifts, losses);
            var survivors = Cohort(block);
            for (var year = 0; year < expected.Length; year++)
            {
                survivors.AdvanceRates();
                survivors.DrawDeaths();
                ValuePayment(year, survivors, shifts, losses);
            }

            for (var risk = 0; risk < results.Length; risk++)
            {
                block.Store(losses[risk], results[risk]);
            }
        });
        return results;
    }

    private Survivors Cohort(PathBlock block) => new(block, mortality.Start(block, Book.Age, Book.Year), Book.Lives);

    private IEnumerable<PathValues> Survival(PathBlock block)
    {
        var survivors = Cohort(block);
        for (var age = Book.Age; age < OldestAge; age++)
        {
            survivors.AdvanceRates();
            yield return survivors.ExpectedShare;
        }
    }

    private (Markets Markets, PathValues[] YieldChanges) MoveMarkets(PathBlock block)
    {
        var markets = new Markets(block, economy, Book.BondIndexDuration);
        PathValues[] changes = [block.NewValues(), block.NewValues()];
        markets.Advance();
        markets.YieldChanges(changes[0], changes[1]);
        return (markets, changes);
    }

    /// <summary>The gain, as a share of its value, on a payment that has <paramref name="term"/> years left when the year ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes Revaluation(PathValues[] shifts, int i, double term) =>
        Exp(BondPricing.Yield(shifts[0].Lanes[i] - All(drift[0]), shifts[1].Lanes[i] - All(drift[1]), term) * -term) - Lanes.One;

    [MethodImpl(Hot)]
    private void ValueAssets(Markets markets, PathValues[] shifts, PathValues[] losses)
    {
        Span<Lanes> shares = losses[(int)AnnuityRisk.Shares].Lanes, rates = losses[(int)AnnuityRisk.InterestRates].Lanes;
        for (var i = 0; i < shares.Length; i++)
        {
            shares[i] = (markets.Cash.Lanes[i] - markets.Shares.Lanes[i]) / (Lanes.One + markets.Cash.Lanes[i]) * (Book.SharesHeld * Value);
            rates[i] = Book.BondDuration is { } duration ? Revaluation(shifts, i, duration - 1) * ((Book.SharesHeld - 1) * Value) : Lanes.Zero;
        }
    }

    [MethodImpl(Hot)]
    private void ValuePayment(int year, Survivors survivors, PathValues[] shifts, PathValues[] losses)
    {
        var (weight, mean, unmatched) = (weights[year], expected[year], Book.BondDuration is null ? Book.SharesHeld : 1);
        Span<Lanes> rates = losses[(int)AnnuityRisk.InterestRates].Lanes, trend = losses[(int)AnnuityRisk.LongevityTrend].Lanes;
        Span<Lanes> chance = losses[(int)AnnuityRisk.RandomDeaths].Lanes, both = losses[(int)AnnuityRisk.Interaction].Lanes;
        for (var i = 0; i < rates.Length; i++)
        {
            Lanes gain = Revaluation(shifts, i, year), onTrend = survivors.ExpectedShare.Lanes[i], alive = survivors.Alive.Lanes[i] / Book.Lives;
            rates[i] += gain * (weight * mean * unmatched);
            trend[i] += (onTrend - All(mean)) * weight;
            chance[i] += (alive - onTrend) * weight;
            both[i] += (alive - All(mean)) * gain * weight;
        }
    }
}
