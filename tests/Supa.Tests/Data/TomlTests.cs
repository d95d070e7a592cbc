using Supa.Data;

namespace Supa.Tests;

public sealed class TomlTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("salary = 52,450", "no commas")]
    [InlineData("salary = $52450", "no $ sign")]
    [InlineData("salary = \"$52,450\"", "without quotes, $ or %")]
    [InlineData("earnings_tax = 15%", "0.15 for 15%")]
    [InlineData("earnings_tax = 0,15", "decimal point")]
    [InlineData("sex = “female”", "curly quotes")]
    [InlineData("start_year = 1/07/2014", "2026-07-01")]
    [InlineData("sex = \"C:\\Users\\me\"", "/ in place of")]
    [InlineData("contribution_rate = [0,1, 0,0]", "inside a number")]
    [InlineData("contribution_rate = [18,200]", "inside a number")]
    [InlineData("salary = nan", "must be a number")]
    [InlineData("salary = 12:30:00", "kind of value")]
    [InlineData("salry = 1", "unknown key")]
    public void A_spreadsheets_habits_get_their_own_remedy(string line, string remedy) =>
        Expect.Refusal(() => Read($"[member]\n{line}\n"), "s.toml, line 2", remedy);

    [Fact]
    public void A_key_given_in_two_cases_is_refused() =>
        Expect.Refusal(() => Read("paths = 10\nPaths = 20"), "given twice");

    [Fact]
    public void Files_and_runs_beyond_the_limits_are_refused()
    {
        Expect.Refusal(() => Read(new('\n', TomlText.SizeLimit + 1)), "limit of 1 MB");
        Expect.Refusal(
            () => Read(string.Join('.', Enumerable.Repeat('a', 100_000)) + " = 1"),
            "line 1",
            "10,000 characters"
        );
        Expect.Refusal(() => Read("paths = " + string.Concat(Enumerable.Repeat("[\n", 200_000))), "s.toml");
        Expect.Refusal(() => Read("paths = " + string.Concat(Enumerable.Repeat("{a=\n", 200_000))), "s.toml");
        Expect.Refusal(() => Read("paths = 50_000_001").Run(), "50000000");
        Expect.Refusal(() => Read("[member]\nfinal_age = 1000").Run(), "1000");
    }

    [Theory]
    [InlineData("x = [1,2,3]", 1.0, 2.0, 3.0)]
    [InlineData("x = [18,99]", 18.0, 99.0)]
    [InlineData("x = [18,1000]", 18.0, 1000.0)]
    [InlineData("x = [1000,200]", 1000.0, 200.0)]
    [InlineData("x = [18, 200]", 18.0, 200.0)]
    [InlineData("x = [0.5,200, 1]", 0.5, 200.0, 1.0)]
    public void A_list_whose_commas_cannot_be_inside_a_number_is_read(string line, params double[] numbers) =>
        Assert.Equal(numbers, Parse(line).Numbers("x"));

    [Theory]
    [InlineData("x = [999,100]", "inside a number")]
    [InlineData("x = [1,999.5]", "inside a number")]
    [InlineData("x = [1, inf]", "list of numbers")]
    [InlineData("x = [1, \"2\"]", "list of numbers")]
    [InlineData("x = 1", "list of numbers")]
    public void Any_other_list_is_refused(string line, string cause) =>
        Expect.Refusal(() => Parse(line).Numbers("x"), "line 1: x", cause);

    [Fact]
    public void Each_kind_of_value_is_read_only_as_itself()
    {
        var root = Parse("whole = 2\nhalf = 0.5\nflag = true\n\"word\" = \"Yes\"\nday = 2026-07-01\nhuge = 3e9");

        Assert.Equal((2, 0.5, true), (root.Integer("whole"), root.Number("half"), root.Flag("flag")));
        Assert.Equal(new(2026, 7, 1), root.Date("day"));
        Assert.Equal(1, root.Choice("word", 0, ("yes", 1), ("no", 2)));
        Assert.Equal(0, root.Choice("absent", 0, ("yes", 1)));
        Expect.Refusal(() => root.Choice("word", 0, ("on", 1), ("off", 2)), "line 4", "one of \"on\", \"off\"");
        Expect.Refusal(() => root.Integer("half"), "line 2", "whole number");
        Expect.Refusal(() => root.Integer("huge"), "line 6", "whole number");
        Expect.Refusal(() => root.Flag("whole"), "true or false");
        Expect.Refusal(() => root.Text("flag"), "text in quotes");
        Expect.Refusal(() => root.Date("word"), "a date without quotes");
        Expect.Refusal(() => root.Section("day"), "headed [day]");
    }

    [Fact]
    public void A_table_under_a_list_belongs_to_its_latest_entry()
    {
        var costs = Parse("[[cost]]\nage = 70\n[[cost]]\nage = 80\n[cost.limit]\nmost = 5").Sections("cost");

        Assert.Equal([null, 5], costs.Select(cost => cost.Section("limit")?.Number("most")));
        Assert.Equal("s.toml, line 3: cost.amount is missing. Add it.", costs[1].Missing("amount").Message);
    }

    [Theory]
    [InlineData(7, "line 4")]
    [InlineData(5, "line 1")]
    public void A_models_refusal_is_put_on_the_one_line_that_has_its_number(double refused, string line)
    {
        var root = Parse("[fund]\na = 5\nb = 5\nc = [6, 7]");
        Expect.Refusal(() => root.Checked("fund", () => Guard.Fraction(refused, "The share")), $"s.toml, {line}: ");
    }

    private TomlSection Parse(string text) => TomlSection.Parse(InputFile.Open(scratch.Write("s.toml", text)));

    private Scenario Read(string text) => Scenario.Read(scratch.Write("s.toml", text));
}
