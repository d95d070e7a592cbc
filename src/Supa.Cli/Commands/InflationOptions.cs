using System.CommandLine;
using Supa.Curves;

namespace Supa.Cli;

/// <summary>The options of <c>fit curve</c> that link inflation to the fitted curve.</summary>
internal sealed class InflationOptions
{
    private readonly Option<InflationIndex?> index = TypedOptions.Choice<InflationIndex>(
        "--index",
        "The inflation index. By default, cpi."
    );
    private readonly Option<AustralianState?> state = TypedOptions.Choice<AustralianState>(
        "--state",
        "The state, whose modifier applies to lpi and awe."
    );
    private readonly Option<string?> forecast = new("--forecast")
    {
        Description = "National inflation in the first two years, such as 3.1%,2.7% or 0.031,0.027.",
    };
    private readonly Option<string?> theta = new("--theta")
    {
        Description = "How far inflation follows the forward rate, from 0 to 1. By default 0.5.",
    };
    private readonly Option<string?> longTerm = new("--long-term-inflation")
    {
        Description = "Long-term inflation. By default 2.5% for cpi, 3.6% for lpi and 4% for awe.",
    };
    private readonly Option<string?> cpiBand = new("--cpi-band")
    {
        Description = "The floor and cap on linked CPI inflation, or none. By default 2%,3%.",
    };

    public IEnumerable<Option> All => [index, state, forecast, theta, longTerm, cpiBand];

    public InflationLinkage Linkage(ParseResult arguments)
    {
        var linkage = new InflationLinkage();
        if (arguments.GetRate(theta) is { } share)
        {
            linkage = linkage with { Theta = share };
        }

        if (arguments.GetValue(cpiBand) is not null)
        {
            linkage = WithBand(linkage, arguments);
        }

        if (arguments.GetRate(longTerm) is { } rate)
        {
            linkage = linkage with { LongTermCpi = rate, LongTermLpi = rate, LongTermAwe = rate };
        }

        return linkage;
    }

    public InflationCurve Project(InflationLinkage linkage, YieldCurve curve, ParseResult arguments, Terminal terminal)
    {
        var chosen = arguments.GetValue(index) ?? InflationIndex.Cpi;
        var inflation = linkage.Project(curve, chosen, arguments.GetValue(state), arguments.GetRates(forecast));
        if (inflation is { Index: InflationIndex.Cpi, State: not null })
        {
            terminal.Warn("State modifiers apply to lpi and awe only, so --state does not change cpi.");
        }

        return inflation;
    }

    private InflationLinkage WithBand(InflationLinkage linkage, ParseResult arguments)
    {
        if (arguments.GetValue(cpiBand) == "none")
        {
            return linkage with { CpiBand = null };
        }

        return arguments.GetRates(cpiBand) is [var floor, var cap]
            ? linkage with
            {
                CpiBand = (floor, cap),
            }
            : throw Guard.Error($"--cpi-band takes a floor and a cap, such as 2%,3%, or the word none.");
    }
}
