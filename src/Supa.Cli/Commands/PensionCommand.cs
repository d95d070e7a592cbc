using System.CommandLine;
using Supa.Data;
using Supa.Retirement;

namespace Supa.Cli;

internal sealed class PensionCommand : ICommand
{
    private static readonly KeyRange UsualAssets = KeyRange.Dollars(1_000, 20e6);

    // Well past the income at which a couple's pension ends.
    private static readonly KeyRange UsualIncome = KeyRange.Fortnightly(1, 5_000);

    private readonly Option<string> on = new("--on") { Description = "The date, such as 2026-09-20.", Required = true };
    private readonly Option<bool> couple = new("--couple")
    {
        Description = "They are a couple. Give their amounts combined, but for wages.",
    };

    private readonly Option<bool> youngerPartner = new("--younger-partner")
    {
        Description = "They are a couple, and the partner is below pension age.",
    };
    private readonly Option<bool> renter = new("--renter") { Description = "They do not own their home." };
    private readonly Option<double> rent = new("--rent")
    {
        Description = "The rent that they pay, a fortnight, for Rent Assistance. It implies --renter.",
    };

    private readonly Option<double> assets = new("--assets")
    {
        Description = "Assets that are not deemed, such as a car. Leave out the home.",
    };
    private readonly Option<double> financialAssets = new("--financial-assets")
    {
        Description = "Assets that are deemed, such as deposits, shares and super. They are added to --assets.",
    };
    private readonly Option<double> income = new("--income") { Description = "Other income, a fortnight." };
    private readonly Option<double> wages = new("--wages")
    {
        Description = "Wages, a fortnight, to which the Work Bonus applies.",
    };
    private readonly Option<double> partnerWages = new("--partner-wages")
    {
        Description = "The partner's wages, a fortnight.",
    };
    private readonly Option<string?> ruleFile = new("--rules")
    {
        Description = "Your own rule file, in place of the bundled ones.",
    };

    public Command Define(Terminal terminal)
    {
        var command = new Command("pension", "Work out the Age Pension, showing each step.")
        {
            on,
            couple,
            youngerPartner,
            renter,
            rent,
            assets,
            financialAssets,
            income,
            wages,
            partnerWages,
            ruleFile,
            terminal.FormatOption,
        };
        command.SetAction(arguments => Run(terminal, arguments));
        return command;
    }

    private static DateOnly DateOf(string? text) =>
        CellText.Date(text) ?? throw Guard.Error($"--on {text} is not a date. Write it as 2026-09-20.");

    private void Run(Terminal terminal, ParseResult arguments)
    {
        var date = DateOf(arguments.GetValue(on));
        var rules = arguments.GetValue(ruleFile) is { } path ? RuleSets.Read(path) : RuleSets.On(date);
        var pension = rules.AssessPension(date, ClaimOf(arguments));
        var working = pension.ToTable().WithWarnings(Doubts(arguments));
        var json = new
        {
            On = date,
            Rules = rules.Name,
            pension.PerFortnight,
            pension.Maximum,
            pension.RentAssistance,
            pension.IncomeTested,
            pension.AssetsTested,
            pension.DeemedIncome,
            working.Warnings,
        };
        terminal.Print(arguments, json, working);
    }

    private IEnumerable<string> Doubts(ParseResult arguments)
    {
        var ranges = new OrderedDictionary<Option<double>, KeyRange>
        {
            [assets] = UsualAssets,
            [financialAssets] = UsualAssets,
            [rent] = KeyRange.Fortnightly(20, 4_000),
            [income] = UsualIncome,
            [wages] = UsualIncome,
            [partnerWages] = UsualIncome,
        };
        foreach (var (option, range) in ranges)
        {
            if (range.Doubt(arguments.GetValue(option)) is { } doubt)
            {
                yield return $"{option.Name} {doubt}";
            }
        }
    }

    private PensionClaim ClaimOf(ParseResult arguments) =>
        new()
        {
            Couple = arguments.GetValue(couple) || arguments.GetValue(youngerPartner),
            PartnerIsYounger = arguments.GetValue(youngerPartner),
            OwnsHome = !arguments.GetValue(renter) && arguments.GetValue(rent) == 0,
            Rent = arguments.GetValue(rent),
            Assets = arguments.GetValue(assets),
            FinancialAssets = arguments.GetValue(financialAssets),
            Income = arguments.GetValue(income),
            Wages = arguments.GetValue(wages),
            PartnerWages = arguments.GetValue(partnerWages),
        };
}
