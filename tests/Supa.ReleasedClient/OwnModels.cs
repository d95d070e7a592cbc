using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.ReleasedClient;

/// <summary>A user's own economy and mortality, which implement the kit's interfaces and extend its classes.</summary>
internal sealed class OwnModels : IEconomy, IMortality
{
    public string Name => "Own";

    public IReadOnlyList<Series> Supplies { get; } = [Series.PriceInflation, Series.WageInflation, Series.Cash];

    public static IEnumerable<Pin> All() => [new("own-models", Project)];

    public EconomyPaths Start(PathBlock block) => new NoisyRates(block, Supplies);

    public MortalityPaths Start(PathBlock block, int age, int year) => new RisingHazard(block, age);

    private static double[] Project()
    {
        var models = new OwnModels();
        var member = Member.Graduate with { Investment = AssetMix.Of(cash: 1) };
        var outcome = Projection.Run(member, models, models, paths: 700, seed: 7);
        return [.. Figures.Of(outcome.RealRetirementBalance), outcome.RuinProbability.Value];
    }

    private sealed class NoisyRates(PathBlock block, IReadOnlyList<Series> supplies) : EconomyPaths(block, supplies)
    {
        private readonly RandomDraws draws = block.Random(Stream);

        public override void Advance()
        {
            foreach (var series in (Series[])[Series.PriceInflation, Series.WageInflation, Series.Cash])
            {
                draws.NextUniform(this[series]);
                foreach (ref var rate in this[series].Span)
                {
                    rate *= 0.06;
                }
            }
        }
    }

    private sealed class RisingHazard(PathBlock block, int age) : MortalityPaths(block)
    {
        private int attainedAge = age;

        public override void Advance() => Hazard.Fill(0.0005 * attainedAge++);
    }
}
