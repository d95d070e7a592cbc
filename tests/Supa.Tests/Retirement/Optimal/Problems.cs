using Supa.Data;
using Supa.Retirement;

namespace Supa.Tests;

/// <summary>The reference problems, as variations on the bundled sample, which is problem B.</summary>
internal static class Problems
{
    public static RetirementProblem B => RetirementProblems.Sample;

    public static StylisedRules MeansTested => (StylisedRules)B.Rules;

    public static RetirementProblem A1 => B with { Preferences = new(5, 0.97), Rules = new StylisedRules() };

    public static RetirementProblem A2 => A1 with { Preferences = new(8, 1) { BequestPhi = 0.83 } };

    public static RetirementProblem C => A1 with { Rules = new StylisedRules { MaximumPension = 32_180.2 } };

    public static RetirementProblem D =>
        B with
        {
            Balance = 1_130_000,
            Preferences = new(2, 0.98),
            Returns = B.Returns with { SafeRate = 0.02 },
            MaxGrowthShare = 0,
            Rules = MeansTested with { MinimumFromAges = [], MinimumRates = [] },
        };

    public static RetirementProblem E =>
        B with
        {
            Annuity = new(PayoutRate: 0.058),
            Rules = MeansTested with
            {
                AnnuityAssessedShare = 0.6,
                AnnuityLateAssessedShare = 0.3,
                AnnuityLateAge = 85,
            },
        };

    public static RetirementProblem EFixed => E with { Annuity = new(0.058, Share: 0.25) };

    /// <summary>B's last few years, for tests that need no more.</summary>
    public static RetirementProblem Short => B with { Age = 83, LastAge = 88, ReportAges = [], ReportBalances = [] };

    public static double Lives(RetirementProblem problem, int age)
    {
        var (mode, b) = (GompertzLifetime)problem.Mortality;
        return age == problem.LastAge ? 0 : Math.Exp(-Math.Exp((age - mode) / b) * (Math.Exp(1 / b) - 1));
    }
}
