using Deedle;
using Parquet;
using Supa.Data;
using Supa.Mortality;
using Supa.Notebooks;
using Supa.Tables;

namespace Supa.Tests;

public sealed class FrameTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Observations_come_back_from_their_frames_and_are_still_synthetic()
    {
        RoundTrip(MortalitySurfaces.Sample, file => MortalitySurfaces.Read(file, Sex.Female));
        RoundTrip(BondQuotes.Sample.Latest, file => BondQuotes.Read(file, BondQuotes.Sample.Latest.Date).Latest);
        RoundTrip(EconomicHistories.Sample, EconomicHistories.Read);

        static void RoundTrip(ITabular observations, Func<string, ITabular> reader)
        {
            var before = observations.ToTable();
            var after = observations.ToFrame().ReadWith(reader).ToTable();

            Assert.Equal(Texts(before), Texts(after));
            Assert.Contains("frame.csv is a synthetic sample", Assert.Single(after.Warnings), StringComparison.Ordinal);
        }

        static IEnumerable<string> Texts(Table table) =>
            table.Columns.SelectMany(column => column.Cells).Select(cell => cell.Text);
    }

    [Fact]
    public void A_changed_frame_gives_changed_observations_and_leaves_no_file()
    {
        var sample = MortalitySurfaces.Sample;
        var frame = sample.ToFrame().Where(row => row.Value.GetAs<int>("Year") >= 2000);
        frame.ReplaceColumn("Deaths", frame["Deaths"] * 2);
        var file = "";

        var surface = frame.ReadWith(path => MortalitySurfaces.Read(file = path, Sex.Female));

        Assert.Equal(2000, surface.Years.First);
        Assert.Equal(2 * sample.Deaths(70, 2004), surface.Deaths(70, 2004));
        Assert.False(Directory.Exists(Path.GetDirectoryName(file)));
    }

    [Fact]
    public void A_frame_gets_the_readers_own_checks() =>
        Expect.Refusal(() => Of(("x", [1, 2])).ReadWith(EconomicHistories.Read), "frame.csv", "year");

    [Fact]
    public void Keys_are_saved_unless_they_only_number_the_rows()
    {
        var frame = Of(("group", [5, 5, 7]), ("x", [0.5, double.NaN, -2]));

        Assert.Equal("group,x\n5,0.5\n5,\n7,-2\n", Csv(frame));
        Assert.Equal("key,group,x\na,5,0.5\nb,5,\nc,7,-2\n", Csv(frame.IndexRowsWith(["a", "b", "c"])));
        Assert.Equal("key,group,x\n0,5,0.5\n1,5,\n2,7,-2\n", Csv(frame.GroupRowsBy<double>("group")));

        string Csv<TRow>(Frame<TRow, string> saved)
        {
            saved.SaveAs(scratch.PathOf("frame.csv"));
            return File.ReadAllText(scratch.PathOf("frame.csv"));
        }
    }

    [Fact]
    public void A_frame_becomes_a_table_in_the_formats_asked_for()
    {
        var frame = Of(("share", [0.25]), ("x", [1.5]));
        frame.SaveAs(scratch.PathOf("frame.md"));

        Assert.Equal(
            ["25.0%", "1.5"],
            frame.ToTable("Title", ("share", Formats.Percent1)).Columns.Select(column => column.Cells[0].Text)
        );
        Assert.Contains("|  0.25 | 1.5 |", File.ReadAllText(scratch.PathOf("frame.md")), StringComparison.Ordinal);
        Expect.Refusal(() => frame.ToTable("Title", ("shares", Formats.Percent1)), "'shares'", "share, x");
        Assert.Contains(
            ".parquet",
            Assert.Throws<InputException>(() => frame.SaveAs(scratch.PathOf("frame.rds"))).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Parquet_keeps_types_gaps_and_every_digit()
    {
        var cancellation = TestContext.Current.CancellationToken;
        var day = new DateOnly(2014, 7, 1);
        var table = Table
            .Of("Kinds", [true, false])
            .Column("whole", isKnown => isKnown ? 7 : null)
            .Column("real.value", isKnown => isKnown ? Math.PI : double.NaN)
            .Column("truth", isKnown => isKnown)
            .Column("day", isKnown => isKnown ? day : null)
            .Column("text", isKnown => isKnown ? "=1+1 κ" : null);
        table.ToFrame().SaveAs(scratch.PathOf("kinds.parquet"));

        var options = new ParquetOptions { UseDateOnlyTypeForDates = true };
        await using var reader = await ParquetReader.CreateAsync(
            scratch.PathOf("kinds.parquet"),
            options,
            cancellation
        );
        using var rows = reader.OpenRowGroupReader(0);
        var fields = reader.Schema.DataFields;
        var texts = new string?[2];
        await rows.ReadAsync(fields[4], texts.AsMemory(), null, cancellation);

        Assert.Equal(table.Columns.Select(column => column.Name), fields.Select(field => field.Name));
        Assert.Equal([7, null], await Values<int>(0));
        Assert.Equal([Math.PI, null], await Values<double>(1));
        Assert.Equal([true, false], await Values<bool>(2));
        Assert.Equal([day, null], await Values<DateOnly>(3));
        Assert.Equal(["=1+1 κ", null], texts.AsEnumerable());

        async Task<T?[]> Values<T>(int column)
            where T : struct
        {
            var values = new T?[2];
            await rows.ReadAsync<T>(fields[column], values.AsMemory(), null, cancellation);
            return values;
        }
    }

    [Fact]
    public void Regressing_on_two_groups_gives_their_means_with_Whites_errors()
    {
        // Means 2 and 7, with sums of squares 2 and 32. A mean's HC1 variance is (SS / m²) × n / (n − 2).
        var frame = Of(("y", [1, 2, 3, 3, 11, 50]), ("x", [0, 0, 0, 1, 1, double.NaN]));
        var (first, second) = (2.0 / 9 * 5 / 3, 32.0 / 4 * 5 / 3);

        var table = frame.Regress("y", "x");

        var cells = table.Columns[1].Cells;
        Assert.Equal([2, 5], cells.Select(cell => Math.Round((double)cell.Value!, 10)));
        Assert.Equal(Math.Sqrt(first), cells[0].StandardError!.Value, 1e-12);
        Assert.Equal(Math.Sqrt(first + second), cells[1].StandardError!.Value, 1e-12);
        Assert.StartsWith("5 rows; R² = 0.469.", table.Notes[0], StringComparison.Ordinal);
        Assert.Equal(["Rows left out for a missing value: 1."], table.Warnings);
    }

    [Fact]
    public void A_regression_of_synthetic_data_says_so() =>
        Assert.Contains(
            "synthetic",
            Assert.Single(MortalitySurfaces.Sample.ToFrame().Regress("Deaths", "Year").Warnings),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_regression_that_cannot_be_fitted_is_refused()
    {
        var frame = Of(("y", [1, 2, 4]), ("flat", [1, 1, 1]), ("gaps", [double.NaN, double.NaN, double.NaN]));
        frame.AddColumn("words", new[] { "a", "b", "c" });

        Expect.Refusal(() => frame.Regress("y", "z"), "no column 'z'", "y, flat");
        Expect.Refusal(() => frame.Regress("y", "flat"), "constant");
        Expect.Refusal(() => frame.Regress("y", "gaps"), "only 0 observations");
        Expect.Refusal(() => frame.Regress("y", "words"), "'words' holds 'a'");
    }

    private static Frame<int, string> Of(params (string Name, double[] Values)[] columns) =>
        new(columns.Select(column => column.Name), columns.Select(column => column.Values.ToOrdinalSeries()));
}
