using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Papers;
using Supa.Retirement;

namespace Supa.Tests;

public class RecalibratedStudyTests
{
    private static readonly SupaAssumptions Few = new() { Paths = 200 };

    [Fact]
    public void A_given_economy_is_used_as_it_is_and_gets_no_verdicts()
    {
        var study = new SupaStudy(Few with { Economy = Calibrations.SupaToday }, DataFolder.None);

        var direct = Projection.Run(study.Member, Calibrations.SupaToday, Calibrations.LeeCarter(Sex.Male), 200, 2014);
        Assert.Equal(direct.RealRetirementBalance.Mean, study.New.RealRetirementBalance.Mean);
        Assert.Contains("On the plain fit, but with an economy fitted to 1994-2025.", study.Table8().Notes);
        Assert.Contains(study.Table8().Warnings, warning => warning.Contains("proxies", StringComparison.Ordinal));
        Assert.False((SupaAssumptions.PaperReading with { Economy = Calibrations.Supa }).HaveVerdicts);
    }

    [Fact]
    public void A_window_that_a_given_economy_replaces_is_warned_of()
    {
        var both = Few with { Economy = Calibrations.SupaToday, Window = Years.From(2000, 2013) };

        Assert.Contains("do not apply", Assert.Single(SupaOverrides.In(both)), StringComparison.Ordinal);
        Assert.Empty(SupaOverrides.In(both with { Window = Few.Window }));
    }

    [Fact]
    public void A_window_beyond_the_licensed_returns_is_refused_with_the_way_round() =>
        Expect.Refusal(
            () => new SupaStudy(Few with { Window = Years.From(1994, 2025) }, Outside.AllData),
            "not all of 1994-2025",
            "Calibrations.SupaToday"
        );

    [Fact]
    public void Table_8_names_what_was_changed_and_nothing_else()
    {
        var later = Member.Graduate with { RetirementAge = 67, EarningsTax = 0 };

        Assert.Equal("On the plain fit.", AssumptionsNote.Of(Few));
        Assert.Equal(
            "On the paper's reading, with all six changes, but with Sex = Female; RetirementAge = 67.",
            AssumptionsNote.Of(SupaAssumptions.PaperReading with { Member = later, Sex = Sex.Female })
        );
    }

    [Fact]
    public void Two_fits_are_compared_parameter_by_parameter()
    {
        static EconomyFit Fit(int last, params (string, Estimate)[] estimates) =>
            new(
                Years.From(1990, last),
                [new("q", "Prices", Years.From(1990, last), "By eye", estimates.ToDictionary(), 0.01, 0.5)],
                [],
                [Invariant($"Doubt of {last}")]
            );

        var table = Fit(2025, ("mu", new(0.02, 0.001)), ("phi", 0.3)).Against(Fit(2013, ("mu", new(0.03, 0.004))));

        string[] Row(int row) => [.. table.Columns.Skip(1).Select(column => column.Cells[row].Text)];
        Assert.Equal(["mu", "0.0300 ± 0.0040", "0.0200 ± 0.0010", "-0.0100", "-2.5"], Row(0));
        Assert.Equal(["sigma_q", "0.0100", "0.0100", "0.0000", ""], Row(1));
        Assert.Equal(["phi", "", "0.3000", "", ""], Row(2));
        Assert.Equal(["Doubt of 2013", "Doubt of 2025"], table.Warnings);
        Expect.Refusal(() => (Fit(2025) with { Equations = [] }).Against(Fit(2013)), "no equation in common");
    }
}
