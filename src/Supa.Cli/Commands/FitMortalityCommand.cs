using System.CommandLine;

namespace Supa.Cli;

internal sealed class FitMortalityCommand : ICommand
{
    private readonly MortalityOptions shared = new();

    private readonly Option<string> model = new("--model")
    {
        Description =
            "m1 to m8, or plat; li-lee or product-ratio, for both sexes; gompertz, makeham or kannisto; "
            + "life-table; or all, to back-test the models and combine them.",
        DefaultValueFactory = _ => "m1",
    };

    private readonly IMortalityFamily[] families;

    public FitMortalityCommand() =>
        families = [
            new SurfaceFamily(shared),
            new CoherentFamily(shared),
            new LawFamily(shared),
            new LifeTableFamily(shared),
            new CombinedFamily(shared),
        ];

    public string Group => "fit";

    private IEnumerable<Option> FamilyOptions => families.SelectMany(family => family.Options).Distinct();

    public Command Define(Terminal terminal)
    {
        var command = new Command("mortality", "Fit a mortality model or law, or back-test and combine them all.");
        Option[] options = [.. shared.Data.Options, model, .. FamilyOptions, terminal.FormatOption];
        Array.ForEach(options, command.Add);
        command.SetAction(
            (arguments, cancellation) => Task.Run(() => Run(arguments, terminal, cancellation), cancellation)
        );
        return command;
    }

    private void Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var given = arguments.GetRequiredValue(model);
        var name = given.ToLowerInvariant();
        var known = string.Join(", ", families.SelectMany(family => family.Names));
        var family = Array.Find(families, family => family.Names.Contains(name))
            ?? throw Guard.Error($"There is no mortality model named '{given}'. Use one of: {known}.");

        if (
            FamilyOptions
                .Except(family.Options)
                .FirstOrDefault(option => MortalityOptions.IsGiven(arguments, option)) is
            { } idle
        )
        {
            throw Guard.Error($"{idle.Name} has no effect on --model {name}. Leave it out, or choose another model.");
        }

        family.Run(name, arguments, terminal, cancellation);
    }
}
