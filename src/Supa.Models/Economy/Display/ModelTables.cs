using Supa.Simulation;
using Supa.Tables;

namespace Supa.Economy;

/// <summary>Tables of each economy's parameters.</summary>
internal static class ModelTables
{
    public static Table Of(SupaModel model) =>
        model.Fit.ToTable().WithTitle($"SUPA estimates, {model.Fit.Window}").WithWarnings(model.Warnings);

    public static Table Correlations(SupaModel model)
    {
        var symbols = SupaModel.ShockSymbols;
        var shocks = Enumerable.Range(0, symbols.Length);
        return Table
            .Of($"Correlation of the residuals, {model.Fit.Window}", shocks)
            .Column("Equation", i => $"{model.Fit.Equations[i].Name}, {symbols[i]}")
            .ColumnForEach(shocks, j => symbols[j], LowerTriangle(model.ResidualCorrelation), "0.00")
            .WithWarnings(model.Fit.Warnings)
            .WithWarnings(FitChanges.Warnings(model));
    }

    public static Table Of(ButtDengModel model)
    {
        if (model.Fit is { } fit && model.Parameters == new ButtDengParameters(fit))
        {
            return fit.ToTable().WithTitle($"Butt-Deng estimates, {fit.Window}").WithWarnings(model.Warnings);
        }

        return Table
            .Of("Butt-Deng parameters", Setting.Properties(model.Parameters))
            .Column("Parameter", parameter => parameter.Name)
            .Column("Value", parameter => parameter.Value, "0.0000")
            .WithWarnings(model.Warnings);
    }

    public static Table Of(RandomWalkModel model)
    {
        var returns = model.Returns;
        var places = Enumerable.Range(0, returns.Count);
        var likeliestFloored = returns.MaxBy(one => one.FloorProbability)!;
        return Table
            .Of("Random walk: effective yearly returns and their correlations", places)
            .Column("Series", i => returns[i].Series.Label())
            .Column("Mean", i => returns[i].Mean, Formats.Percent1)
            .Column("Standard deviation", i => returns[i].Volatility, Formats.Percent1)
            .ColumnForEach(places, j => returns[j].Series.Label(), LowerTriangle(model.Correlation), "0.00")
            .WithNotes(FloorText(likeliestFloored))
            .WithWarnings(model.Warnings);
    }

    public static string FloorText(NormalReturn one)
    {
        var inAMillion = Formats.Apply(1e6 * one.FloorProbability, "#,##0.#");
        return "A loss of more than 99% is held at 99%. "
            + $"{one.Series.Label()}: the chance is {inAMillion} in a million each year.";
    }

    public static Table Of(Iaa92Model model) =>
        Table
            .Of("IAA92 parameters", model.Sectors)
            .Column("Sector", sector => sector.Name)
            .Column("Income growth, a year", sector => sector.Asset?.IncomeGrowth, Formats.Percent1)
            .Column("Income volatility", sector => sector.Asset?.IncomeVolatility, Formats.Percent2)
            .Column("Median yield", sector => sector.Yield.Median, Formats.Percent1)
            .Column("Yield persistence", sector => sector.Yield.Persistence, "0.00")
            .Column("Log-yield volatility", sector => sector.Yield.Volatility, "0.0000")
            .WithNotes(CashNote(model), StartNote(model.StartingState))
            .WithWarnings(model.Warnings);

    public static Table Of(RegimeSwitchingModel model) =>
        Table
            .Of("RSVAR parameters, a quarter", model.Processes)
            .Column("Regime", row => row.Regime)
            .Column("Variable", row => row.Variable)
            .Column("Mean", row => row.Process.Mean, Formats.Percent2)
            .Column("Standard deviation of shocks", row => row.Process.Volatility, Formats.Percent2)
            .Column("Persistence", row => row.Process.Persistence, "0.000")
            .WithNotes(
                $"Each quarter, calm ends with chance {Percent(model.Calm.ExitProbability)} "
                    + $"and turbulence with chance {Percent(model.Turbulent.ExitProbability)}."
            )
            .WithWarnings(model.Warnings);

    private static string CashNote(Iaa92Model model) =>
        $"The cash yield less the ten-year yield has mean {Formats.Apply(model.CashMargin, Formats.Percent2)} "
        + $"and standard deviation {Formats.Apply(model.CashVolatility, Formats.Percent2)}.";

    private static string StartNote(Iaa92State? start) =>
        start is null
            ? "Each path draws its starting yields from their long-run distribution."
            : $"Paths start from a dividend yield of {Percent(start.DividendYield)} "
                + $"and a ten-year yield of {Percent(start.LongRate)}.";

    private static string Percent(double rate) => Formats.Apply(rate, Formats.Percent1);

    private static Func<int, int, object?> LowerTriangle(IReadOnlyList<IReadOnlyList<double>> matrix) =>
        (row, column) => column <= row ? matrix[row][column] : null;
}
