using Supa.Simulation;

namespace Supa.Economy;

/// <summary>Finds what has been typed over an economy's fit, so that no result passes it off as an estimate.</summary>
internal static class FitChanges
{
    private const int MostNamed = 6;

    // A median is the exponential of its estimate, whose last bit can differ between machines.
    private const double RelativeTolerance = 1e-12;

    /// <summary>Empty for an economy that is as it was fitted, or was never fitted.</summary>
    public static IEnumerable<string> Warnings(IEconomy economy) =>
        economy switch
        {
            SupaModel model => [.. DrawWarning(model), .. Warning(model, model.Fit, Changed(model))],
            ButtDengModel { Fit: { } fit } model => Warning(model, fit, Changed(model, fit)),
            RandomWalkModel { Fit: { } fit } model => Warning(model, fit, Changed(model, fit)),
            Iaa92Model { Fit: { } fit } model => Warning(model, fit, Changed(model, fit)),
            RegimeSwitchingModel { Fit: { } fit } model => Warning(model, fit, Changed(model, fit)),
            _ => [],
        };

    // It gives names and not values, so that a table of many variants has one warning. Records hold the values.
    private static string[] Warning(IEconomy economy, EconomyFit fit, IEnumerable<string> changed)
    {
        string[] names = [.. changed.Distinct()];
        if (names.Length == 0)
        {
            return [];
        }

        var others = names.Length > MostNamed ? Invariant($" and {names.Length - MostNamed} more") : "";
        return
        [
            $"The {economy.Name} economy has been changed since it was fitted to {fit.Window}. "
                + $"Assumed, not estimated: {string.Join(", ", names.Take(MostNamed))}{others}.",
        ];
    }

    private static string[] DrawWarning(SupaModel model) =>
        model.Draw is null
            ? []
            : [$"This SUPA economy is one bootstrap draw, not the estimates for {model.Fit.Window}."];

    private static IEnumerable<string> Changed(SupaModel model)
    {
        var fit = model.Fit;
        var estimates = new SupaParameters(fit);
        var parameters = model.Draw is { } draw
            ? Differences(draw.Source, estimates).Concat(Differences(model.Parameters, draw.Parameters))
            : Differences(model.Parameters, estimates);

        var start = model.StartingState;
        var isLongRun = start == estimates.LongRunState() || start == model.Parameters.LongRunState();
        var keepsCorrelation = fit.ResidualCorrelation?.Equals(model.ResidualCorrelation) ?? true;
        return
        [
            .. parameters,
            .. Unless(keepsCorrelation, nameof(model.ResidualCorrelation)),
            .. Unless(isLongRun || IsFittedStart(start, fit), nameof(model.StartingState)),
        ];
    }

    private static IEnumerable<string> Changed(ButtDengModel model, EconomyFit fit) =>
        Differences(model.Parameters, new ButtDengParameters(fit));

    private static IEnumerable<string> Changed(RandomWalkModel model, EconomyFit fit)
    {
        var estimates = new RandomWalkEstimates(fit);
        var series = model.Supplies;
        var isSameSize = model.Correlation.Count == series.Count;
        var keepsCorrelation =
            isSameSize && Agree(model.Correlation, (i, j) => estimates.Correlation(series[i], series[j]));
        return
        [
            .. model.Returns.SelectMany(one => Differences(one, estimates.Return(one.Series), $"{one.Series}.")),
            .. Unless(keepsCorrelation, nameof(model.Correlation)),
        ];
    }

    private static IEnumerable<string> Changed(Iaa92Model model, EconomyFit fit)
    {
        var estimates = new Iaa92Estimates(fit);
        var start = model.StartingState;
        var isLongRun = start is null || start == model.MedianState;
        return
        [
            .. Differences(model.Shares, estimates.Shares, $"{nameof(model.Shares)}."),
            .. Differences(model.Property, estimates.Property, $"{nameof(model.Property)}."),
            .. Differences(model.BondYield, estimates.BondYield, $"{nameof(model.BondYield)}."),
            .. Unless(Agree(model.CashMargin, estimates.CashMargin), nameof(model.CashMargin)),
            .. Unless(Agree(model.CashVolatility, estimates.CashVolatility), nameof(model.CashVolatility)),
            .. Unless(isLongRun || IsFittedStart(start, fit), nameof(model.StartingState)),
        ];
    }

    private static IEnumerable<string> Changed(RegimeSwitchingModel model, EconomyFit fit) =>
        [
            .. Changed(model.Calm, nameof(model.Calm), fit, number: 1, model.HasGdp),
            .. Changed(model.Turbulent, nameof(model.Turbulent), fit, number: 2, model.HasGdp),
            .. Unless(IsFittedStart(model.StartingState, fit), nameof(model.StartingState)),
        ];

    private static IEnumerable<string> Changed(Regime regime, string name, EconomyFit fit, int number, bool hasGdp)
    {
        var values = RegimeDensity.ParametersOf(regime);
        return from place in RegimeParameter.Estimated(hasGdp)
            let parameter = RegimeParameter.All[place]
            where !Agree(values[place], fit.Value(parameter.SymbolIn(number)))
            select $"{name}.{parameter.Property}";
    }

    private static bool IsFittedStart(object? start, EconomyFit fit) => fit.StartingState?.Equals(start) ?? true;

    /// <summary>The numbers that differ between two records of one type, named as in "Yield.Median".</summary>
    private static IEnumerable<string> Differences(object used, object fitted, string prefix = "")
    {
        IEnumerable<string> Compare(Setting ours, Setting theirs) =>
            ours.Value is double value
                ? Unless(Agree(value, (double)theirs.Value!), prefix + ours.Name)
                : Differences(ours.Value!, theirs.Value!, $"{prefix}{ours.Name}.");

        return Setting.Properties(used).Zip(Setting.Properties(fitted), Compare).SelectMany(names => names);
    }

    private static bool Agree(IReadOnlyList<IReadOnlyList<double>> correlation, Func<int, int, double> fitted)
    {
        bool RowAgrees(int i) => Enumerable.Range(0, i).All(j => Agree(correlation[i][j], fitted(i, j)));
        return Enumerable.Range(0, correlation.Count).All(RowAgrees);
    }

    private static bool Agree(double used, double fitted) =>
        Math.Abs(used - fitted) <= RelativeTolerance * Math.Abs(fitted);

    private static string[] Unless(bool isUnchanged, string name) => isUnchanged ? [] : [name];
}
