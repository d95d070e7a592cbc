using Supa.Tables;

namespace Supa.Finance;

internal static class PortfolioTables
{
    public static Table Of(InvestmentMenu menu)
    {
        var assets = menu.Assets;
        var places = Enumerable.Range(0, assets.Count);
        return Table
            .Of("Assets", places)
            .Column("Asset", i => assets[i].Name)
            .Column("Expected return", i => assets[i].ExpectedReturn, Formats.Percent2)
            .Column("Standard deviation", i => assets[i].StandardDeviation, Formats.Percent2)
            .ColumnForEach(places, j => $"Correlation with {assets[j].Name}", (i, j) => menu.Correlation(i, j), "0.00");
    }

    public static Table Of(Portfolio portfolio)
    {
        var weights = portfolio.Holdings.Select(held =>
            ($"Weight of {held.Asset}", (object?)held.Weight, Formats.Percent1)
        );
        return Table.OfValues(
            "Portfolio",
            [
                .. weights,
                ("Expected return, a year", portfolio.ExpectedReturn, Formats.Percent2),
                ("Standard deviation", portfolio.StandardDeviation, Formats.Percent2),
                ("Negative years in 20, if returns are normal", portfolio.RiskMeasure.NegativeYearsIn20, "0.0"),
                ("Standard risk measure", portfolio.RiskMeasure.Label, Formats.General),
            ]
        );
    }

    public static Table Of(EfficientFrontier frontier)
    {
        var assets = frontier.Assets;
        var places = Enumerable.Range(0, assets.Count);
        return Table
            .Of($"Efficient frontier {frontier.Name.ToLowerInvariant()}", frontier.Portfolios)
            .Column("Expected return", mix => mix.ExpectedReturn, Formats.Percent2)
            .Column("Standard deviation", mix => mix.StandardDeviation, Formats.Percent2)
            .ColumnForEach(places, i => assets[i].Name, (mix, i) => mix.Holdings[i].Weight, Formats.Percent1)
            .Column("Standard risk measure", mix => mix.RiskMeasure.Label);
    }
}
