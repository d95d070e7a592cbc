using System.Runtime.CompilerServices;
using Plotly.NET;
using Supa.Retirement;
using Supa.Tables;

namespace Supa.Notebooks;

/// <summary>What is shown at one position of some sliders, or why nothing can be.</summary>
internal sealed record SliderView(GenericChart? Chart, IReadOnlyList<Table> Tables, string? Refusal = null)
{
    public static SliderView Of(Func<object> show)
    {
        object?[] parts;
        try
        {
            parts = [.. Parts(show())];
        }
        catch (InputException refusal)
        {
            return new(Chart: null, Tables: [], refusal.Message);
        }

        foreach (var part in parts)
        {
            Guard.Require(
                part is GenericChart or Table,
                $"Sliders cannot show {(part is null ? "null" : $"a value of type {part.GetType().Name}")}. "
                    + $"Give a chart, a table such as Table.OfValues makes, or both as (chart, table)."
            );
        }

        var charts = parts.OfType<GenericChart>().ToArray();
        Guard.Require(
            charts.Length <= 1,
            $"Sliders show one chart, and were given {charts.Length}. Leave the rest out."
        );
        return new(charts.SingleOrDefault(), [.. parts.OfType<Table>()]);
    }

    // A result is tabulated at once, so that its paths need not be kept for every position.
    private static IEnumerable<object?> Parts(object? shown) =>
        shown switch
        {
            Outcome outcome => [outcome.RealBalance.FanChart(), Part(outcome)],
            ITuple several => Enumerable.Range(0, several.Length).Select(place => Part(several[place])),
            _ => [Part(shown)],
        };

    private static object? Part(object? part) => part is ITabular result ? result.ToTable() : part;
}
