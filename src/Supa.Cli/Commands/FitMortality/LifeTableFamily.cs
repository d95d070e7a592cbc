using System.CommandLine;
using Supa.Mortality;

namespace Supa.Cli;

/// <summary>One year's crude life table, full or abridged.</summary>
internal sealed class LifeTableFamily(MortalityOptions shared) : IMortalityFamily
{
    private const int UsualOpenAge = 100;

    private readonly Option<bool> abridged = new("--abridged")
    {
        Description = "For life-table: use the ages 0, 1-4, 5-9 and so on.",
    };

    private readonly Option<int?> openAge = new("--open-age")
    {
        Description = "For life-table: the first age of the open group. By default 100, if the data reach so far.",
    };

    public IEnumerable<string> Names => ["life-table"];

    public IEnumerable<Option> Options => [abridged, openAge, shared.Outputs.Save];

    public void Run(string name, ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var surface = shared.Data.Surface(arguments);
        var year = MortalityOptions.OnlyYear(surface, "A life table");
        var table = LifeTableColumns.Of(surface.InBands(Bands(surface, arguments)), year, shared.Data.Sex(arguments));

        shared.SaveIfAsked(table.ToLifeTable, arguments, terminal);
        var json = new
        {
            Population = surface.Name,
            Year = year,
            table.Bands,
            table.Rows,
            table.Sources,
            table.Warnings,
        };
        terminal.Print(arguments, json, table);
    }

    private AgeBands Bands(MortalitySurface surface, ParseResult arguments)
    {
        var ages = surface.Ages;
        var isOpen =
            surface.Rows.IsOpen || ages.Last >= MortalityForecast.LastAge || arguments.GetValue(openAge) is not null;
        var oldest = isOpen
            ? arguments.GetValue(openAge) ?? Math.Clamp(UsualOpenAge, ages.First, ages.Last)
            : ages.Last;
        Guard.InRange(oldest, ages.First, ages.Last, openAge.Name);

        var firstAges = arguments.GetValue(abridged)
            ? AgeBands.Abridged(oldest + 1, ages.First).FirstAges
            : surface.Rows.FirstAges;
        return isOpen
            ? new([.. firstAges.Where(age => age < oldest), oldest], lastAge: null)
            : new([.. firstAges.Where(age => age <= oldest)], oldest);
    }
}
