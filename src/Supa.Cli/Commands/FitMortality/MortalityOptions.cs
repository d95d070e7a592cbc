using System.CommandLine;
using System.Diagnostics;
using Supa.Data;
using Supa.Mortality;

namespace Supa.Cli;

/// <summary>The options of <c>fit mortality</c> that several families of model share.</summary>
internal sealed class MortalityOptions
{
    public MortalityDataOptions Data { get; } = new();

    public MortalityForecastOptions Forecast { get; } = new();

    public FitOutputs Outputs { get; } =
        new("Save the forecast or table to this file, for notebooks and scenario files.");

    public Option<string?> ExcludeYears { get; } =
        new("--exclude-years") { Description = "Give no weight to these years, such as 2020-2021 or 1918,1940-1945." };

    public Option<int> Seed { get; } =
        new("--seed")
        {
            Description = "The random seed of the bootstrap or the back-test.",
            DefaultValueFactory = _ => 1,
        };

    public Option<bool> FillYounger { get; } =
        new("--fill-younger")
        {
            Description = "Below the ages fitted, give the saved forecast the bundled Australian Lee-Carter rates.",
        };

    public static bool IsGiven(ParseResult arguments, Option option) =>
        arguments.GetResult(option) is { Implicit: false };

    /// <summary>The one year that a life table can describe.</summary>
    public static int OnlyYear(MortalitySurface surface, string asker)
    {
        var years = surface.Years;
        Guard.Require(
            years.Count == 1,
            $"{asker} needs one year, and has {years}. Choose one, as in --years {years.Last}-{years.Last}."
        );
        return years.First;
    }

    /// <summary>Null unless some years are excluded.</summary>
    public Func<int, int, double>? Weights(MortalitySurface surface, ParseResult arguments)
    {
        if (arguments.GetValue(ExcludeYears) is not { } list)
        {
            return null;
        }

        var parts = list.Split(',', StringSplitOptions.TrimEntries);
        HashSet<int> excluded = [.. parts.SelectMany(part => TypedOptions.YearsIn(part))];
        Guard.Require(
            excluded.All(surface.Years.Contains),
            $"{ExcludeYears.Name} is '{list}', but the years fitted are {surface.Years}. "
                + $"Exclude only years among those."
        );
        return (_, year) => excluded.Contains(year) ? 0 : 1;
    }

    public void Save(IMortalityForecast forecast, string path, ParseResult arguments)
    {
        var fills = arguments.GetValue(FillYounger) && forecast.CoveredAges.First > 0;
        var whole = fills ? forecast.WithYoungerAges(Calibrations.LeeCarter(Data.Sex(arguments))) : forecast;
        whole.Save(path);
    }

    /// <summary>For a family that has no report.</summary>
    public void SaveIfAsked(Func<IMortalityForecast> forecast, ParseResult arguments, Terminal terminal) =>
        Outputs.Write(
            arguments,
            terminal,
            path => Save(forecast(), path, arguments),
            () => throw new UnreachableException()
        );
}
