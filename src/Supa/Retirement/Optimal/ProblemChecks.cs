namespace Supa.Retirement;

/// <summary>What is wrong with one value of a problem, under its section and key in a problem file.</summary>
internal sealed record ProblemFault(string Section, string Key, string Cause);

/// <summary>A problem's valid ranges, in one place for code and for files. Null stands for a sound value.</summary>
internal static class ProblemChecks
{
    private const int OldestAge = 120;
    private const int MostRows = 100_000;

    public static void Require(IEnumerable<ProblemFault?> faults)
    {
        if (faults.FirstOrDefault(fault => fault is not null) is { } first)
        {
            throw Guard.Error($"The problem's {first.Section}.{first.Key} {first.Cause}");
        }
    }

    /// <summary>Read only as far as the first fault: later checks rely on the earlier ones.</summary>
    public static IEnumerable<ProblemFault?> Of(RetirementProblem problem) =>
        OfRetiree(problem)
            .Concat(Of(problem.Preferences))
            .Concat(problem.Lives.OfType<GompertzLifetime>().SelectMany(Of))
            .Concat(Of(problem.Returns))
            .Append(Rate("returns", "max_growth_share", problem.MaxGrowthShare))
            .Concat(problem.Rules is ActualRules actual ? Of(actual, problem) : Of((StylisedRules)problem.Rules))
            .Append(Rate("annuity", "share", problem.Annuity?.Share ?? 0))
            .Append(Rate("annuity", "payout_rate", problem.Annuity?.PayoutRate ?? 0))
            .Concat(OfReport(problem));

    public static IEnumerable<ProblemFault?> Of(Preferences preferences) =>
        [
            AboveZero("preferences", "risk_aversion", preferences.RiskAversion, most: 20),
            AboveZero("preferences", "discount_factor", preferences.DiscountFactor, most: 1),
            Unless(preferences.BequestPhi is >= 0 and < 1, "bequest", "phi", preferences.BequestPhi, "0 to below 1"),
            Dollars("bequest", "threshold", preferences.BequestThreshold),
        ];

    public static IEnumerable<ProblemFault?> Of(GompertzLifetime law) =>
        [
            Within("mortality", "gompertz_mode", law.Mode, 50, OldestAge),
            Within("mortality", "gompertz_dispersion", law.Dispersion, 1, 30),
        ];

    public static IEnumerable<ProblemFault?> Of(RealReturns returns) =>
        [
            Rate("returns", "safe_rate", returns.SafeRate, -0.1, 0.2),
            Rate("returns", "growth_log_mean", returns.GrowthLogMean, -0.1, 0.3),
            Rate("returns", "growth_log_sd", returns.GrowthLogSd, 0, 0.6),
        ];

    private static IEnumerable<ProblemFault?> OfRetiree(RetirementProblem problem) =>
        [
            Within("retiree", "age", problem.Age, 0, OldestAge),
            Within("retiree", "last_age", problem.LastAge, problem.Age, OldestAge),
            Within("retiree", "start_year", problem.StartYear, 1900, 2200),
            AboveZero("retiree", "balance", problem.Balance),
            problem is { PartnerMortality: not null, IsCouple: false }
                ? new("rules", "couple", "is not true, but a partner's mortality is given. Set it, or remove that.")
                : null,
        ];

    private static IEnumerable<ProblemFault?> Of(StylisedRules rules) =>
        [
            Dollars("pension", "maximum", rules.MaximumPension),
            Dollars("means_test", "assets_threshold", rules.AssetsThreshold),
            Rate("means_test", "assets_taper", rules.AssetsTaper),
            Dollars("means_test", "income_free_area", rules.IncomeFreeArea),
            Rate("means_test", "income_taper", rules.IncomeTaper),
            Dollars("means_test", "deeming_threshold", rules.DeemingThreshold),
            Rate("means_test", "deeming_lower_rate", rules.DeemingLowerRate),
            Rate("means_test", "deeming_upper_rate", rules.DeemingUpperRate),
            Rate("annuity", "assessed_share", rules.AnnuityAssessedShare),
            Rate("annuity", "late_assessed_share", rules.AnnuityLateAssessedShare),
            Within("annuity", "late_age", rules.AnnuityLateAge, 0, OldestAge),
            .. OfMinimum(rules.MinimumFromAges, rules.MinimumRates),
        ];

    private static IEnumerable<ProblemFault?> OfMinimum(IReadOnlyList<int> ages, IReadOnlyList<double> rates)
    {
        const string section = "minimum_drawdown";
        for (var i = 0; i < ages.Count; i++)
        {
            yield return Within(section, "from_ages", ages[i], 0, Ages.Limit);
            if (i > 0 && ages[i] <= ages[i - 1])
            {
                yield return new(
                    section,
                    "from_ages",
                    Invariant($"has {ages[i]} after {ages[i - 1]}. Make them rise.")
                );
            }
        }

        if (rates.Count != ages.Count)
        {
            yield return new(
                section,
                "rates",
                Invariant($"has {rates.Count} for {ages.Count} ages. Give one for each.")
            );
        }

        foreach (var rate in rates)
        {
            yield return Rate(section, "rates", rate);
        }
    }

    private static IEnumerable<ProblemFault?> Of(ActualRules actual, RetirementProblem problem)
    {
        yield return Dollars("rules", "rent", actual.Rent);
        yield return Dollars("rules", "other_assets", actual.OtherAssets);
        if (actual is { Rent: > 0, OwnsHome: true })
        {
            yield return new("rules", "rent", "is given for a home owner. Set owns_home to false, or leave it out.");
        }

        var rules = actual.RuleSet;
        var inYear = Invariant($"is {problem.StartYear}, when the {rules.Name} rules");
        if (!rules.Covers(ActualRules.MiddleOf(problem.StartYear)))
        {
            yield return OfYear(Invariant($"do not apply. Start in {rules.LastStartYear}, or use other rules."));
        }

        // The older tests count what is drawn and when a product was bought, which the balance alone does not tell.
        var table = actual.TableIn(problem.StartYear);
        if (!table.Has(Rule.AccountPensionDeemed))
        {
            yield return OfYear("do not deem super, as the solver needs. Use the rules of 2015 or later.");
        }

        if (problem.Annuity is not null && !table.Has(Rule.AnnuityAssessedShare))
        {
            yield return OfYear("assess no fixed share of an annuity. Use the rules of 2019 or later.");
        }

        ProblemFault OfYear(string cause) => new("retiree", "start_year", $"{inYear} {cause}");
    }

    private static IEnumerable<ProblemFault?> OfReport(RetirementProblem problem)
    {
        var rows = (long)problem.ReportAges.Count * problem.ReportBalances.Count;
        var tooLarge = Invariant($"make {rows:N0} rows, above the limit of {MostRows:N0}. Report fewer.");
        return
        [
            rows > MostRows ? new("report", "balances", tooLarge) : null,
            .. problem.ReportAges.Select(age => Within("report", "ages", age, problem.Age, problem.LastAge)),
            .. problem.ReportBalances.Select(balance => AboveZero("report", "balances", balance)),
        ];
    }

    private static ProblemFault? Within(string section, string key, double value, double least, double most) =>
        Unless(value >= least && value <= most, section, key, value, Invariant($"a value from {least} to {most}"));

    private static ProblemFault? Rate(string section, string key, double value, double least = 0, double most = 1)
    {
        var allowed = Invariant($"a decimal from {least} to {most}, such as 0.05 for 5%");
        return Unless(value >= least && value <= most, section, key, value, allowed);
    }

    private static ProblemFault? Dollars(string section, string key, double value) =>
        Unless(value >= 0 && double.IsFinite(value), section, key, value, "0 or more");

    private static ProblemFault? AboveZero(string section, string key, double value, double most = double.MaxValue)
    {
        var allowed = most < double.MaxValue ? Invariant($"a number above 0 and up to {most}") : "a number above 0";
        return Unless(value > 0 && value <= most, section, key, value, allowed);
    }

    private static ProblemFault? Unless(bool isSound, string section, string key, double value, string allowed) =>
        isSound ? null : new(section, key, Invariant($"is {value}. Use {allowed}."));
}
