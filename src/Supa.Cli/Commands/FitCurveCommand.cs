using System.CommandLine;
using Supa.Curves;
using Supa.Data;

namespace Supa.Cli;

internal sealed class FitCurveCommand : ICommand
{
    private readonly Argument<string> file = new("FILE") { Description = "Bond quotes laid out like data/samples/bond-quotes.csv, or the AOFM workbook." };
    private readonly Option<string?> date = new("--date") { Description = "The date to fit, such as 2025-04-30. By default, the file's last." };
    private readonly Option<string?> yields = Choice("--yields", "Read FILE as dated yields under headings such as 10Y: continuous zero rates (ECB) or par yields (Japan).", Names<YieldKind>());
    private readonly Option<string?> model = Choice("--model", "The model. By default, miller-yip.", CurveModel.All.Select(one => one.Key));
    private readonly Option<string?> longTermRate = new("--long-term-rate") { Description = "The forward rate that the curve reverts to, continuously compounded. By default 6%." };
    private readonly Option<string?> reversionTerm = new("--reversion-term") { Description = "The term in years by which it gets there. By default 50 for miller-yip, and EIOPA's rule for smith-wilson." };
    private readonly Option<string?> index = Choice("--index", "The inflation index. By default, cpi.", Names<InflationIndex>());
    private readonly Option<string?> state = Choice("--state", "The state, whose modifier applies to lpi and awe.", Names<AustralianState>());
    private readonly Option<string?> forecast = new("--forecast") { Description = "National inflation in the first two years, such as 3.1%,2.7% or 0.031,0.027." };
    private readonly Option<string?> theta = new("--theta") { Description = "How far inflation follows the forward rate, from 0 to 1. By default 0.5." };
    private readonly Option<string?> longTermInflation = new("--long-term-inflation") { Description = "Long-term inflation. By default 2.5% for cpi, 3.6% for lpi and 4% for awe." };
    private readonly Option<string?> cpiBand = new("--cpi-band") { Description = "The floor and cap on linked CPI inflation, or none. By default 2%,3%." };
    private readonly Option<int> horizon = new("--horizon") { Description = "The last term, in years.", DefaultValueFactory = _ => YieldCurve.UsualHorizon };
    private readonly Option<string?> save = new("--save") { Description = "Save the curve to this file, for notebooks." };

    private readonly CalibrationPage page = new();

    public string Group => "fit";

    public Command Define(Terminal terminal)
    {
        var command = new Command("curve", "Fit a yield curve to bond quotes, and give a discount and inflation basis.")
        {
            file, date, yields, model, longTermRate, reversionTerm, index, state, forecast, theta, longTermInflation, cpiBand, horizon, save, page.Option, terminal.FormatOption,
        };
        command.SetAction(arguments =>
        {
            var terms = Enumerable.Range(1, Guard.InRange(arguments.GetValue(horizon), 1, YieldCurve.LongestHorizon, horizon.Name)).ToArray();
            var (chosen, linkage) = (Model(arguments), Linkage(arguments));
            var fit = chosen.Fit(Market(arguments, terminal));
            var inflation = linkage.Project(fit.Curve, Named<InflationIndex>(arguments, index) ?? InflationIndex.Cpi, Named<AustralianState>(arguments, state), Numbers(arguments, forecast));
            if (inflation is { Index: InflationIndex.Cpi, State: not null })
            {
                terminal.Tell("warning: State modifiers apply to lpi and awe only, so --state does not change cpi.");
            }

            if (arguments.GetValue(save) is { } path)
            {
                fit.Curve.Save(path);
                terminal.Tell($"Saved {path}");
            }

            page.Write(arguments, terminal, () => Review.CalibrationReport.Of(fit));
            terminal.Print(arguments, Summary(fit, inflation, terms), inflation.ToTable(terms), fit, fit.ErrorsByBond());
            return fit.Converged ? 0 : 1;
        });
        return command;
    }

    private static Option<string?> Choice(string name, string description, IEnumerable<string> values) => new Option<string?>(name) { Description = description }.AcceptOnlyFromAmong([.. values]);

    private static IEnumerable<string> Names<T>()
        where T : struct, Enum => Enum.GetNames<T>().Select(name => name.ToLowerInvariant());

    private static T? Named<T>(ParseResult arguments, Option<string?> option)
        where T : struct, Enum => arguments.GetValue(option) is { } name ? Enum.Parse<T>(name, ignoreCase: true) : null;

    /// <summary>Numbers between commas, each a decimal or with a % sign.</summary>
    private static double[]? Numbers(ParseResult arguments, Option<string?> option) => arguments.GetValue(option)?.Split(',', StringSplitOptions.TrimEntries)
        .Select(text => CellText.Number(text, decimalComma: false) / (text.EndsWith('%') ? 100 : 1) ?? throw Guard.Error($"{option.Name} has '{text}'. Give a number, such as 0.05 or 5%."))
        .ToArray();

    private static double? Number(ParseResult arguments, Option<string?> option) => Numbers(arguments, option) switch
    {
        null => null,
        [var only] => only,
        _ => throw Guard.Error($"{option.Name} takes one number. Write it with a decimal point."),
    };

    private static object Summary(CurveFit fit, InflationCurve inflation, int[] terms) => new
    {
        Model = fit.Model.Key,
        fit.Market.Date,
        fit.Objective,
        YieldRmseBp = fit.YieldRmse / YieldCurve.BasisPoint,
        fit.Converged,
        fit.Iterations,
        fit.Calibration.Estimator,
        Parameters = fit.Calibration.MainParameters.ToDictionary(parameter => parameter.Name, parameter => new { parameter.Value, parameter.StandardError, parameter.IsAssumed }),
        fit.Calibration.BindingLimits,
        Compounding = new
        {
            Forward = "continuous, instantaneous",
            Zero = "continuous",
            AnnualForward = "annual effective, for the year to the term",
            AnnualSpot = "annual effective",
            Inflation = "annual effective, for the year to the term",
        },
        Inflation = new { inflation.Index, inflation.State, inflation.Linkage.Theta },
        Curve = terms.Select(term => new
        {
            Term = term,
            Forward = fit.Curve.Forward(term),
            Zero = fit.Curve.Zero(term),
            Discount = fit.Curve.Discount(term),
            AnnualForward = fit.Curve.AnnualForward(term),
            AnnualSpot = fit.Curve.AnnualSpot(term),
            Inflation = inflation.Rate(term),
        }),
        Bonds = fit.Residuals.Select(residual => new
        {
            residual.Quote.Bond.Coupon,
            residual.Quote.Bond.Maturity,
            residual.Quote.Yield,
            residual.Quote.DirtyPrice,
            residual.Quote.ModifiedDuration,
            residual.FittedYield,
            residual.FittedPrice,
            YieldErrorBp = residual.YieldError / YieldCurve.BasisPoint,
        }),
        LeftOut = fit.Market.LeftOut.Select(left => new { left.Bond.Coupon, left.Bond.Maturity, left.Yield, left.Reason }),
        fit.Market.Sources,
        inflation.Warnings,
    };

    private BondMarket Market(ParseResult arguments, Terminal terminal)
    {
        DateOnly? asked = arguments.GetValue(date) is { } text ? CellText.Date(text) ?? throw Guard.Error($"--date is '{text}'. Give a date, such as 2014-06-30 or 30/06/2014 (day first).") : null;
        DateOnly Chosen(IReadOnlyList<DateOnly> dates)
        {
            if (asked is null && dates.Count > 1)
            {
                terminal.Tell(Invariant($"Fitting {dates[^1]:O}, the last of the file's {dates.Count:N0} dates. Choose another with --date."));
            }

            return asked ?? dates[^1];
        }

        if (Named<YieldKind>(arguments, yields) is { } kind)
        {
            var history = YieldHistory.Read(arguments.GetRequiredValue(file), kind);
            return history.Market(Chosen(history.Dates));
        }

        var quotes = BondQuotes.Read(arguments.GetRequiredValue(file), asked);
        return quotes.On(Chosen(quotes.Dates));
    }

    private CurveModel Model(ParseResult arguments) => (CurveModel.Named(arguments.GetValue(model) ?? new MillerYip().Key), Number(arguments, longTermRate), Number(arguments, reversionTerm)) switch
    {
        (MillerYip spline, var rate, var term) => spline with { LongTermRate = rate ?? spline.LongTermRate, ReversionTerm = term ?? spline.ReversionTerm },
        (SmithWilson wilson, var rate, var term) => wilson with { LongTermRate = rate ?? wilson.LongTermRate, ReversionTerm = term },
        (var other, null, null) => other,
        var (other, _, _) => throw Guard.Error($"{other.Name} does not revert to a set rate. Leave out --long-term-rate and --reversion-term, or use miller-yip or smith-wilson."),
    };

    private InflationLinkage Linkage(ParseResult arguments)
    {
        var usual = new InflationLinkage();
        var linkage = usual with
        {
            Theta = Number(arguments, theta) ?? usual.Theta,
            CpiBand = arguments.GetValue(cpiBand) == "none" ? null : Numbers(arguments, cpiBand) switch
            {
                null => usual.CpiBand,
                [var floor, var cap] => (floor, cap),
                _ => throw Guard.Error($"--cpi-band takes a floor and a cap, such as 2%,3%, or the word none."),
            },
        };
        return Number(arguments, longTermInflation) is { } rate ? linkage with { LongTermCpi = rate, LongTermLpi = rate, LongTermAwe = rate } : linkage;
    }
}
