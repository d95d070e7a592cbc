using Supa.Economy;

namespace Supa.Review;

/// <summary>The history that an economy was fitted to, and how to fit it again over any window.</summary>
internal sealed record FittedData(SeriesHistory History, Func<Years, EconomyFit> Refit)
{
    private const int YearsForLags = 3;
    private const double SameEstimate = 1e-6;

    /// <summary>
    /// The fit with its residuals. A saved calibration has none, so they are recovered by fitting again.
    /// </summary>
    public EconomyFit WithResiduals(EconomyFit fit)
    {
        if (fit.Equations[0].Residuals.Count > 0)
        {
            return fit;
        }

        var again = Refit(fit.Window);
        foreach (var (symbol, saved) in fit.Parameters)
        {
            var hasMoved = Math.Abs(again.Parameter(symbol).Value - saved.Value) > SameEstimate;
            Guard.Require(
                !hasMoved,
                $"Fitting again does not give the saved value of {symbol}, so the calibration has been edited. "
                    + $"Report on a fresh fit."
            );
        }

        return fit with
        {
            Equations = again.Equations,
        };
    }

    /// <summary>
    /// Fits to every window as long as the one given, or shorter ones if the history leaves no room to roll.
    /// </summary>
    public RollingFits Roll(Years fitted)
    {
        var span = Years.From(Math.Min(History.Years.First + YearsForLags, fitted.First), History.Years.Last);
        var length = Math.Max(EquationFitter.FewestYears, Math.Min(fitted.Count, 2 * span.Count / 3));

        var rolling = new RollingFits(length, [], []);
        for (var last = span.First + length - 1; last <= span.Last; last++)
        {
            var window = Years.From(last - length + 1, last);
            try
            {
                rolling.Fits.Add(Refit(window));
            }
            catch (InputException error)
            {
                rolling.Refusals.Add($"{window} is left out. {error.Message}");
            }
        }

        return rolling;
    }

    internal sealed record RollingFits(int Length, List<EconomyFit> Fits, List<string> Refusals);
}
