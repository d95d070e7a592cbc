using Supa.Mortality;
using Supa.Retirement;
using Supa.Tables;
using static Supa.Papers.TreasuryStudy;

namespace Supa.Papers;

/// <summary>
/// Section 6: a retiree's spending target and share in growth assets. Spending is the real yearly average.
/// </summary>
internal sealed class TreasuryRetireeRows(TreasuryStudy study, LedgerBuilder ledger)
{
    private const double ChartGShare = 0.6;
    private const double LowTarget = 30_000;
    private const double HighTarget = 50_000;

    // Spending within a dollar of a target meets it.
    private const double Dollar = 1;

    private static readonly double[] UpToThe75th = [0.1, 0.25, 0.5, 0.75];

    private double Target => study.Assumptions.SpendingTarget;

    public void Answer()
    {
        double[] targets = [LowTarget, Target, HighTarget];
        study.RunRetirees(from share in GrowthShares from target in targets select (share, target));
        ChartG();
        OtherMixes();
        ChartH();
        ChartI();
    }

    private void ChartG()
    {
        Finding("g.low_target", Spending(ChartGShare, LowTarget, level: 0.1) > LowTarget + Dollar);
        Finding("g.high_target", Spending(ChartGShare, HighTarget, level: 0.9) < HighTarget - Dollar);
        Finding("g.best", UpToThe75th.All(level => TargetIsBest(ChartGShare, level)));
        Finding("g.except", Spending(ChartGShare, HighTarget, level: 0.9) > Spending(ChartGShare, Target, level: 0.9));

        var median = study.Retiree(ChartGShare).Real.AverageSpending.Median;
        ledger.Simulated(
            "g.median",
            median,
            Basis.Inferred,
            "It is the target itself whenever the median run meets that target."
        );
    }

    private void OtherMixes()
    {
        static IEnumerable<double> LevelsClaimed(double share) => share < 0.8 ? UpToThe75th : UpToThe75th.SkipLast(1);
        var isAlwaysBest = GrowthShares.All(share => LevelsClaimed(share).All(level => TargetIsBest(share, level)));
        Finding(
            "g.all_mixes",
            isAlwaysBest,
            "Tested at the 10th to 75th percentiles, leaving out the 75th from 80% growth."
        );
    }

    private void ChartH()
    {
        double YearsOfRuin(double share) => study.Retiree(share).YearsInRuin.Mean.Value;
        Finding("h.u_shape", YearsOfRuin(0.2) > YearsOfRuin(0.6) && YearsOfRuin(1) > YearsOfRuin(0.6));
        Finding("h.best", GrowthShares.MinBy(YearsOfRuin) == 0.6);

        double MeanSpending(double share) => study.Retiree(share).Real.AverageSpending.Mean.Value;
        Finding("h.rises", GrowthShares.Select(MeanSpending).AlwaysRises());
        Finding("h.above_target", MeanSpending(1) > Target);
    }

    private void ChartI()
    {
        double TenthPercentile(double share) => Spending(share, Target, level: 0.1);
        var ranked = GrowthShares.OrderByDescending(TenthPercentile).ToArray();
        var lead = Formats.Apply(TenthPercentile(ranked[0]) - TenthPercentile(ranked[1]), Formats.Dollars);
        Finding("i.p10", ranked[0] == 0.4, Invariant($"It leads {ranked[1]:0%} growth by {lead} a year."));

        var holds = OnlyTheLowestFallsShort(share => study.Retiree(share));
        ledger.Finding("i.medians", holds, Basis.Inferred, cause: TryAWoman());

        var bequests = GrowthShares.Select(share => study.Retiree(share).Real.Bequest.Mean.Value);
        Finding("i.bequests", bequests.AlwaysRises());
    }

    private bool OnlyTheLowestFallsShort(Func<double, Outcome> retiree)
    {
        bool MedianMeetsTarget(double share) => retiree(share).Real.AverageSpending.Median.Value > Target - Dollar;
        return GrowthShares.Where(MedianMeetsTarget).SequenceEqual(GrowthShares.Skip(1));
    }

    // The paper gives this retiree no sex. A woman's longer life expectancy makes less of her drawdown exempt from the
    // income test.
    private Cause TryAWoman()
    {
        Household Woman(double share)
        {
            var household = study.RetireeHousehold(share);
            return household with { Member = household.Member with { Sex = Sex.Female } };
        }

        var outcomes = Projection.RunAll(
            GrowthShares.Select(Woman),
            study.Economy,
            mortality: null,
            study.TrialOptions
        );
        var women = GrowthShares.Zip(outcomes).ToDictionary();
        var forAMan = NoteText.Percent(study.Retiree(0.2).RuinProbability.Value);
        var forAWoman = NoteText.Percent(women[0.2].RuinProbability.Value);
        return Cause
            .Tried(OnlyTheLowestFallsShort(share => women[share]), "taking the retiree to be a woman")
            .And($"At 20% growth {forAWoman} of her runs fall short, against {forAMan} of a man's.");
    }

    private double Spending(double share, double target, double level) =>
        study.Retiree(share, target).Real.AverageSpending.Quantile(level).Value;

    private bool TargetIsBest(double share, double level)
    {
        var bestRival = Math.Max(Spending(share, LowTarget, level), Spending(share, HighTarget, level));
        return Spending(share, Target, level) >= bestRival;
    }

    private void Finding(string key, bool holds, string note = "") => ledger.Finding(key, holds, Basis.Inferred, note);
}
