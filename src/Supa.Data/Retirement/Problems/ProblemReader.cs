using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Data;

/// <summary>Reads a problem file. data/samples/problem.toml documents every key.</summary>
internal sealed class ProblemReader(TomlSection root, string folder)
{
    private const int FormatVersion = 1;

    // Less than this is more likely to be in thousands, or a fortnight's.
    private const double LeastLikelyDollars = 2_000;

    private static readonly string[] YearlyDollars = ["retiree.balance", "pension.maximum"];

    private readonly RequiredKeys required = new(root);

    public static RetirementProblem Read(InputFile file, string folder)
    {
        file.RequireNoChoices();
        var root = TomlSection.Parse(file);
        var problem = new ProblemReader(root, folder).Read();

        if (ProblemChecks.Of(problem).FirstOrDefault(fault => fault is not null) is { } fault)
        {
            throw (root.Section(fault.Section) ?? root).Error(fault.Key, fault.Cause);
        }

        var likely = KeyRange.Dollars(LeastLikelyDollars, KeyRange.Unlimited);
        var doubts = YearlyDollars.SelectMany(key => likely.Doubts(root.Figures.Where(figure => figure.Key == key)));
        var ofEconomy = ScenarioRanges.Doubts(root.Section("economy")?.Figures ?? []);
        return problem with { Doubts = Frozen.List(doubts.Concat(ofEconomy)) };
    }

    private static Sex SexOf(TomlSection section, string key) =>
        section.Choice(key, Sex.Male, ("male", Sex.Male), ("female", Sex.Female), ("total", Sex.Total));

    private static void RefuseBeside(TomlSection? section, string other, params string[] keys)
    {
        if (Array.Find(keys, key => section?.Has(key) == true) is { } key)
        {
            throw section!.Error(key, $"is given, but so is {other}, which takes its place. Keep one.");
        }
    }

    private RetirementProblem Read()
    {
        required.Integer(root, "format_version");
        root.RequireFormat(FormatVersion);

        var retiree = required.Section("retiree");
        var returns = root.Has("economy") ? root.Section("returns") : required.Section("returns");
        var annuity = root.Section("annuity");
        var report = root.Section("report");
        ProblemRules rules = root.Section("rules") is { } actual
            ? ReadActualRules(actual, annuity)
            : ReadStylisedRules(annuity);
        var lives = ReadLives(required.Section("mortality"), couple: rules is ActualRules { Couple: true });
        var problem = new RetirementProblem
        {
            Age = required.Integer(retiree, "age"),
            LastAge = required.Integer(retiree, "last_age"),
            Balance = required.Number(retiree, "balance"),
            Preferences = ReadPreferences(),
            Mortality = lives[0],
            PartnerMortality = lives.ElementAtOrDefault(1),
            Returns = ReadReturns(returns),
            MaxGrowthShare = returns?.Number("max_growth_share") ?? 1,
            Rules = rules,
            Annuity = annuity is null ? null : new(required.Number(annuity, "payout_rate"), annuity.Number("share")),
            ReportAges = required.Ages(report, "ages"),
            ReportBalances = required.Numbers(report, "balances"),
        };
        var startYear = retiree?.Integer("start_year") ?? (rules as ActualRules)?.RuleSet.LastStartYear;

        required.RefuseUnknownOrMissing();
        if (root.Has("means_test") && !root.Has("pension"))
        {
            throw root.Error("means_test", "has no pension to test. Add [pension] with its maximum.");
        }

        return problem with
        {
            StartYear = startYear ?? problem.StartYear,
        };
    }

    private Preferences ReadPreferences()
    {
        var section = required.Section("preferences");
        var bequest = root.Section("bequest");
        return new(required.Number(section, "risk_aversion"), required.Number(section, "discount_factor"))
        {
            BequestPhi = required.Number(bequest, "phi"),
            BequestThreshold = bequest?.Number("threshold") ?? 0,
        };
    }

    /// <summary>Gompertz's law, or any mortality that a scenario file can name.</summary>
    private IMortality[] ReadLives(TomlSection? section, bool couple)
    {
        if (section is null || !(section.Has("model") || section.Has("calibration")))
        {
            var mode = required.Number(section, "gompertz_mode");
            return [new GompertzLifetime(mode, required.Number(section, "gompertz_dispersion"))];
        }

        RefuseBeside(section, "a model or calibration", "gompertz_mode", "gompertz_dispersion");
        var reader = new ScenarioMortalityReader(root, folder, DataFolder.Default);
        if (section.Has("calibration"))
        {
            return [reader.OfMember(Sex.Total)];
        }

        string[] keys = couple ? ["sex", "partner_sex"] : ["sex"];
        return Array.ConvertAll(keys, key =>
        {
            required.Text(section, key);
            return reader.OfMember(SexOf(section, key));
        });
    }

    private RealReturns ReadReturns(TomlSection? section)
    {
        if (root.Section("economy") is not { } economy)
        {
            return new(
                required.Number(section, "safe_rate"),
                required.Number(section, "growth_log_mean"),
                required.Number(section, "growth_log_sd")
            );
        }

        RefuseBeside(section, "[economy]", "safe_rate", "growth_log_mean", "growth_log_sd");
        var returns = root.Checked("economy", () => RealReturns.Of(new ScenarioEconomyReader(economy, folder).Read()));
        return ProblemChecks.Of(returns).FirstOrDefault(fault => fault is not null) is { } fault
            ? throw root.Error(
                "economy",
                $"implies returns that cannot be solved for. Check its rates: {fault.Key} {fault.Cause}"
            )
            : returns;
    }

    private ActualRules ReadActualRules(TomlSection section, TomlSection? annuity)
    {
        RefuseBeside(root, "[rules]", "pension", "means_test", "minimum_drawdown");
        RefuseBeside(annuity, "[rules]", "assessed_share", "late_assessed_share", "late_age");

        var name = required.Text(section, "name");
        var rules = name is null ? RuleSets.Year2026 : section.Checked("name", () => RuleSets.Named(name, folder));
        return new ActualRules(rules)
        {
            Couple = section.Flag("couple") ?? false,
            OwnsHome = section.Flag("owns_home") ?? true,
            Rent = section.Number("rent") ?? 0,
            OtherAssets = section.Number("other_assets") ?? 0,
        };
    }

    private StylisedRules ReadStylisedRules(TomlSection? annuity)
    {
        var test = root.Section("means_test");
        var minimum = root.Section("minimum_drawdown");
        return new()
        {
            MaximumPension = required.Number(root.Section("pension"), "maximum"),
            AssetsThreshold = required.Number(test, "assets_threshold"),
            AssetsTaper = required.Number(test, "assets_taper"),
            IncomeFreeArea = required.Number(test, "income_free_area"),
            IncomeTaper = required.Number(test, "income_taper"),
            DeemingThreshold = required.Number(test, "deeming_threshold"),
            DeemingLowerRate = required.Number(test, "deeming_lower_rate"),
            DeemingUpperRate = required.Number(test, "deeming_upper_rate"),
            AnnuityAssessedShare = required.Number(annuity, "assessed_share"),
            AnnuityLateAssessedShare = required.Number(annuity, "late_assessed_share"),
            AnnuityLateAge = required.Integer(annuity, "late_age"),
            MinimumFromAges = required.Ages(minimum, "from_ages"),
            MinimumRates = required.Numbers(minimum, "rates"),
        };
    }
}
