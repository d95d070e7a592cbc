using System.CommandLine;
using Supa.Data;
using Supa.Retirement;

namespace Supa.Cli;

internal sealed class PensionCommand : ICommand
{
    public Command Define(Terminal terminal)
    {
        var on = new Option<string>("--on") { Description = "The date, such as 2026-09-20.", Required = true };
        var couple = new Option<bool>("--couple") { Description = "Both of a couple are of pension age. Give their amounts combined." };
        var renter = new Option<bool>("--renter") { Description = "They do not own their home." };
        var assets = new Option<double>("--assets") { Description = "Assets that are not deemed, such as a car. Leave out the home." };
        var financial = new Option<double>("--financial-assets") { Description = "Assets that are deemed, such as deposits, shares and super. They are added to --assets." };
        var income = new Option<double>("--income") { Description = "Other income, a fortnight." };
        var wages = new Option<double>("--wages") { Description = "Wages, a fortnight, to which the Work Bonus applies." };
        var partnerWages = new Option<double>("--partner-wages") { Description = "The partner's wages, a fortnight." };
        var file = new Option<string?>("--rules") { Description = "Your own rule file, in place of the bundled ones." };
        var command = new Command("pension", "Work out the Age Pension, showing each step.") { on, couple, renter, assets, financial, income, wages, partnerWages, file, terminal.FormatOption };
        command.SetAction(arguments =>
        {
            var date = CellText.Date(arguments.GetValue(on)) ?? throw Guard.Error($"--on {arguments.GetValue(on)} is not a date. Write it as 2026-09-20.");
            var rules = arguments.GetValue(file) is { } path ? RuleSets.Read(path) : RuleSets.On(date);
            var pension = rules.AssessPension(date, new PensionClaim
            {
                Couple = arguments.GetValue(couple),
                OwnsHome = !arguments.GetValue(renter),
                Assets = arguments.GetValue(assets),
                FinancialAssets = arguments.GetValue(financial),
                Income = arguments.GetValue(income),
                Wages = arguments.GetValue(wages),
                PartnerWages = arguments.GetValue(partnerWages),
            });
            terminal.Print(arguments, new { On = date, Rules = rules.Name, pension.PerFortnight, pension.Maximum, pension.IncomeTested, pension.AssetsTested, pension.DeemedIncome }, pension);
        });
        return command;
    }
}
