using Supa.Curves;
using Supa.Data;

namespace Supa.Benchmarks;

/// <summary>
/// Curve fits against SciPy and QuantLib. The peer prices the kit's curve too, which shows that both minimise the same
/// objective.
/// </summary>
internal static class CurveFits
{
    public static void MillerYip(Session session)
    {
        var market = Market(session);
        var model = new MillerYip();
        var starts = new LeastSquares(model.Problem(market), model.IterationLimit).Starts(model.Starts);
        var settings = new
        {
            starts = session.IsSmoke ? starts.Take(1) : starts,
            model.LongTermRate,
            model.ReversionTerm,
            model.KnotGap,
            market.LongestTerm,
        };
        Race(session, model, market, "miller_yip.py", "SciPy", settings, target: 20);
    }

    public static void Svensson(Session session)
    {
        var settings = new { Starts = session.IsSmoke ? 1 : 6 };
        Race(session, new Svensson(), Market(session), "svensson.py", "QuantLib", settings, target: 50);
    }

    private static void Race(
        Session session,
        CurveModel model,
        BondMarket market,
        string script,
        string name,
        object settings,
        double target
    )
    {
        var (seconds, fit) = session.Time(() => model.Fit(market));
        var fitted = fit.Calibration.Parameters.ToDictionary(parameter => parameter.Name, parameter => parameter.Value);
        var bonds = market.Quotes.Select(quote => Describe(quote, market.Date));
        var peer = Peer.Python(
            script,
            new
            {
                session.Repeats,
                settings,
                fitted,
                bonds,
            }
        );

        var repricingGap = Math.Abs((peer["objective_of_fitted"][0] / fit.Objective) - 1);
        var excess = fit.Converged ? (fit.Objective / peer["objective"][0]) - 1 : double.NaN;
        session.Race($"{model.Name}, {market.Quotes.Count} bonds", name, seconds, peer["seconds"][0], target);
        session.Agree($"{model.Name} objective as {name} prices it, relative gap", repricingGap, 1e-6);
        session.Agree($"{model.Name} objective over {name}'s, relative", excess, 1e-6);
    }

    private static object Describe(BondQuote quote, DateOnly date) =>
        new
        {
            quote.DirtyPrice,
            quote.ModifiedDuration,
            quote.Yield,
            Days = quote.Bond.Payments(date).Select(payment => payment.Date.DayNumber - date.DayNumber),
            Amounts = quote.Bond.Payments(date).Select(payment => payment.Amount),
        };

    private static BondMarket Market(Session session)
    {
        var market = (session.Data.HasSet("bonds") ? BondQuotes.Australia(session.Data) : BondQuotes.Sample).Latest;
        session.Inputs.Add(
            market.IsSynthetic
                ? "Bonds: the bundled synthetic sample, because the data folder has no bonds set."
                : $"Bonds: Australian Treasury Bonds on {market.Date:O}."
        );
        return session.IsSmoke ? new(market.Quotes.Where((_, i) => i % 2 == 0)) : market;
    }
}
