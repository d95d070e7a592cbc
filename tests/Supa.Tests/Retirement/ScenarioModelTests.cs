using System.Text;
using Supa.Data;
using Supa.Economy;
using Supa.Mortality;

namespace Supa.Tests;

/// <summary>The models that a scenario file can name.</summary>
public sealed class ScenarioModelTests : IDisposable
{
    private const string TodayMale = "M1 (Australia, male, 1970-2019)";
    private const string TodayFemale = "M1 (Australia, female, 1970-2019)";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Today_s_economy_is_correlated_unless_the_file_says_otherwise()
    {
        const string named = "[economy]\nmodel = 'supa-today'\n";
        var today = Calibrations.SupaToday;

        Assert.Equal(today, Read(named).Economy);
        Assert.Equal(today with { CorrelatedShocks = false }, Read(named + "shocks = 'independent'").Economy);
        Assert.Equal(today.LongRunState, ((SupaModel)Read(named + "start = 'long-run'").Economy).StartingState);
    }

    [Theory]
    [InlineData("mortality.model = 'today'\n[partner]", TodayMale, TodayFemale)]
    [InlineData("mortality.model = 'today'\nmember.sex = 'female'\npartner.sex = 'male'", TodayFemale, TodayMale)]
    [InlineData("mortality.model = 'today'\npartner.mortality = 'lee-carter'", TodayMale, "Lee-Carter")]
    [InlineData("partner.mortality = 'Today'", "Lee-Carter", TodayFemale)]
    [InlineData("[partner.mortality]\nmodel = 'today'", "Lee-Carter", TodayFemale)]
    [InlineData("[mortality]\n[partner]", "Lee-Carter", "Lee-Carter")]
    public void A_partner_takes_the_member_s_model_for_their_own_sex_or_names_another(
        string text,
        string member,
        string partner
    )
    {
        var scenario = Read(text);

        Assert.StartsWith(member, scenario.Mortality.Name, StringComparison.Ordinal);
        Assert.StartsWith(partner, scenario.Household.Partner!.Mortality!.Name, StringComparison.Ordinal);
        Assert.Empty(scenario.Warnings);
    }

    [Theory]
    [InlineData("partner.mortality = 'today'")]
    [InlineData("partner.mortality.calibration = 'today'")]
    public void A_partner_s_saved_file_is_read_even_if_it_has_a_model_s_name(string text)
    {
        Calibrations.LongevityForecast.Save(scratch.PathOf("today"));

        var mortality = Read($"member.age = 60\n{text}").Household.Partner!.Mortality;

        Assert.Equal(Calibrations.LongevityForecast.Name, mortality!.Name);
    }

    [Theory]
    [InlineData(25)]
    [InlineData(125)]
    public void The_life_tables_are_named_with_their_factors(int pastYears)
    {
        var scenario = Read(Invariant($"mortality.model = 'life-tables-{pastYears}'\n[partner]"), Outside.AllData);
        var partner = (IMortalityForecast)scenario.Household.Partner!.Mortality!;

        Assert.Equal(Expected(Sex.Male), ((IMortalityForecast)scenario.Mortality).DeathProbability(70, 2040));
        Assert.Equal(Expected(Sex.Female), partner.DeathProbability(70, 2040));
        Assert.Empty(scenario.Warnings);

        double Expected(Sex sex) =>
            Calibrations.LifeTablesToday(sex, pastYears, Outside.AllData).DeathProbability(70, 2040);
    }

    [Theory]
    [InlineData("[mortality]\nmodel = 'life-tables-25'", "line 2", "data fetch life-tables")]
    [InlineData("[partner]\nage = 30\nmortality = 'life-tables-125'", "line 3", "model = \"today\"")]
    [InlineData("[mortality]\nmodel = 'current'", "line 2", "\"today\", \"life-tables-25\"")]
    [InlineData("[mortality]\nmodel = 'today'\ncalibration = 'mine.json'", "line 2", "Keep one")]
    [InlineData("[partner]\nmortality = 'current'", "line 2", "\"today\", \"life-tables-25\"")]
    [InlineData("[partner]\nmortality = 3", "line 2", "must be text")]
    [InlineData("[economy]\nmodel = 'supa-today'\ncalibration = 'plan.toml'", "line 3", "used only by")]
    public void A_model_that_cannot_be_had_is_refused_on_its_line(string text, string line, string phrase)
    {
        scratch.Write("plan.toml", text);

        Expect.Refusal(() => Read(text), $"plan.toml, {line}", phrase);
    }

    private Scenario Read(string text, DataFolder? data = null) =>
        ScenarioReader.Read(new("plan.toml", Encoding.UTF8.GetBytes(text)), scratch.Folder, data ?? DataFolder.None);
}
