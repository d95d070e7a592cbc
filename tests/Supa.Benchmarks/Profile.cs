using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Papers;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Benchmarks;

/// <summary>
/// Where a projection's time goes. Each stage runs by itself on one block and one thread, and the best of many short
/// runs sees past a busy machine.
/// </summary>
internal static class Profile
{
    private const int Runs = 3000;

    public static void Stages(Session session)
    {
        var block = new PathBlock(seed: 1);
        void Stage(string name, int years, Action work)
        {
            bool Run()
            {
                block.MoveTo(0, runPaths: PathBlock.Size);
                work();
                return true;
            }

            var best = Enumerable.Range(0, Runs).Min(_ => Session.TimeOnce(Run).Seconds);
            session.Budget(name, 1e9 * best / years / PathBlock.Size, null, "ns a path-year");
        }

        void Projection(string name, Household household, IEconomy economy, IMortality? mortality)
        {
            var plan = new LifecyclePlan(household, economy, mortality);
            var run = new LifecycleRun(plan, new(PathBlock.Size, 1));
            Stage(name, plan.Years, () => run.Simulate(block));
            Stage("  of which the economy", plan.Years, () => Repeat(plan.Years, economy.Start(block).Advance));
            Stage("  of which mortality", plan.Years, DrawDeaths);

            void DrawDeaths()
            {
                for (var member = 0; member < plan.Members.Length; member++)
                {
                    Lifecycle.AgeAtDeath(block, plan, member);
                }
            }
        }

        var scenario = Scenario.Default;
        var couple = Scenario.Read(Tests.Repository.PathOf("data/samples/couple.toml"));
        Stage("An economy's nine normal draws", 85, () =>
        {
            var random = block.Random(EconomyPaths.Stream);
            var draw = block.NewValues();
            Repeat(85 * SupaModel.ShockSymbols.Length, () => random.NextNormal(draw));
        });
        Stage("One exponential", 850, () =>
        {
            var log = block.NewValues();
            var level = block.NewValues();
            Repeat(850, () => Simd.Exp(log, level));
        });
        Stage("One logarithm", 850, () =>
        {
            var log = block.NewValues();
            var level = block.NewValues(2);
            Repeat(850, () => Simd.Log(level, log));
        });
        Projection("SUPA lifecycle", scenario.Household, scenario.Economy, scenario.Mortality);
        Projection("Treasury cameo", new TreasuryStudy(new()).Cameo, ButtDengModel.Treasury, null);
        Projection("couple.toml", couple.Household, couple.Economy, couple.Mortality);
    }

    private static void Repeat(int times, Action step)
    {
        for (var i = 0; i < times; i++)
        {
            step();
        }
    }
}
