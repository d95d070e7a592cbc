using Supa.Data;
using Supa.Retirement;
using Supa.Review;

namespace Supa.Benchmarks;

/// <summary>The kit against itself: what sharing scenarios and mirroring paths each save.</summary>
internal static class Variants
{
    private const int Count = 20;

    public static void Shared(Session session)
    {
        var (_, economy, mortality, _, _) = Scenario.Default;
        var paths = session.IsSmoke ? 512 : 20_000;
        double[] withdrawals = [.. Enumerable.Range(0, Count).Select(step => 30_000.0 + (1_000 * step))];
        static Household Drawing(double amount) => Member.Graduate with { Withdrawal = amount };
        Estimate Alone(double amount) => Projection.Run(Drawing(amount), economy, mortality, paths).RuinProbability;
        Estimate[] Together() =>
            [
                .. Projection
                    .RunAll(withdrawals.Select(Drawing), economy, mortality, paths)
                    .Select(one => one.RuinProbability),
            ];
        Estimate[] Swept()
        {
            var sweep = Sensitivity.Sweep("Withdrawal", withdrawals, "Ruin", Alone);
            return Array.ConvertAll(withdrawals, amount => sweep.At(amount));
        }

        var apart = session.Time(() => Array.ConvertAll(withdrawals, Alone));
        var together = session.Time(Together);
        var swept = session.Time(Swept);

        var peer = Invariant($"{Count} runs");
        session.Race(Invariant($"{Count} variants of {paths:N0} paths"), peer, together.Seconds, apart.Seconds, 2.5);
        session.Race("  through a sweep's function", peer, swept.Seconds, apart.Seconds, 2.5);
        var differing = apart
            .Result.Zip(together.Result, swept.Result)
            .Count(one => one.First != one.Second || one.First != one.Third);
        session.Agree("Variants whose bits differ from a run alone", differing, limit: 0);
    }

    /// <summary>
    /// An error falls as one over the root of the paths, so its square times the time is a fixed cost.
    /// </summary>
    public static void Mirrored(Session session)
    {
        var (household, economy, mortality, _, _) = Scenario.Default;
        var paths = session.IsSmoke ? 2_000 : 200_000;
        Estimate[] Plain()
        {
            var outcome = Projection.Run(household, economy, mortality, paths, seed: 1);
            return [outcome.RealRetirementBalance.Mean, outcome.RuinProbability];
        }

        Estimate[] InPairs()
        {
            var means = Projection.RunMirrored(household, economy, mortality, paths, seed: 2);
            return [means.RealRetirementBalance, means.RuinProbability];
        }

        var plain = session.Time(Plain);
        var mirrored = session.Time(InPairs);

        void Race(string work, int statistic, double target)
        {
            var errorRatio = plain.Result[statistic].StandardError / mirrored.Result[statistic].StandardError;
            session.Race(
                work,
                "Plain, to that error",
                mirrored.Seconds,
                plain.Seconds * errorRatio * errorRatio,
                target
            );
        }

        Race(Invariant($"Mean balance from {paths:N0} mirrored paths"), statistic: 0, target: 5);
        Race("  and the chance of ruin", statistic: 1, target: 2);
        double[] plainMeans = [.. plain.Result.SelectMany(mean => new[] { mean.Value, mean.StandardError })];
        session.Agree(
            "Mirrored means against plain ones, in standard errors",
            Gaps.InErrors(mirrored.Result, plainMeans),
            5
        );
    }
}
