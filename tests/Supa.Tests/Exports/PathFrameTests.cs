using Deedle;
using Supa.Data;
using Supa.Economy;
using Supa.Insurance;
using Supa.Mortality;
using Supa.Notebooks;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Tests;

public class PathFrameTests
{
    private const int Paths = 300;

    private static readonly Outcome Graduate = Projection.Run(
        Member.Graduate,
        Calibrations.Supa,
        Calibrations.LeeCarter(Sex.Male),
        Paths,
        seed: 3
    );

    private static readonly Frame<int, string> ByPath = Graduate.ByPath();
    private static readonly Frame<int, string> ByYear = Graduate.ByPathAndYear();

    [Fact]
    public void Income_is_missing_on_just_the_paths_that_die_before_retiring()
    {
        var diesYoung = Column(ByPath, "age_at_death").Select(age => age < 65).ToArray();

        Assert.Contains(true, diesYoung);
        Assert.Equal(diesYoung, Column(ByPath, "average_spending").Select(double.IsNaN));
        Assert.Equal(Graduate.RuinProbability.Value, Column(ByPath, "ruined").Average(), 1e-12);
        Assert.DoesNotContain("synthetic", ByPath.ColumnKeys);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(Paths - 1)]
    public void A_paths_rows_are_its_statement(int path)
    {
        var statement = Graduate.Statement(path).Years;
        double[] Years(string name) => [.. Rows(ByYear, name, path).Take(statement.Count)];

        Assert.Equal(statement.Select(year => (double)year.Age), Years("age"));
        Assert.Equal(statement.Select(year => year.Opening), Years("nominal_balance"), Near);
        Assert.Equal(statement.Select(year => year.Opening / year.Prices), Years("real_balance"), Near);
        Assert.Equal(statement.Select(year => year.Spending / year.Prices), Years("real_spending"), Near);
    }

    [Fact]
    public void Each_paths_row_follows_from_its_years()
    {
        var years = new[] { "fund_return", "inflation", "alive", "real_spending" }.ToDictionary(
            name => name,
            name => Column(ByYear, name).Chunk(85).ToArray()
        );
        var expected = Enumerable
            .Range(0, Paths)
            .Select(path =>
            {
                var growth = years["fund_return"]
                    [path]
                    .Zip(years["inflation"][path], (fund, prices) => (1 + fund) / (1 + prices))
                    .ToArray();
                double Compound(double[] span) => Math.Pow(span.Aggregate((a, b) => a * b), 1.0 / span.Length) - 1;
                var spent = years["real_spending"]
                    [path]
                    .Zip(years["alive"][path], (amount, alive) => amount * alive)
                    .Skip(40)
                    .Sum();
                return (Working: Compound(growth[..40]), Early: Compound(growth[40..50]), Spent: spent);
            })
            .ToArray();

        Assert.Equal(expected.Select(path => path.Working), Column(ByPath, "real_return"), Near);
        Assert.Equal(expected.Select(path => path.Early), Column(ByPath, "early_real_return"), Near);
        Assert.Equal(
            expected.Select(path => path.Spent),
            Column(ByPath, "total_spending").Select(total => double.IsNaN(total) ? 0 : total),
            Near
        );
    }

    [Fact]
    public void An_economy_on_the_same_seed_lines_up_by_path_and_year()
    {
        var economy = Calibrations.Supa.Simulate(85, Paths, seed: 3).ByPathAndYear(paths: 20);
        var first = Graduate.ByPathAndYear(paths: 20);

        Assert.Equal(20 * 85, first.RowCount);
        Assert.Equal(Column(first, "year"), Column(economy, "year"));
        Assert.Equal(Column(first, "inflation"), Column(economy, "price_inflation"), Near);
    }

    [Fact]
    public void An_early_return_beyond_the_last_age_is_missing() =>
        Assert.All(Column(Graduate.ByPath(earlyYears: 46), "early_real_return"), value =>
            Assert.Equal(double.NaN, value)
        );

    [Fact]
    public void A_cohorts_expectancy_is_the_sum_of_its_survival()
    {
        var outcome = new CohortAnnuity(Age: 65, Year: 2014, Supa.Finance.InterestRate.Zero).Simulate(
            Calibrations.LeeCarter(Sex.Male),
            paths: 20
        );
        var byYear = outcome.ByPathAndYear();
        var sums = Enumerable.Range(0, 20).Select(path => Rows(byYear, "survival", path).Sum());

        Assert.Equal(Column(outcome.ByPath(), "expectancy"), sums, Near);
        Assert.Equal(outcome.Annuity.Age + 1, Column(byYear, "age")[0]);
    }

    [Fact]
    public void An_insurers_ruin_and_first_surplus_follow_from_its_years()
    {
        var outcome = new LifeCompany().Simulate(
            new CreditingStrategy(),
            RandomWalkModel.Published,
            years: 10,
            new(Paths, Seed: 1)
        );
        var byPath = outcome.ByPath();
        var firstSurplus = Column(outcome.ByPathAndYear(), "surplus").Chunk(10).Select(years => years[0]);

        Assert.Equal(outcome.Company.RuinProbability().Value, Column(byPath, "ruined").Average(), 1e-12);
        Assert.Equal(
            Column(byPath, "profit").Select(profit => outcome.Company.Insurer.OpeningFunds + profit),
            firstSurplus,
            Near
        );
        Assert.Equal(outcome.CreditedRate.Values, Column(byPath, "credited_rate"));
    }

    [Fact]
    public void An_annuity_books_losses_add_up()
    {
        var book = new AnnuityBook { Year = 2014, Lives = 100 };
        var frame = book.Simulate(
                Calibrations.AustralianCurve,
                Calibrations.Supa,
                Calibrations.LeeCarter(Sex.Male),
                paths: 20
            )
            .ByPath();
        var parts = frame.ColumnKeys.Where(name => name.StartsWith("loss_", StringComparison.Ordinal)).ToArray();

        Assert.Contains("loss_interest_rates", parts);
        Assert.Equal(
            Column(frame, "loss"),
            Enumerable.Range(0, 20).Select(path => parts.Sum(part => Column(frame, part)[path])),
            Near
        );
    }

    [Fact]
    public void Your_own_columns_are_aligned_by_path()
    {
        var frame = PathFrames.Of(("spending", Graduate.Real.AverageSpending), ("at_80", Graduate.RealBalance.At(80)));

        Assert.Equal(Column(ByPath, "average_spending"), Column(frame, "spending"));
        Assert.Equal(Graduate.RealBalance.At(80).Values, Column(frame, "at_80"));
    }

    [Fact]
    public void Frames_that_cannot_be_made_are_refused()
    {
        var other = Distribution.Of("Other", [1, 2]);

        Expect.Refusal(() => PathFrames.Of(("a", other), ("b", Graduate.RuinAge)), "2 and 300 paths");
        Expect.Refusal(() => PathFrames.Of(("a", other), ("a", other)), "'a'");
        Expect.Refusal(() => Graduate.ByPathAndYear(paths: Paths + 1), "from 1 to 300");
        Expect.Refusal(() => Calibrations.Supa.Simulate(100, 20_001).ByPathAndYear(), "ByPathAndYear(paths: 20000)");
    }

    private static bool Near(double expected, double actual) =>
        Math.Abs(expected - actual) <= 1e-9 * (1 + Math.Abs(expected));

    private static double[] Column(Frame<int, string> frame, string name) =>
        [
            .. frame
                .GetColumn<object>(name)
                .GetAllValues()
                .Select(value => Convert.ToDouble(value.ValueOrDefault ?? double.NaN, CultureInfo.InvariantCulture)),
        ];

    private static double[] Rows(Frame<int, string> frame, string name, int path) =>
        [.. Column(frame, name).Zip(Column(frame, "path")).Where(row => row.Second == path).Select(row => row.First)];
}
