using Supa.Data;
using Supa.Mortality;

namespace Supa.Tests;

/// <summary>The surfaces that the mortality tests share.</summary>
internal static class Surfaces
{
    public static readonly Ages PaperAges = Ages.From(55, 89);
    public static readonly Years PaperYears = Years.From(1954, 2008);

    public static MortalitySurface Sample { get; } = MortalitySurfaces.Sample;

    public static MortalitySurface Small { get; } = Sample.Slice(Ages.From(60, 74), Years.From(1980, 1999));

    public static MortalitySurface AustralianFemales => field ??= Hmd("AUS", Sex.Female);

    public static MortalitySurface AustralianMales => field ??= Hmd("AUS", Sex.Male);

    /// <summary>
    /// A second population beside <see cref="Small"/>, with heavier mortality and a cycle of its own.
    /// </summary>
    public static MortalitySurface Heavier { get; } =
        new(
            "Heavier",
            Small.Ages,
            Small.Years,
            (age, year) => 1.5 * Sample.Deaths(age, year + 5) * Math.Exp(0.003 * (80 - age) * Math.Sin(year / 2.0)),
            (age, year) => Sample.Exposure(age, year + 5)
        );

    public static MortalitySurface Paper => AustralianFemales.Slice(PaperAges, PaperYears);

    public static MortalitySurface Hmd(string country, Sex sex) =>
        MortalitySurfaces.Read(
            Outside.DataFile($"{country}.Deaths_1x1.txt"),
            Outside.DataFile($"{country}.Exposures_1x1.txt"),
            sex
        );

    /// <summary>Deaths that equal their expected values exactly, at ages 60-79 in 1990-2014.</summary>
    public static MortalitySurface Exact(Func<int, int, double> logRate) =>
        new(
            "Exact",
            Ages.From(60, 79),
            Years.From(1990, 2014),
            (age, year) => 1e5 * Math.Exp(logRate(age, year)),
            (_, _) => 1e5
        );

    /// <summary>The surface with other figures in some cells.</summary>
    public static MortalitySurface With(
        this MortalitySurface surface,
        Func<int, int, bool> where,
        double? deaths = null,
        double? exposure = null
    ) =>
        new(
            surface.Name,
            surface.Ages,
            surface.Years,
            (age, year) => (where(age, year) ? deaths : null) ?? surface.Deaths(age, year),
            (age, year) => (where(age, year) ? exposure : null) ?? surface.Exposure(age, year)
        );

    /// <summary>The log of the death rate in one cell, on each path.</summary>
    public static double[] LogRates(this IMortality mortality, int age, int year, int paths = 4096) =>
        [
            .. mortality
                .SimulateAge(age, Years.From(year, year), paths)
                .At(year)
                .Values.Select(q => Math.Log(Hazards.FromProbability(q))),
        ];

    /// <summary>Saves and opens some mortality, which must then simulate the same lives.</summary>
    public static T Reopened<T>(this T mortality)
        where T : IMortalityForecast
    {
        using var scratch = new Scratch();
        mortality.Save(scratch.PathOf("saved.json"));
        var opened = Assert.IsType<T>(Calibrations.LoadMortality(scratch.PathOf("saved.json")));
        Assert.Equal(mortality.LogRates(62, 2030, paths: 300), opened.LogRates(62, 2030, paths: 300));
        Assert.Equal(mortality.CurtateExpectancy(62, 2030), opened.CurtateExpectancy(62, 2030));
        Assert.Equal(mortality.Warnings, opened.Warnings);
        return opened;
    }

    public static MortalityModel Clipped(this MortalityModel model) => model with { ClippedCohorts = 4 };
}
