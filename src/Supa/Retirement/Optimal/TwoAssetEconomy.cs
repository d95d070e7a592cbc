using Supa.Economy;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>
/// The economy that <see cref="RealReturns"/> describe. Each class earns what gives its mix that return after its fee.
/// </summary>
internal sealed class TwoAssetEconomy : IEconomy, IHasSettings
{
    private readonly RealReturns returns;
    private readonly Series[] growthClasses;
    private readonly Series[] safeClasses;

    public TwoAssetEconomy(RealReturns returns)
    {
        this.returns = returns;
        growthClasses = [.. returns.Growth.Holdings.Select(holding => holding.Asset)];
        safeClasses = [.. returns.Safe.Holdings.Select(holding => holding.Asset)];
        Series[] shared = [.. growthClasses.Intersect(safeClasses)];
        Guard.Require(
            shared.Length == 0,
            $"The growth and safe mixes both hold {shared.KeyList()}, so one cannot be risky and the other safe. "
                + $"Give each class to one mix."
        );
        Supplies = Frozen.List<Series>([Series.PriceInflation, Series.WageInflation, .. growthClasses, .. safeClasses]);
    }

    public string Name => "two-asset";

    public IReadOnlyList<Series> Supplies { get; }

    public IReadOnlyList<string> Warnings => returns.Warnings;

    public IReadOnlyList<DataSource> Sources => returns.Sources;

    public IEnumerable<Setting> Settings => Setting.Properties(returns);

    public EconomyPaths Start(PathBlock block) => new Paths(block, this);

    private sealed class Paths : EconomyPaths
    {
        private readonly TwoAssetEconomy economy;
        private readonly RandomDraws random;
        private readonly PathValues growth;

        public Paths(PathBlock block, TwoAssetEconomy economy)
            : base(block, economy.Supplies)
        {
            this.economy = economy;
            random = block.Random(Stream);
            growth = block.NewValues();

            var safeBeforeFee = Scalar.Log(1 + economy.returns.SafeRate + economy.returns.Safe.Fee);
            foreach (var asset in economy.safeClasses)
            {
                this[asset].Fill(safeBeforeFee);
            }
        }

        public override void Advance()
        {
            var returns = economy.returns;
            random.NextNormal(growth);
            foreach (ref var draw in growth.Lanes)
            {
                var afterFee = Simd.All(returns.GrowthLogMean) + (draw * returns.GrowthLogSd);
                draw = Simd.Log(Simd.Exp(afterFee) + Simd.All(returns.Growth.Fee));
            }

            foreach (var asset in economy.growthClasses)
            {
                growth.CopyTo(this[asset]);
            }
        }
    }
}
