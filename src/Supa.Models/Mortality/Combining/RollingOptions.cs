namespace Supa.Mortality;

/// <summary>The windows of a <see cref="RollingBacktest"/>, and how it judges them.</summary>
public sealed record RollingOptions
{
    /// <summary>The number of years in each fit. By default, half of the surface's, rounded up.</summary>
    public int? Window { get; init; }

    /// <summary>
    /// Whether every fit begins in the surface's first year, so that the window is only the shortest.
    /// </summary>
    public bool Expanding { get; init; }

    /// <summary>The number of years that are scored after each fit.</summary>
    public int Horizon { get; init; } = 10;

    /// <summary>The years from the end of one fit to the end of the next.</summary>
    public int Step { get; init; } = 5;

    /// <summary>The chance that each interval is meant to hold.</summary>
    public double Level { get; init; } = 0.9;

    /// <summary>How the scores become weights.</summary>
    public Weighting Weighting { get; init; }

    /// <summary>The years of each fit, earliest first. The last one's horizon ends with the data.</summary>
    internal Years[] Windows(MortalitySurface surface)
    {
        var years = surface.Years;
        Guard.InRange(Length(years), LeeCarter.FewestYears, int.MaxValue, "The window, in years,");
        Guard.InRange(Horizon, 1, int.MaxValue, "The horizon, in years,");
        Guard.InRange(Step, 1, int.MaxValue, "The step, in years,");
        Guard.Rate(Level, 0.01, 0.999, "The level of the intervals");

        var room = (long)years.Count - Length(years) - Horizon;
        Guard.Require(
            room >= 0,
            $"{surface.Name} has {years.Count} years, too few to fit {Length(years)} and then score {Horizon}. "
                + $"Shorten the window or the horizon."
        );
        var latestFirst = Enumerable
            .Range(0, (int)(room / Step) + 1)
            .Select(back => years.Last - Horizon - (back * Step));
        return [.. latestFirst.Reverse().Select(last => EndingIn(last, years))];
    }

    internal Years EndingIn(int last, Years data) => Years.From(Expanding ? data.First : last - Length(data) + 1, last);

    private int Length(Years data) => Window ?? ((data.Count + 1) / 2);
}
