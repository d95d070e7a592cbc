using Supa.Data;

namespace Supa.Tests;

public class PensionCommandTests
{
    [Theory]
    [InlineData("2010-07-01", 701.10, 528.50)]
    [InlineData("2011-03-19", 716.10, 539.80)]
    [InlineData("2011-03-20", 729.30, 549.70)]
    [InlineData("2025-09-20", 1178.70, 888.50)]
    [InlineData("2026-03-20", 1200.90, 905.20)]
    [InlineData("2027-06-30", 1237.70, 933.00)]
    public async Task The_parts_sum_to_the_published_maximum_rates(string date, double alone, double partnered)
    {
        Assert.Equal(alone, await Paid($"--on {date}"));
        Assert.Equal(partnered, await Paid($"--on {date} --couple"));
    }

    // The single rate is 1,237.70, with a free area of 226 and a limit of 333,000 for owners and 600,000 for others.
    [Theory]
    [InlineData("--assets 433000", 1237.70 - 300)]
    [InlineData("--assets 433000 --renter", 1237.70)]
    [InlineData("--assets 700000 --renter", 1237.70 - 300)]
    [InlineData("--assets 300000", 1237.70)]
    [InlineData("--financial-assets 300000", 1237.70 - ((((0.0175 * 66_800) + (0.0375 * 233_200)) / 52) - 113))]
    [InlineData("--income 426", 1237.70 - 100)]
    [InlineData("--wages 726", 1237.70 - 100)]
    [InlineData("--couple --partner-wages 1096", 933.00 - 100)]
    [InlineData("--younger-partner --partner-wages 1096", 933.00 - 175)]
    [InlineData("--rent 352 --assets 433000", 1237.70 + 150)]
    public async Task Each_flag_moves_the_pension(string flags, double expected) =>
        Assert.Equal(expected, await Paid($"--on 2026-09-20 {flags}"), 0.005);

    [Fact]
    public async Task Your_own_rules_replace_the_bundled_ones()
    {
        using var scratch = new Scratch();
        var path = EditedRules(scratch, "basic_rate_single = 1_135.40", "basic_rate_single = 1_235.40");
        Assert.Equal(1337.70, await Paid("--on 2026-09-20 --rules", path));
    }

    [Fact]
    public async Task The_working_quotes_the_rules_that_apply_to_the_claim()
    {
        var result = await CommandResult.Of("pension --on 2026-09-20 --couple --renter --assets 866000".Split(' '));

        var text = result.Succeeded().Output;
        Assert.StartsWith("Age Pension on 2026-09-20: couple, not a home owner", text, StringComparison.Ordinal);
        Assert.Matches(@"Basic rate, each +\$855.90 +2026-09-20", text);
        Assert.Matches(@"at 1.75% up to \$110,600 and 3.75% above +\$0.00", text);
        Assert.Matches(@"losing 25c for each \$1 over +\$933.00", text);
        Assert.Matches(@"Assets limit \(a total\) +\$766,000.00", text);
        Assert.Matches(@"losing \$1.50 for each \$1,000 over +\$783.00", text);
        Assert.Matches(@"pension is due, each +\$46.40", text);
    }

    [Theory]
    [InlineData("--on soon", "--on soon is not a date")]
    [InlineData("--on 2026-09-20 --partner-wages 1", "given for a single person")]
    [InlineData("--on 2026-09-20 --assets -1", "The assets is -1")]
    [InlineData("--on 2026-09-20 --financial-assets -1", "The financial assets is -1")]
    [InlineData("--on 2026-09-20 --income -1", "The income is -1")]
    [InlineData("--on 2026-09-20 --wages -1", "The wages is -1")]
    [InlineData("--on 2026-09-20 --couple --partner-wages -1", "The wages is -1")]
    public async Task A_bad_claim_is_refused(string flags, string phrase) =>
        (await CommandResult.Of(["pension", .. flags.Split(' ')])).AssertRefused(phrase);

    [Fact]
    public async Task A_date_that_no_rules_cover_is_refused() =>
        (await CommandResult.Of("pension", "--on", "2010-06-30")).AssertRefused(
            "No rule set covers 2010-06-30",
            "2010-07-01 to 2027-06-30"
        );

    [Theory]
    [InlineData("assets_taper = 3.00", "asset_taper = 3.00", "asset_taper is an unknown key. Use one of: assets_")]
    [InlineData("assets_taper = 3.00", "", "no value on 2025-09-20 for assets_taper")]
    [InlineData("income_taper = 0.5", "income_taper = 50", "income_taper is 50")]
    [InlineData("[0.15, 0.30, 0.37, 0.45]", "[0.15, 0.30]", "differ in length")]
    [InlineData("[18_200, 45_000,", "[48_200, 45_000,", "does not rise")]
    [InlineData("from = 2026-03-20", "from = 2025-09-20", "already has a value")]
    [InlineData("to = 2027-06-30", "to = \"June\"", "must be a date")]
    public async Task A_malformed_rule_file_is_refused(string before, string after, string phrase)
    {
        using var scratch = new Scratch();
        var path = EditedRules(scratch, before, after);
        (await CommandResult.Of("pension", "--on", "2026-10-01", "--rules", path)).AssertRefused(
            "mine.toml, line",
            phrase
        );
    }

    private static string EditedRules(Scratch scratch, string before, string after)
    {
        var bundled = Bundled.Open("rules/2026-27.toml").Text();
        return scratch.Write("mine.toml", bundled.Replace(before, after, StringComparison.Ordinal));
    }

    private static async Task<double> Paid(string flags, params string[] more)
    {
        var result = await CommandResult.Of(["pension", .. flags.Split(' '), .. more, "--format", "json"]);
        return (double)result.Json["per_fortnight"]!;
    }
}
