using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Papers;
using Supa.Retirement;

namespace Supa.Tests;

public class SupaStudyTests
{
    private static readonly SupaAssumptions Few = new() { Paths = 300 };

    [Fact]
    public void The_papers_member_gets_no_warning()
    {
        var study = Offline(Few with { Sex = Sex.Female, GrowthShare = 0.6 });

        Assert.Empty(study.Table8().Warnings);
        Assert.Empty(study.Provenance.Warnings);
    }

    [Fact]
    public void A_replaced_contribution_rate_is_reported_in_every_table_that_it_affects()
    {
        var member = Member.Graduate with { ContributionRate = 0.15 };
        var study = Offline(Few with { Member = member });

        Assert.All(
            [study.Provenance, study.Table8(), study.Old.ToTable(), study.New.ToTable(), study.Ledger.ToTable()],
            table => Assert.Contains("contribution rate (0.15) is replaced", table.Warnings[^1])
        );
        Assert.Equal(Offline(Few).New.RealRetirementBalance.Values, study.New.RealRetirementBalance.Values);
        Assert.Equal(Offline(Few).New.Record.Assumptions, study.New.Record.Assumptions);
        Assert.Empty(study.Run(member).Warnings);
    }

    [Fact]
    public void The_members_own_mix_is_kept_or_else_reported()
    {
        var own = Few with { Member = Member.Graduate with { Investment = AssetMix.Of(cash: 1) } };

        var kept = Offline(own with { GrowthShare = null });

        Assert.Contains("replaced by one with 40% in shares", Assert.Single(Offline(own).Table8().Warnings));
        Assert.Same(own.Member.Investment, kept.Member.Investment);
        Assert.Empty(kept.Table8().Warnings);
    }

    [Fact]
    public void A_mortality_that_is_not_the_one_asked_for_is_reported()
    {
        var woman = Member.Graduate with { Sex = Sex.Female };
        static IReadOnlyList<string> Warnings(Member member, Sex sex) =>
            Offline(Few with { Member = member, Sex = sex }).Provenance.Warnings;

        Assert.Contains("which is that of males", Assert.Single(Warnings(woman, Sex.Male)));
        Assert.Empty(Warnings(woman, Sex.Female));
        Assert.Contains("for females, is not used", Assert.Single(Warnings(woman with { DiesAt = 90 }, Sex.Female)));

        var ownMortality = woman with { Mortality = Calibrations.LeeCarter(Sex.Female) };
        Assert.Contains("for males, is not used", Assert.Single(Warnings(ownMortality, Sex.Male)));
    }

    [Fact]
    public void Table_6_is_the_papers()
    {
        var columns = SupaStudy.Table6().Columns;
        string[] Row(Index row) => [.. columns.Select(column => column.Cells[row].Text)];

        Assert.Equal(["2014-15", "9.5%", "9.5%"], Row(0));
        Assert.Equal(["2019-20", "12.0%", "9.5%"], Row(5));
        Assert.Equal(["2025-26 on", "12.0%", "12.0%"], Row(^1));
    }

    [Fact]
    public void A_member_who_starts_after_2025_has_no_balance_then()
    {
        var study = Offline(Few with { Member = Member.Graduate with { StartYear = 2030 } });

        Assert.True(double.IsNaN(study.Ledger["t8.2025_real.old"].Computed!.Value.Value));
        Assert.True(double.IsNaN(study.Ledger["t8.2025_real.change"].Computed!.Value.Value));
        Assert.Equal(0, study.Ledger["t8.65_real.change"].Computed!.Value.Value);
    }

    // The median fund would last to about 98.
    [Fact]
    public void A_set_age_at_death_ends_the_ledgers_balances()
    {
        var ledger = Offline(Few with { Member = Member.Graduate with { DiesAt = 80 } }).Ledger;

        Assert.Equal(80, ledger["f2.median_exhausted"].Computed!.Value.Value);
        Assert.Equal(1, ledger["f2.high_lasts"].Computed!.Value.Value);
    }

    // Table 3 prints 8.39%.
    [Fact]
    public void The_diagnostic_economy_has_the_printed_share_return()
    {
        var lowered = Offline(Few).WithPublishedShareReturn();

        var scenarios = lowered.Simulate(years: 85, Few.Paths, Few.Seed);

        Assert.Equal(0.0839, scenarios.Moments(Series.AustralianShares).Mean.Value, 1e-5);
    }

    [Fact]
    public void The_ledger_warns_when_the_calibration_lacks_market_returns()
    {
        using var scratch = new Scratch();
        foreach (var entry in CatalogueEntry.InSet("economy"))
        {
            File.Copy(Outside.DataFile(entry.File), scratch.PathOf(entry.File));
        }

        var study = new SupaStudy(Few, new(scratch.PathOf("")));

        Assert.Contains(study.Ledger.Warnings, warning =>
            warning.Contains("no market returns", StringComparison.Ordinal)
        );
        Assert.NotNull(study.Ledger["t3.cash.actual_mean"].Computed);
        Assert.Null(study.Ledger["t3.australian_shares.actual_mean"].Computed);
    }

    [Fact]
    public void Another_window_needs_the_data() =>
        Expect.Refusal(() => Offline(Few with { Window = Years.From(1993, 2013) }), "data fetch economy", "1997-2013");

    private static SupaStudy Offline(SupaAssumptions assumptions) => new(assumptions, DataFolder.None);
}
