using System.CommandLine;
using Supa.Data;
using Supa.Mortality;

namespace Supa.Cli;

/// <summary>The options of <c>fit mortality</c> that choose the data.</summary>
internal sealed class MortalityDataOptions
{
    private readonly Option<string> deaths = new("--deaths")
    {
        Description = "Deaths by age, or age band, and year: a Human Mortality Database file, or a long or wide table.",
        Required = true,
    };

    private readonly Option<string?> exposures = new("--exposures")
    {
        Description = "Central exposures, laid out likewise. By default, the Exposure column of the deaths file.",
    };

    private readonly Option<bool> initialExposures = new("--initial-exposures")
    {
        Description = "The exposures are the lives at the start of each year, and not the years lived.",
    };

    private readonly Option<Sex?> sex = TypedOptions.Choice<Sex>("--sex", "Whose figures to fit.", required: true);

    private readonly Option<Ages?> ages = TypedOptions.Ages(
        "--ages",
        "The ages to fit, such as 55-89. By default, all."
    );

    private readonly Option<Years?> years = TypedOptions.Years(
        "--years",
        "The years to fit, such as 1954-2008. By default, all."
    );

    public IEnumerable<Option> Options => [deaths, exposures, initialExposures, sex, ages, years];

    public Sex Sex(ParseResult arguments) => arguments.GetValue(sex)!.Value;

    /// <summary>The ages and years asked for.</summary>
    public MortalitySurface Surface(ParseResult arguments, Sex? whose = null)
    {
        var whole = Whole(arguments, whose ?? Sex(arguments));
        return Part(whole, arguments.GetValue(ages) ?? whole.Ages, arguments);
    }

    /// <summary>The years asked for, from the file's youngest age up to another.</summary>
    public MortalitySurface UpTo(int age, ParseResult arguments)
    {
        var whole = Whole(arguments, Sex(arguments));
        return Part(whole, Ages.From(Math.Min(whole.Ages.First, age), age), arguments);
    }

    private MortalitySurface Whole(ParseResult arguments, Sex whose)
    {
        var deathsFile = arguments.GetRequiredValue(deaths);
        return MortalitySurfaces.Read(deathsFile, arguments.GetValue(exposures) ?? deathsFile, whose);
    }

    private MortalitySurface Part(MortalitySurface whole, Ages wanted, ParseResult arguments)
    {
        var part = whole.Slice(wanted, arguments.GetValue(years) ?? whole.Years);
        return arguments.GetValue(initialExposures) ? MortalitySurface.FromInitialExposures(part) : part;
    }
}
