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

    public static MortalityModel Clipped(this MortalityModel model) => model with { ClippedCohorts = 4 };
}
