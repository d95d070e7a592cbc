using Supa.Economy;
using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>
/// Another economy with its variation switched off: each year, every yield and effective return takes its mean.
/// </summary>
internal sealed class ExpectedEconomy : IEconomy
{
    // Every series in year 0, then every series in year 1, and so on.
    private readonly double[] means;

    public ExpectedEconomy(IEconomy economy, int years, RunOptions options)
    {
        Name = economy.Name;
        Supplies = Frozen.List(economy.Supplies);
        means = Pilot.Means(options, block => YieldsAndGrowth(block, economy, years));
    }

    public string Name { get; }

    public IReadOnlyList<Series> Supplies { get; }

    public EconomyPaths Start(PathBlock block) => new Paths(block, this);

    private IEnumerable<PathValues> YieldsAndGrowth(PathBlock block, IEconomy economy, int years)
    {
        var paths = economy.Start(block);
        var growth = block.NewValues();
        for (var year = 0; year <= years; year++)
        {
            if (year > 0)
            {
                paths.Advance();
            }

            foreach (var series in Supplies)
            {
                Simd.Exp(paths[series], growth);
                yield return series.IsYield() ? paths[series] : growth;
            }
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
