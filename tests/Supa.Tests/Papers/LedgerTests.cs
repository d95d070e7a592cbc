using Supa.Papers;

namespace Supa.Tests;

public class LedgerTests
{
    public static TheoryData<string, bool> Papers => [.. Replications.All.SelectMany(paper => new[] { (paper.Name, false), (paper.Name, true) })];

    /// <summary>After a reviewed change, run with SUPA_UPDATE_VERDICTS=1 to rewrite the pins.</summary>
    [Theory]
    [MemberData(nameof(Papers))]
    public void Every_verdict_is_as_pinned_and_every_gap_has_a_cause(string paper, bool withData)
    {
        var rows = Audits.Of(paper, withData).Rows;
        var pins = Repository.PathOf($"tests/Supa.Tests/Papers/Verdicts/{paper}{(withData ? "" : ".no-data")}.txt");
        var verdicts = rows.Select(row => $"{row.Key} {row.Verdict?.Word()}").ToArray();
        if (Environment.GetEnvironmentVariable("SUPA_UPDATE_VERDICTS") == "1")
        {
            File.WriteAllText(pins, string.Join('\n', verdicts) + "\n");
        }

        Assert.Equal(File.ReadAllLines(pins), verdicts);
        Assert.All(rows.Where(row => row.Verdict == Verdict.Differs), row => Assert.Matches("(Shown|Conjecture): ", $"{row.Key} {row.Note}"));
        Assert.All(rows.Where(row => row.Verdict >= Verdict.Input), row => Assert.NotEmpty(row.Note));
        Assert.False(withData && rows.Any(row => row.Verdict == Verdict.NeedsData && !row.Note.Contains("the catalogue's series end", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("26.92%", 0.26925, 0, 0, Verdict.Reproduced)]
    [InlineData("26.92%", 0.26926, 0, 0, Verdict.Close)]
    [InlineData("26.92%", 0.2892, 0.003, 0.004, Verdict.Reproduced)]
    [InlineData("26.92%", 0.2893, 0.003, 0.004, Verdict.Differs)]
    [InlineData("-$1,000.00", -1050, 0, 0, Verdict.Close)]
    [InlineData("-$1,000.00", -1051, 0, 0, Verdict.Differs)]
    [InlineData("3 bp", 0.00034, 0, 0, Verdict.Reproduced)]
    [InlineData("88", double.NaN, 0, 0, Verdict.Differs)]
    public void The_rule_allows_half_a_digit_and_four_errors_of_the_gap(string printed, double computed, double error, double paperError, Verdict expected) =>
        Assert.Equal(expected, VerdictRule.Judge(PrintedValue.Parse(printed)!, new(computed, error), paperError));

    [Fact]
    public void A_printed_figure_cannot_be_left_unanswered() => Assert.Throws<InvalidOperationException>(() => new LedgerBuilder("supa").Build(assumptionsChanged: false));
}
