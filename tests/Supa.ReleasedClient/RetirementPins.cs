using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Papers;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.ReleasedClient;

internal static class RetirementPins
{
    private static readonly RunOptions Options = new(Paths: 700, Seed: 7);

    private static Member Retiree =>
        new()
        {
            Age = 67,
            StartYear = 2026,
            RetirementAge = 67,
            Balance = 450_000,
        };

    public static IEnumerable<Pin> All(string savedFolder) =>
        [
            new("retirement/case-study", CaseStudy),
            new("retirement/graduate", () => Everything(Run(Member.Graduate))),
            new("retirement/returns", () => Figures.Of(Run(Member.Graduate).Returns.RealReturn)),
            new("retirement/sustainable", () => Figures.Of(Run(Member.Graduate).SustainableWithdrawal(0.1))),
            new("retirement/glide-path", () => Everything(Run(Member.Graduate with { Investment = GlidePath() }))),
            new("retirement/minimum-drawdown", () => Everything(Run(Pensioner(Drawdown.Minimum)))),
            new("retirement/spending-target", () => Everything(Run(Pensioner(Drawdown.SpendingTarget(56_000))))),
            new("retirement/saved-scenario", () => Everything(RunSaved(savedFolder, "scenario.toml"))),
            new("retirement/saved-couple", () => Everything(RunSaved(savedFolder, "couple.toml"))),
            new("retirement/saved-rules", () => Everything(RunOnSavedRules(savedFolder))),
            new("papers/supa", () => Everything(new SupaStudy(new() { Paths = 700 }, DataFolder.None).New)),
            new("papers/treasury", () => Everything(new TreasuryStudy(new() { Paths = 700 }).Nine)),
            new("papers/alm", () => Figures.Of(new AssetModelReturns("Iaa92", Iaa92Model.Published, Options).Shares)),
        ];

    private static double[] CaseStudy()
    {
        var outcome = (Scenario.Default with { Options = new(Paths: 30_011, Seed: 7) }).Run();
        return [outcome.RealRetirementBalance.Mean.Value, outcome.RuinProbability.Value];
    }

    private static Outcome Run(Household household) =>
        Projection.Run(household, Calibrations.Supa, Calibrations.LeeCarter(Sex.Male), Options);

    private static Outcome RunSaved(string savedFolder, string file) =>
        (Scenario.Read(Path.Combine(savedFolder, file)) with { Options = Options }).Run();

    private static Outcome RunOnSavedRules(string savedFolder) =>
        Run(
            Pensioner(Drawdown.SpendingTarget(60_000)) with
            {
                Rules = RuleSets.Read(Path.Combine(savedFolder, "rules.toml")),
            }
        );

    private static Household Pensioner(Drawdown drawdown) =>
        new(Retiree) { Rules = RuleSets.Year2026, Drawdown = drawdown };

    private static InvestmentStrategy GlidePath() =>
        InvestmentStrategy.GlidePath(45, AssetMix.Of(australianShares: 1), 65, AssetMix.Of(cash: 1));

    private static double[] Everything(Outcome outcome) =>
        [
            outcome.RealRetirementBalance.Mean.Value,
            outcome.RuinProbability.Value,
            outcome.AgeAtDeath.Mean.Value,
            outcome.Real.AverageSpending.Mean.Value,
            outcome.Real.Bequest.Mean.Value,
            outcome.RealBalance.Means().Sum(),
            outcome.Real.Spending.Means().Sum(),
            outcome.Statement(300).Years.Sum(year => year.Closing),
        ];
}
