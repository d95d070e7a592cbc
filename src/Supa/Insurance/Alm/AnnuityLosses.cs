using System.Runtime.CompilerServices;
using Supa.Economy;
using Supa.Mortality;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Insurance;

/// <summary>
/// An annuity book's losses by source on one block of paths, as present values in millions of dollars.
/// </summary>
internal sealed class AnnuityLosses(PathBlock block, AnnuityBook book, AnnuityValuation valuation)
{
    private static readonly AnnuityRisk[] Risks = Enum.GetValues<AnnuityRisk>();

    private readonly PathValues[] losses = Array.ConvertAll(Risks, _ => block.NewValues());

    // The year's moves in the long and short rates, less their means: on average the curve rolls to its own forwards.
    private readonly PathValues longShift = block.NewValues();
    private readonly PathValues shortShift = block.NewValues();

    private PathValues this[AnnuityRisk risk] => losses[(int)risk];

    /// <summary>Each path's loss from each source.</summary>
    public static Dictionary<AnnuityRisk, double[]> Simulate(
        AnnuityBook book,
        AnnuityValuation valuation,
        IEconomy economy,
        IMortality mortality,
        RunOptions options
    )
    {
        var meanChanges = Pilot.Means(options, YieldChanges);
        var results = Risks.ToDictionary(risk => risk, _ => options.NewResults());
        BlockRunner.Run(options, SimulateBlock);
        return results;

        IEnumerable<PathValues> YieldChanges(PathBlock block)
        {
            var longChange = block.NewValues();
            var shortChange = block.NewValues();
            Markets.AfterOneYear(block, economy, book.BondIndexDuration).YieldChanges(longChange, shortChange);
            return [longChange, shortChange];
        }

        void SimulateBlock(PathBlock block)
        {
            var markets = Markets.AfterOneYear(block, economy, book.BondIndexDuration);
            var losses = new AnnuityLosses(block, book, valuation);
            losses.ShiftCurve(markets, meanLongChange: meanChanges[0], meanShortChange: meanChanges[1]);
            losses.ValueAssets(markets);
            losses.ValuePayments(new Survivors(block, book, mortality));
            foreach (var risk in Risks)
            {
                block.Store(losses[risk], results[risk]);
            }
        }
    }

    /// <summary>
    /// The gain, as a share of its value, on a payment that has <paramref name="term"/> years left when the year ends.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Revaluation(Lanes longShift, Lanes shortShift, double term) =>
        Exp(BondPricing.Yield(longShift, shortShift, term) * -term) - Lanes.One;

    [MethodImpl(Hot)]
    private void ShiftCurve(Markets markets, double meanLongChange, double meanShortChange)
    {
        markets.YieldChanges(longShift, shortShift);
        var longRate = longShift.Lanes;
        var shortRate = shortShift.Lanes;
        for (var i = 0; i < longRate.Length; i++)
        {
            longRate[i] -= All(meanLongChange);
            shortRate[i] -= All(meanShortChange);
        }
    }

    [MethodImpl(Hot)]
    private void ValueAssets(Markets markets)
    {
        var inShares = book.SharesHeld * valuation.Value;
        var cash = markets.Cash.Lanes;
        var shares = markets.Shares.Lanes;
        var shareLoss = this[AnnuityRisk.Shares].Lanes;
        for (var i = 0; i < shareLoss.Length; i++)
        {
            shareLoss[i] = (cash[i] - shares[i]) / (Lanes.One + cash[i]) * inShares;
        }

        if (book.BondDuration is { } duration)
        {
            ValueBonds(duration);
        }
    }

    [MethodImpl(Hot)]
    private void ValueBonds(double duration)
    {
        var inBonds = (1 - book.SharesHeld) * valuation.Value;
        var longRate = longShift.Lanes;
        var shortRate = shortShift.Lanes;
        var rateLoss = this[AnnuityRisk.InterestRates].Lanes;
        for (var i = 0; i < rateLoss.Length; i++)
        {
            rateLoss[i] -= Revaluation(longRate[i], shortRate[i], duration - 1) * inBonds;
        }
    }

    private void ValuePayments(Survivors survivors)
    {
        for (var year = 0; year < valuation.Survival.Length; year++)
        {
            survivors.AdvanceRates();
            survivors.DrawDeaths();
            ValuePayment(year, survivors);
        }
    }

    // Years count from 0, so a payment's year is also its term once markets have moved.
    [MethodImpl(Hot)]
    private void ValuePayment(int year, Survivors survivors)
    {
        var valueIfAllLive = valuation.ValueIfAllLive[year];
        var expected = valuation.Survival[year];

        // Matching bonds cancel the rate risk on their share of the expected payment. Others are valued by themselves.
        var unmatchedShare = book.BondDuration is null ? book.SharesHeld : 1;
        var unmatchedValue = valueIfAllLive * expected * unmatchedShare;

        var longRate = longShift.Lanes;
        var shortRate = shortShift.Lanes;
        var onTrend = survivors.ExpectedShare.Lanes;
        var numberAlive = survivors.Alive.Lanes;
        var rateLoss = this[AnnuityRisk.InterestRates].Lanes;
        var trendLoss = this[AnnuityRisk.LongevityTrend].Lanes;
        var chanceLoss = this[AnnuityRisk.RandomDeaths].Lanes;
        var interaction = this[AnnuityRisk.Interaction].Lanes;
        for (var i = 0; i < rateLoss.Length; i++)
        {
            var revaluation = Revaluation(longRate[i], shortRate[i], term: year);
            var alive = numberAlive[i] / book.Lives;
            rateLoss[i] += revaluation * unmatchedValue;
            trendLoss[i] += (onTrend[i] - All(expected)) * valueIfAllLive;
            chanceLoss[i] += (alive - onTrend[i]) * valueIfAllLive;
            interaction[i] += (alive - All(expected)) * revaluation * valueIfAllLive;
        }
    }
}
