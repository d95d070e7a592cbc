using Supa.Data;
using Supa.Economy;

namespace Supa.Cli;

/// <summary>The observations for <c>fit economy</c>, in the form that each model takes.</summary>
/// <param name="path">The user's file, or null for the public history.</param>
/// <param name="data">Where the public history's files are.</param>
/// <param name="years">The years asked for, if any.</param>
internal sealed class EconomyInput(string? path, DataFolder data, Years? years)
{
    private const int YearsOfLags = 2;

    public Windowed<EconomicHistory> Economic()
    {
        if (path is null)
        {
            var built = EconomicHistories.BuildPublic(data);
            return new(built, years ?? SupaTodayCalibration.Window(built));
        }

        var history = EconomicHistories.Read(path);
        return new(history, years ?? After(YearsOfLags, history.Years));
    }

    /// <summary>An economic history has the same default years for every model, so that their fits compare.</summary>
    public Windowed<SeriesHistory> Yearly(int lags)
    {
        if (path is null || Has(path, EconomicHistoryKind.IsOn))
        {
            var (economic, window) = Economic();
            return new(economic, window);
        }

        var history = AssetHistories.ReadYearly(path);
        return new(history, years ?? After(lags, history.Years));
    }

    public QuarterlyHistory Quarterly()
    {
        Guard.Require(
            path is null
                || Has(path, QuarterlyHistoryKind.IsOn)
                || !Has(path, sheet => sheet.FindTable("year") is not null),
            $"{Path.GetFileName(path)} has a row for each year, but the regime-switching model is quarterly, and its "
                + $"26 or more parameters need at least {RegimeCalibrator.FewestQuarters} observations. Give a table "
                + $"with the columns {string.Join(", ", AssetHistories.QuarterlyColumns)}, in which gdp may be blank, "
                + $"or use --public."
        );
        var history = path is null ? AssetHistories.BuildPublicQuarters(data) : AssetHistories.ReadQuarterly(path);
        return years is { } window ? history.InJuneYears(window) : history;
    }

    private static bool Has(string file, Func<Sheet, bool> layout) =>
        TabularFile.Read(InputFile.Open(file)).Any(layout);

    private static Years After(int lags, Years all) => Years.From(Math.Min(all.First + lags, all.Last), all.Last);

    internal sealed record Windowed<T>(T History, Years Window);
}
