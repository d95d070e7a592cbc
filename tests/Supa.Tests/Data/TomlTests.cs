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
    public void A_spreadsheets_habits_get_their_own_remedy(string line, string remedy) => Expect.Refusal(() => Read($"[member]\n{line}\n"), "s.toml, line 2", remedy);

    [Fact]
    public void A_key_given_in_two_cases_is_refused() => Expect.Refusal(() => Read("paths = 10\nPaths = 20"), "given twice");

    [Fact]
    public void Files_and_runs_beyond_the_limits_are_refused()
    {
        Expect.Refusal(() => Read(new('\n', TomlText.SizeLimit + 1)), "limit of 1 MB");
        Expect.Refusal(() => Read(string.Join('.', Enumerable.Repeat('a', 100_000)) + " = 1"), "line 1", "10,000 characters");
        Expect.Refusal(() => Read("paths = " + string.Concat(Enumerable.Repeat("[\n", 200_000))), "s.toml");
        Expect.Refusal(() => Read("paths = " + string.Concat(Enumerable.Repeat("{a=\n", 200_000))), "s.toml");
        Expect.Refusal(() => Read("paths = 50_000_001").Run(), "50000000");
        Expect.Refusal(() => Read("[member]\nfinal_age = 1000").Run(), "1000");
    }

    private Scenario Read(string text) => Scenario.Read(scratch.Write("s.toml", text));
}
