using System.Text.RegularExpressions;
using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Tests;

/// <summary>Each key of a scenario file moves what <c>project</c> answers, in the right direction.</summary>
public sealed partial class ScenarioKeyTests : IDisposable
{
    private const int Rises = 1;
    private const int Falls = -1;

    private const string Balance = "real_retirement_balance";
    private const string Nominal = "nominal_retirement_balance";
    private const string Length = "fund_length";
    private const string Death = "age_at_death";
    private const string Spending = "average_spending";
    private const string Pension = "total_age_pension";
    private const string Bequest = "bequest";

    // Starting points, as settings joined by "; ". A later setting of a key replaces an earlier one.
    private const string Graduate = "";
    private const string Taxed = "member.earnings_tax = 0.3";
    private const string Steady =
        "economy.model = 'fixed'; economy.prices = 0.02; economy.wages = 0.03; economy.returns = 0.05";
    private const string Today = Steady + "; household.rules = '2026-27'";
    private const string Retired = "member.age = 67; member.balance = 500_000";
    private const string Pensioner = Today + "; " + Retired;
    private const string In2010 = Steady + "; household.rules = '2010-11'";
    private const string Aiming = Pensioner + "; drawdown.rule = 'target'; drawdown.amount = 60_000";
    private const string Annuitant = Pensioner + "; member.annuity.share = 0.5; member.annuity.payout_rate = 0.05";
    private const string Couple = "member.dies_at = 66; partner.salary = 50_000";
    private const string Borrower = Pensioner + "; member.dies_at = 90; household.home_loan.home_value = 300_000";
    private const string Mover = Pensioner + "; household.downsizing = { at_age = 70, proceeds = 200_000 }";
    private const string Leaver = Pensioner + "; household.heir = 'non-dependant'";
    private const string LastYears = "member.age = 62; member.balance = 500_000";
    private const string InCash = "member.mix = { cash = 1 }";
    private const string InShares = "member.mix = { australian_shares = 1 }";
    private const string InBonds = "member.mix = { australian_bonds = 1 }";
    private const string Away = "member.career_breaks = [{ from_age = 30, years = 5 }]";
    private const string Cared = "member.late_life_costs = [{ from_age = 80, amount = 20_000 }]";
    private const string Switching = "member.mix = [{ australian_shares = 1 }, { from_age = 40, cash = 1 }]";
    private const string Reaching = "questions.balance_target = { amount = 500_000, age = 60 }";

    private static readonly Case[] Cases =
    [
        new(Graduate, "member.age = 35", Balance, Falls),
        new(Graduate, "member.sex = 'female'", Death, Rises),
        new(Graduate, "member.sex = 'total'", Death, Rises),
        new("member.sex = 'total'", "member.sex = 'female'", Death, Rises),
        new(
            In2010 + "; member.age = 64; member.retirement_age = 64; member.dies_at = 65",
            "member.sex = 'female'",
            Pension,
            Rises
        ),
        new(Graduate, "member.start_year = 2020", Balance, Rises),
        new(Graduate, "member.retirement_age = 67", Balance, Rises),
        new(Graduate, "member.final_age = 90", Length, Falls),
        new(Graduate, "member.dies_at = 70", Death, Falls),
        new(Graduate, "member.salary = 60_000", Balance, Rises),
        new(Steady, "member.salary_growth = 'prices'", Balance, Falls),
        new(Steady + "; member.salary_growth = 'prices'", "member.salary_growth = 'none'", Balance, Falls),
        new(Steady, "member.salary_growth = 0.04", Balance, Rises),
        new(Graduate, "member.balance = 10_000", Balance, Rises),
        new(Graduate, "member.contribution_rate = 0.15", Balance, Rises),
        new("member.contribution_rate = 0.1", "member.contribution_rate = [0.1, 0.05]", Balance, Falls),
        new("member.contribution_rate = 0.05", "member.contribution_rate = [0.1, 0.05]", Balance, Rises),
        new(Graduate, "member.contribution_rate = 'guarantee-before-2014'", Balance, Rises),
        new("member.contribution_rate = 0.05", "member.contribution_rate = 'guarantee-2014'", Balance, Rises),
        new(Graduate, "member.salary_sacrifice = 0.05", Balance, Rises),
        new(Graduate, "member.after_tax_contribution = 0.05", Balance, Rises),
        new(Graduate, "member.mid_year_cash_flows = true", Balance, Rises),
        new(Graduate, "member.contributions_tax = 0.15", Balance, Falls),
        new(Graduate, Taxed, Balance, Falls),
        new(Taxed, "member.retirement_earnings_tax = 0", Length, Rises),
        new(Taxed, "member.taxes_losses = true", Balance, Rises),
        new(Graduate, "member.fee_rate = 0.01", Balance, Falls),
        new(Graduate, "member.fixed_fee = 100", Balance, Falls),
        new(Graduate, "member.withdrawal = 60_000", Length, Falls),
        new(Graduate, "member.withdrawal_indexation = 'wages'", Length, Falls),
        new(InCash, InShares, Balance, Rises),
        new(InCash, "member.mix = { international_shares = 1 }", Balance, Rises),
        new(InShares, InBonds, Balance, Falls),
        new(InShares, "member.mix = { international_bonds = 1 }", Balance, Falls),
        new(Steady + "; " + InCash, "member.mix = { property = 1, fee = 0.01 }", Balance, Falls),
        new(Switching, "member.mix = [{ australian_shares = 1 }, { from_age = 60, cash = 1 }]", Balance, Rises),
        new(Graduate, Away, Balance, Falls),
        new(Away, "member.career_breaks = [{ from_age = 55, years = 5 }]", Balance, Rises),
        new(Away, "member.career_breaks = [{ from_age = 30, years = 9 }]", Balance, Falls),
        new(Away, "member.career_breaks = [{ from_age = 30, years = 5, work_fraction = 0.5 }]", Balance, Rises),
        new(Graduate, Cared, Length, Falls),
        new(Cared, "member.late_life_costs = [{ from_age = 90, amount = 20_000 }]", Length, Rises),
        new(Cared, "member.late_life_costs = [{ from_age = 80, amount = 40_000 }]", Length, Falls),
        new(Cared, "member.late_life_costs = [{ from_age = 80, amount = 20_000, indexation = 'none' }]", Length, Rises),
        new(Annuitant, "member.annuity.share = 0.8", Bequest, Falls),
        new(Annuitant, "member.annuity.payout_rate = 0.08", Spending, Rises),
        new(Annuitant, "member.annuity.years = 40", Bequest, Rises),
        new(Annuitant, "member.annuity.indexation = 'none'", Spending, Falls),
        new(Couple, "partner.age = 20", Death, Rises),
        new(Couple, "partner.sex = 'male'", Death, Falls),
        new(Couple, "partner.mortality = 'heavy.json'", Death, Falls),
        new(Couple, "partner.retirement_age = 50", Balance, Falls),
        new(Couple, "partner.salary = 90_000", Balance, Rises),
        new(Pensioner, "household.rules = '2010-11'", Pension, Falls),
        new(Pensioner, "household.rules = 'generous.toml'", Pension, Rises),
        new(Pensioner, "household.owns_home = false", Pension, Rises),
        new(Pensioner, "household.other_assets = 100_000", Pension, Falls),
        new(Pensioner + "; household.owns_home = false", "household.rent = 20_000", Pension, Rises),
        new(Mover, "household.downsizing = { at_age = 80, proceeds = 200_000 }", Pension, Rises),
        new(Mover, "household.downsizing = { at_age = 70, proceeds = 400_000 }", Bequest, Rises),
        new(Pensioner, "household.home_loan = { home_value = 300_000 }", Spending, Rises),
        new(Borrower, "household.home_loan.home_value = 600_000", "home_loan_repaid", Rises),
        new(Borrower, "household.home_loan.from_age = 88", Spending, Falls),
        new(Borrower, "household.home_loan.indexation = 'none'", Spending, Falls),
        new(Pensioner, "household.heir = 'non-dependant-through-estate'", Bequest, Falls),
        new(Leaver, "household.heir = 'non-dependant-through-estate'", "death_benefit_tax", Falls),
        new(Leaver, "member.tax_free_share = 0.5", Bequest, Rises),
        new(Pensioner + "; member.withdrawal = 10_000", "household.saves_surplus = true", Bequest, Rises),
        new(Pensioner, "member.income_stream_age = 75", Bequest, Rises),
        new(Couple, "household.retires_at = 50", Balance, Falls),
        new(
            Today + "; member.salary = 100_000; member.salary_sacrifice = 0.3",
            "member.unused_concessional_cap = 9_000",
            Balance,
            Rises
        ),
        new(Aiming, "drawdown.amount = 'asfa-modest'", Spending, Falls),
        new(Graduate, "household.savings = 10_000", Balance, Rises),
        new(Graduate, "household.saving_rate = 0.05", Balance, Rises),
        new("household.savings = 10_000", "household.savings_mix = { australian_shares = 1 }", Balance, Rises),
        new(In2010 + "; member.salary = 50_000", "household.guarantee_comes_from_wages = false", Balance, Rises),
        new(Pensioner + "; member.withdrawal = 60_000", "drawdown.rule = 'minimum'", Bequest, Rises),
        new(
            Pensioner + "; member.withdrawal = 60_000; drawdown.rule = 'minimum'",
            "drawdown.rule = 'fixed'",
            Bequest,
            Falls
        ),
        new(In2010 + "; " + Retired + "; drawdown.rule = 'minimum'", "drawdown.rule = 'midway'", Bequest, Falls),
        new(Aiming, "drawdown.amount = 80_000", Bequest, Falls),
        new(Aiming, "drawdown.indexation = 'wages'", Bequest, Falls),
        new(Aiming + "; partner.dies_at = 68", "drawdown.survivor_amount = 40_000", Spending, Falls),
        new(Steady, "economy.prices = 0.03", Balance, Falls),
        new(Steady, "economy.wages = 0.04", Balance, Rises),
        new(Steady, "economy.returns = 0.06", Balance, Rises),
        new("economy.model = 'butt-deng'", "economy.model = 'treasury'", Balance, Rises),
        new(Graduate, "economy.calibration = 'inflation.json'", Nominal, Rises),
        new(
            LastYears + "; economy.model = 'scenarios'; economy.file = 'low.csv'",
            "economy.file = 'high.csv'",
            Balance,
            Rises
        ),
        new(
            "member.age = 64; economy.start.price_inflation = 0.02",
            "economy.start.price_inflation = 0.1",
            Balance,
            Falls
        ),
        new(
            LastYears + "; " + InBonds + "; economy.start.long_rate = 0.03",
            "economy.start.long_rate = 0.1",
            Nominal,
            Rises
        ),
        new(
            LastYears + "; " + InCash + "; economy.start.short_rate = 0.03",
            "economy.start.short_rate = 0.1",
            Nominal,
            Rises
        ),
        new(
            LastYears + "; " + InShares + "; economy.start.dividend_yield = 0.03",
            "economy.start.dividend_yield = 0.08",
            Nominal,
            Rises
        ),
        new(LastYears + "; " + InCash, "economy.start = 'long-run'", Nominal, Rises),
        new(Graduate, "mortality.calibration = 'heavy.json'", Death, Falls),
        new(
            "questions.return_objective = 0.03",
            "questions.return_objective = 0.05",
            "return_objective_probability",
            Falls
        ),
        new(Reaching, "questions.balance_target = { amount = 700_000, age = 60 }", "balance_target_probability", Falls),
        new(Reaching, "questions.balance_target = { amount = 500_000, age = 65 }", "balance_target_probability", Rises),
        new("questions.ruin_target = 0.1", "questions.ruin_target = 0.3", "sustainable_withdrawal", Rises),
    ];

    private readonly Scratch scratch = new();

    public static TheoryData<string, string, string, int> Changes =>
        [.. Cases.Select(one => (one.Given, one.Change, one.Result, one.Direction))];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Changes))]
    public async Task A_key_moves_the_answer(string given, string change, string result, int direction)
    {
        WriteFilesNamedIn(change);

        var before = await Answer(given, result);
        var after = await Answer($"{given}; {change}", result);

        // More than rounding, which alone could tell a budget from a plain fund.
        Assert.True(direction * (after - before) > 1e-6 * Math.Abs(before), $"{result} went from {before} to {after}.");
    }

    [Fact]
    public void Every_key_that_the_samples_document_is_tried()
    {
        string[] testedByName = ["format_version", "paths", "seed", "shocks", "wage_deflated", "todays_dollars"];
        var files = Directory.GetFiles(Repository.PathOf("data/samples"), "*.toml");
        var samples = files.Where(file => TomlKinds.IsScenario(InputFile.Open(file))).Select(File.ReadAllText);

        var tried = Cases.SelectMany(one => KeysIn(one.Change)).Concat(testedByName);

        Assert.Empty(samples.SelectMany(KeysIn).Except(tried));
    }

    [Fact]
    public async Task An_economy_s_name_and_shocks_choose_that_model()
    {
        Dictionary<string, IEconomy> named = new()
        {
            ["economy.model = 'supa'; economy.shocks = 'independent'; economy.start = 'last-observation'"] =
                Calibrations.Supa,
            ["economy.shocks = 'correlated'"] = Calibrations.Supa with { CorrelatedShocks = true },
            ["economy.model = 'supa-long-history'"] = Calibrations.SupaLongHistory,
            ["economy.model = 'butt-deng'"] = ButtDengModel.Published,
            ["economy.model = 'treasury'"] = ButtDengModel.Treasury,
        };
        var answers = new HashSet<double>();

        foreach (var (settings, economy) in named)
        {
            var direct = Projection.Run(Member.Graduate, economy, Households.Males, paths: 200, seed: 2014);
            var answer = await Answer(settings, Balance);
            Assert.Equal(direct.RealRetirementBalance.Mean.Value, answer);
            Assert.True(answers.Add(answer));
        }
    }

    [Fact]
    public async Task Paths_and_seed_choose_the_run()
    {
        var direct = Households.OnSupa(Member.Graduate, paths: 30, seed: 5);
        Assert.Equal(direct.RealRetirementBalance.Mean.Value, await Answer("paths = 30; seed = 5", Balance));
    }

    [Fact]
    public async Task Wage_deflated_adds_amounts_that_are_lower_when_wages_outgrow_prices()
    {
        var asked = Steady + "; questions.wage_deflated = true";
        Assert.True(await Answer(asked, "average_spending_wage_deflated") < await Answer(asked, Spending));
    }

    [Fact]
    public async Task Todays_dollars_adds_amounts_at_the_prescribed_deflators()
    {
        var asked = Steady + "; household.savings = 5_000; questions.todays_dollars = true";
        Assert.Equal(
            await Answer(asked, Nominal) / Math.Pow(1.04, 40),
            await Answer(asked, "retirement_balance_todays_dollars"),
            1e-4
        );
        Assert.True(await Answer(asked, "average_spending_todays_dollars") < await Answer(asked, Spending));
    }

    [Theory]
    [InlineData("drawdown.rule = 'target'; drawdown.amount = 'asfa'", "drawdown.amount", "asfa-comfortable")]
    [InlineData("household.retires_at = 60", "line 2", "no partner")]
    [InlineData("member.income_stream_age = 60", "line 2", "income stream starts is 60")]
    [InlineData("partner.mortality = 'absent.json'", "mine.toml, line 2: ", "absent.json does not exist")]
    [InlineData("drawdown.rule = 'target'", "drawdown.amount", "is missing")]
    [InlineData("drawdown.amount = 5", "drawdown.amount", "is an unknown key")]
    [InlineData("member.mix = [{ from_age = 40, cash = 1 }, { from_age = 40, cash = 1 }]", "from_age", "must be above")]
    [InlineData(
        "economy.model = 'treasury'; economy.calibration = 'mine.toml'",
        "line 3",
        "is used only by the models"
    )]
    public void A_key_that_cannot_be_used_is_refused(string settings, string place, string cause) =>
        Expect.Refusal(() => Scenario.Read(Write(settings)), place, cause);

    [GeneratedRegex(@"(\w+) = ")]
    private static partial Regex Key();

    private static IEnumerable<string> KeysIn(string text) =>
        Key().Matches(text).Select(match => match.Groups[1].Value);

    private void WriteFilesNamedIn(string change)
    {
        if (change.Contains("heavy.json", StringComparison.Ordinal))
        {
            Households.Males.Stressed(3).Save(scratch.PathOf("heavy.json"));
        }

        if (change.Contains("inflation.json", StringComparison.Ordinal))
        {
            var parameters = Calibrations.Supa.Parameters with { InflationMean = 0.06 };
            (Calibrations.Supa with { Parameters = parameters }).Save(scratch.PathOf("inflation.json"));
        }

        if (change.Contains("generous.toml", StringComparison.Ordinal))
        {
            var reform = "\n[[amounts]]\nfrom = 2026-12-01\nassets_taper = 0\n";
            scratch.Write("generous.toml", Bundled.Open("rules/2026-27.toml").Text() + reform);
        }

        if (change.Contains("high.csv", StringComparison.Ordinal))
        {
            FixedEconomy.FromYearlyRates(0, 0, 0.01).Simulate(years: 48, paths: 200).Export(scratch.PathOf("low.csv"));
            FixedEconomy.FromYearlyRates(0, 0, 0.05).Simulate(years: 48, paths: 200).Export(scratch.PathOf("high.csv"));
        }
    }

    private string Write(string settings)
    {
        var lines = $"paths = 200; {settings}".Split("; ", StringSplitOptions.RemoveEmptyEntries);
        var latest = lines.GroupBy(line => line.Split(" = ")[0]).Select(ofKey => ofKey.Last());
        return scratch.Write("mine.toml", string.Join('\n', latest));
    }

    private async Task<double> Answer(string settings, string result)
    {
        var printed = await CommandResult.Of("project", Write(settings), "--format", "json");
        return (double)printed.Json["results"]![result]!["value"]!;
    }

    private sealed record Case(string Given, string Change, string Result, int Direction);
}
