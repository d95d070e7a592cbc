using Supa.Data;
using Supa.Mortality;

namespace Supa.Tests;

/// <summary>Life tables and tables by age and year read their ages, units and other labels alike.</summary>
public sealed class LabelTests
{
    [Theory]
    [InlineData("65", "65", "65")]
    [InlineData("Age 65", "65", "65")]
    [InlineData("65-66", "65-66", "65")]
    [InlineData("60-64", "60-64", null)]
    [InlineData("[60,62)", "60-61", null)]
    [InlineData("under 2", "0-1", null)]
    [InlineData("Less than one year", "0", "0")]
    [InlineData("Y_LT1", "0", "0")]
    [InlineData("Y_GE85", "85+", "85+")]
    [InlineData("85 years and over", "85+", "85+")]
    [InlineData("≤ 20", null, "20")]
    [InlineData("65.5", null, null)]
    [InlineData("131", null, null)]
    public void A_span_is_a_band_by_age_and_year_but_runs_between_birthdays_in_a_life_table(
        string text,
        string? asBand,
        string? inLifeTable
    )
    {
        var single = TableAge.Parse(text) is (var age, var isOpen) ? Invariant($"{age}{(isOpen ? "+" : "")}") : null;

        Assert.Equal((asBand, inLifeTable), (WrittenAge.Parse(text)?.ToString(), single));
    }

    [Theory]
    [InlineData("qx in per cent", 100)]
    [InlineData("qx (in %)", 100)]
    [InlineData("1000qx", 1000)]
    [InlineData("1,000 × q(x)", 1000)]
    [InlineData("qx x 1000", 1000)]
    [InlineData("qx per 10,000", 10_000)]
    [InlineData("qx per 100 000", 100_000)]
    public void A_unit_is_taken_out_of_a_heading(string heading, int per) =>
        Assert.Equal((per, "qx"), (StatedUnit.PerIn(heading), CellText.Key(StatedUnit.Without(heading))));

    [Theory]
    [InlineData("Country,Year,Age,qx\nAUS,2000,70,0.02\nNZL,2000,70,0.03")]
    [InlineData("Country,Age,2000\nAUS,70,0.02\nNZL,70,0.03")]
    public void One_of_several_stacked_populations_must_be_named(string text)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("f.csv", text);

        Assert.Equal(0.03, MortalityTables.Read(path + "#NZL").DeathProbability(70, 2000));
        Expect.Refusal(() => MortalityTables.Read(path), "Country of: AUS, NZL", "f.csv#AUS");
        Expect.Refusal(() => MortalityTables.Read(path + "#USA"), "AUS, NZL");
    }

    [Fact]
    public void A_count_times_a_thousand_is_in_thousands()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("f.csv", "Year,Age,Deaths,Exposure (x 1000)\n2000,70,20,1.5");

        Assert.Equal(1500, MortalitySurfaces.Read(path, Sex.Total).Exposure(70, 2000));
    }
}
