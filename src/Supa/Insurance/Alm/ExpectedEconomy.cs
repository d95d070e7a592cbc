using Supa.Economy;
using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>Another economy with its variation switched off: each year, every yield and effective return takes its mean.</summary>
internal sealed class ExpectedEconomy : IEconomy
{
    private readonly double[] means;

    public ExpectedEconomy(IEconomy economy, int years, RunOptions options)
    {
        (Name, Supplies) = (economy.Name, economy.Supplies);
        means = Pilot.Means(options, block => Observe(economy.Start(block), block.NewValues(), years));
    }

    public string Name { get; }

    public IReadOnlyList<Series> Supplies { get; }

    public EconomyPaths Start(PathBlock block) => new Paths(block, this);

    private IEnumerable<PathValues> Observe(EconomyPaths paths, PathValues growth, int years)
    {
        for (var year = 0; year <= years; year++)
        {
            foreach (var series in Supplies)
            {
                Simd.Exp(paths[series], growth);
                yield return series.IsYield() ? paths[series] : growth;
            }

            paths.Advance();
        }
    }

    private sealed class Paths : EconomyPaths
    {
        private readonly ExpectedEconomy economy;
        private int next;

        public Paths(PathBlock block, ExpectedEconomy economy)
            : base(block, economy.Supplies)
        {
            this.economy = economy;
            Advance();
        }

        public override void Advance()
        {
            foreach (var series in economy.Supplies)
            {
                var mean = economy.means[next++];
                this[series].Fill(series.IsYield() ? mean : Simd.Log(Simd.All(mean))[0]);
            }
        }
    }
}
