using Supa.Data;
using Supa.Economy;
using Supa.Finance;
using Supa.Insurance;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.ReleasedClient;

internal static class InsurancePins
{
    private static readonly RunOptions Options = new(Paths: 700, Seed: 7);

    private static Accumulation Savings => Accumulation.Of(CashFlows.Level(1_000, 10, Timing.Advance), years: 10);

    public static IEnumerable<Pin> All() =>
        [
            new("insurance/general", () => Simulate(new GeneralInsurer(), Iaa92Model.Published)),
            new("insurance/general-hedged", () => Simulate(Hedged(), RandomWalkModel.Published)),
            new("insurance/life", () => Simulate(new LifeCompany(), Calibrations.Supa)),
            new("insurance/crediting", Crediting),
            new("insurance/annuity-book", Annuities),
            new("finance/discrete-returns", DiscreteReturns),
            new("finance/lognormal-returns", () => Figures.Of(Savings.SimulateLognormal(0.06, 0.15, 700, 7))),
        ];

    private static GeneralInsurer Hedged() =>
        new()
        {
            SharesHeld = 1,
            Put = new() { Strike = 0.9 },
            Variation = Variation.All,
        };

    private static double[] Simulate(Insurer insurer, IEconomy economy)
    {
        var outcome = insurer.Simulate(economy, years: 5, Options);
        return [.. Figures.Of(outcome.Profit), .. Figures.Of(outcome.Surplus), outcome.CapitalFor(0.05).Value];
    }

    private static double[] Crediting()
    {
        var strategy = new CreditingStrategy { Responsiveness = 0.2, CatchUp = 0.25 };
        var outcome = new LifeCompany().Simulate(strategy, RandomWalkModel.Published, years: 5, Options);
        return [.. Figures.Of(outcome.AccountProfit), outcome.CreditedRate.Mean.Value];
    }

    private static double[] Annuities()
    {
        var book = new AnnuityBook
        {
            Year = 2025,
            Age = 65,
            Lives = 10_000,
            Payment = 20_000,
            BondDuration = 8,
            SharesHeld = 0.2,
        };
        var outcome = book.Simulate(
            Calibrations.AustralianCurve,
            Calibrations.Supa,
            Calibrations.LeeCarter(Sex.Male),
            Options
        );
        return [outcome.BestEstimate, .. Figures.Of(outcome.Loss)];
    }

    private static double[] DiscreteReturns()
    {
        var returns = DiscreteDistribution.Of((-0.05, 0.3), (0.12, 0.7));
        return Figures.Of(Savings.Simulate(returns, paths: 700, seed: 7));
    }
}
