using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Papers;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Benchmarks;

/// <summary>
/// The two projections. Each side is timed on its own random numbers, and the means must agree within their errors.
/// NumPy then replays one block of the kit's draws, and must match it path by path.
/// </summary>
internal static class Projections
{
    private const int Seed = 1;
    private const int ErrorLimit = 5;
    private const double PathLimit = 1e-9;

    public static void Lifecycle(Session session)
    {
        var member = Member.Graduate;
        var economy = Calibrations.Supa;
        var mortality = Calibrations.LeeCarter(Sex.Male);
        var paths = session.IsSmoke ? 10_000 : 200_000;
        var years = Enumerable.Range(0, member.FinalAge - member.Age).ToArray();
        double Response(int age) => mortality.AgeResponse[Math.Min(age, mortality.Ages.Last) - mortality.Ages.First];
        Outcome Run(int count, int? threads = null) =>
            Projection.Run(member, economy, mortality, new RunOptions(count, Seed) { Threads = threads });
        Estimate[] Means(Outcome outcome) =>
            [
                outcome.RealRetirementBalance.Mean,
                outcome.RuinAge.Mean,
                outcome.AgeAtDeath.Mean,
                outcome.RuinProbability,
            ];
        var (seconds, means) = session.Time(() => Means(Run(paths)));
        var oneThread = session.Time(() => Means(Run(paths, threads: 1))).Seconds;
        var peer = Peer.Python(
            "lifecycle.py",
            new
            {
                paths,
                session.Repeats,
                Threads = Environment.ProcessorCount,
                Economy = economy.Parameters,
                Start = economy.StartingState,
                Member = new
                {
                    member.Age,
                    member.RetirementAge,
                    member.Salary,
                    member.Withdrawal,
                },
                Guarantee = years.Select(year => member.ContributionRate!.In(member.StartYear + year)),
                LogHazard = years.Select(year => Math.Log(mortality.Rate(member.Age + year, member.StartYear + year))),
                HazardResponse = years.Select(year => mortality.Volatility * Response(member.Age + year)),
                YearsWalked = member.StartYear - mortality.Years.Last,
                Draws = EconomyDraws(years.Length),
            }
        );

        // The target is set against the faster peer.
        void Race(string work, string suffix, double kit, double? target)
        {
            var numpy = peer[$"numpy{suffix}_seconds"][0];
            var numba = peer[$"numba{suffix}_seconds"][0];
            session.Race(work, "NumPy", kit, numpy, numpy <= numba ? target : null);
            session.Race(work, "Numba", kit, numba, numba < numpy ? target : null);
        }

        Race(Invariant($"SUPA lifecycle, {paths:N0} paths"), "", seconds, target: 12);
        Race("  on one thread", "_one_thread", oneThread, target: null);

        session.Agree(
            "Lifecycle means against NumPy, in standard errors",
            Gaps.InErrors(means, peer["numpy_means"]),
            ErrorLimit
        );
        session.Agree(
            "Lifecycle means against Numba, in standard errors",
            Gaps.InErrors(means, peer["numba_means"]),
            ErrorLimit
        );
        var block = Run(PathBlock.Size);
        session.Agree(
            "Lifecycle paths on shared draws, relative gap",
            Gaps.Relative([.. block.RealRetirementBalance.Values, .. block.RuinAge.Values], peer["replayed"]),
            PathLimit
        );
    }

    public static void Cameo(Session session)
    {
        var cameo = new TreasuryStudy(new()).Cameo;
        var economy = ButtDengModel.Treasury;
        var paths = session.IsSmoke ? 10_000 : 100_000;
        static Distribution[] Totals(RetirementIncome income) =>
            [income.TotalSpending, income.PensionReceived, income.ReplacementRate, income.Bequest];
        Distribution[] Run(int count, int? threads = null)
        {
            var outcome = Projection.Run(cameo, economy, null, new RunOptions(count, Seed) { Threads = threads });
            return [outcome.RealRetirementBalance, .. Totals(outcome.Real), .. Totals(outcome.WageDeflated)];
        }

        var (seconds, means) = session.Time(() => Array.ConvertAll(Run(paths), result => result.Mean));
        var oneThread = session.Time(() => Array.ConvertAll(Run(paths, threads: 1), result => result.Mean)).Seconds;
        var plan = new LifecyclePlan(cameo, economy, null);
        var peer = Peer.Python(
            "cameo.py",
            new
            {
                paths,
                session.Repeats,
                Threads = Environment.ProcessorCount,
                Economy = economy.Parameters,
                Member = new
                {
                    cameo.Member.RetirementAge,
                    cameo.Member.Salary,
                    DeductionYears = plan.Members[0].AccountDeductionYears,
                    plan.Members[0].Mixes[0].Fee,
                },
                Weights = plan.Members[0]
                    .Mixes[0]
                    .Holdings.ToDictionary(holding => holding.Asset.Key(), holding => holding.Weight),
                plan.Members[0].Years,
                Rules = plan.Rules.Select(Describe),
                Draws = EconomyDraws(plan.Years),
            }
        );

        var work = Invariant($"Treasury cameo, {paths:N0} paths");
        session.Race(work, "NumPy", seconds, peer["numpy_seconds"][0], 8);
        session.Race("  on one thread", "NumPy", oneThread, peer["numpy_one_thread_seconds"][0]);
        session.Budget(work, seconds, 2, "s");
        session.Agree(
            "Cameo means against NumPy, in standard errors",
            Gaps.InErrors(means, peer["numpy_means"]),
            ErrorLimit
        );
        session.Agree(
            "Cameo paths on shared draws, relative gap",
            Gaps.Relative([.. Run(PathBlock.Size).SelectMany(result => result.Values)], peer["replayed"]),
            PathLimit
        );
    }

    private static object Describe(RuleTable table) =>
        Enum.GetValues<Rule>()
            .ToDictionary(rule => rule.Key(), rule => new { Values = table.List(rule), table.Terms[(int)rule].Level });

    /// <summary>The first block's normal draws, by year, equation and path.</summary>
    private static double[][][] EconomyDraws(int years)
    {
        var block = new PathBlock(Seed);
        var random = block.Random(EconomyPaths.Stream);
        var draw = block.NewValues();
        double[] Next()
        {
            random.NextNormal(draw);
            return draw.Span.ToArray();
        }

        return [.. Enumerable.Range(0, years).Select(_ => Array.ConvertAll(SupaModel.ShockSymbols, _ => Next()))];
    }
}
