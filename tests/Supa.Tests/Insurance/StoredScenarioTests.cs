using Supa.Data;
using Supa.Economy;
using Supa.Finance;
using Supa.Insurance;
using Supa.Mortality;

namespace Supa.Tests;

/// <summary>
/// Insurers take some means from a pilot run, which must make do with the paths and years that are stored.
/// </summary>
public class StoredScenarioTests
{
    private static readonly Series[] Returns = [Series.Cash, Series.AustralianShares, Series.AustralianBonds];

    private static readonly Dictionary<string, Func<IEconomy, IEconomy>> Wrappers = new()
    {
        ["bare"] = set => set,
        ["with a later crash"] = set => set.WithCrash(year: 2, fall: 0.3),
        ["with fixed inflation"] = set => set.WithFixed((Series.PriceInflation, 0.02)),
        ["inside a user's economy"] = set => new OwnEconomy(set),
    };

    public static TheoryData<string> Wrappings => [.. Wrappers.Keys];

    [Theory]
    [MemberData(nameof(Wrappings))]
    public void The_opening_return_is_the_mean_over_every_stored_path_however_few_are_run(string wrapping)
    {
        var outcome = new LifeCompany().Simulate(Wrappers[wrapping](Rising(paths: 301)), paths: 10);

        Assert.Equal(0.015, ((LifeCompany)outcome.Insurer).Account.OpeningReturn!.Value, 1e-14);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(256)]
    [InlineData(257)]
    [InlineData(20_001)]
    public void With_investments_off_returns_take_their_mean_over_at_most_16384_paths_and_no_extra_year_is_read(
        int stored
    )
    {
        var outcome = new GeneralInsurer { Variation = Variation.None }.Simulate(Rising(stored), years: 1, paths: 1);

        var lastPath = Math.Min(stored, 16_384) - 1;
        Assert.Equal(lastPath / 20_000.0, outcome.CashReturn.Values[0], 1e-13);
    }

    [Theory]
    [MemberData(nameof(Wrappings))]
    public void An_annuity_books_curve_moves_by_each_paths_gap_from_the_mean_move(string wrapping)
    {
        // Yields start at 5% and rise by 0, 1 or 5 points. The one payment that moves has a year left, and is worth 1.
        double[] rises = [0, 0.01, 0.05];
        var set = Stored([.. Returns, Series.LongRate, Series.ShortRate], paths: 3, (path, year) =>
            0.05 + (year * rises[path])
        );
        var twoPayments = LifeTable.FromDeathProbabilities("Two payments", 65, [0, 0, 1]);
        var book = new AnnuityBook
        {
            Year = 2020,
            Lives = 1,
            Payment = 1e6,
            SharesHeld = 0,
            BondDuration = 1,
        };

        var losses = book.Simulate(InterestRate.Zero, Wrappers[wrapping](set), twoPayments, paths: 3)
            .LossFrom(AnnuityRisk.InterestRates);

        Assert.Equal(rises.Select(rise => Math.Exp(0.02 - rise) - 1), losses.Values, (a, b) => Math.Abs(a - b) < 1e-14);
    }

    [Fact]
    public void A_run_that_itself_outgrows_the_set_is_refused()
    {
        Expect.Refusal(() => new LifeCompany().Simulate(Rising(paths: 300), paths: 301), "only 300 paths");
        Expect.Refusal(() => new LifeCompany().Simulate(Rising(paths: 300), years: 2, paths: 300), "only 1 years");
    }

    [Fact]
    public void A_set_from_a_file_is_recorded_by_its_size_and_hash()
    {
        using var scratch = new Scratch();
        RandomWalkModel.Published.Simulate(years: 2, paths: 5).Export(scratch.PathOf("paths.csv"));
        var set = ScenarioSets.Read(scratch.PathOf("paths.csv"));

        var record = new LifeCompany().Simulate(set.WithCrash(year: 1, fall: 0.1), paths: 5).Record;

        Assert.Equal(("5", "2"), (record.Assumptions["Economy.Paths"], record.Assumptions["Economy.Horizon"]));
        Assert.Equal(Assert.Single(set.Sources), Assert.Single(record.Sources));
        Assert.False(set.Supplies is Series[] || set.Sources is DataSource[]);
    }

    [Fact]
    public void Replayed_history_is_recorded_by_its_values_and_a_larger_run_repeats_them()
    {
        var history = new SeriesHistory(
            2000,
            Returns.ToDictionary(series => series, _ => new[] { 0.5, 0.01, 0.02, 0.04 })
        );
        var outcome = new LifeCompany().Simulate(ScenarioSet.Replay(history, Years.From(2001, 2003)), paths: 4);

        Assert.Equal("0.01; 0.02; 0.04", outcome.Record.Assumptions["Economy.History.Cash"]);
        Assert.Equal(
            [0.01, 0.02, 0.04, 0.01],
            outcome.CashReturn.Values.Select(rate => Math.Round(Math.Log(1 + rate), 12))
        );
    }

    /// <summary>
    /// One year in which everything earns a basis point more on each path than on the one before, from 0.
    /// </summary>
    private static ScenarioSet Rising(int paths) =>
        Stored(Returns, paths, (path, _) => Math.Log(1 + (path / 10_000.0)));

    private static ScenarioSet Stored(Series[] series, int paths, Func<int, int, double> value) =>
        new("Stored", series, paths, horizon: 1, (_, path, year) => value(path, year), sources: [], warnings: []);
}
