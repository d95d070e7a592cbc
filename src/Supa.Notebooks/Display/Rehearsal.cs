using Supa.Tables;

namespace Supa.Notebooks;

/// <summary>
/// Shows a table and a chart to nobody, on another processor, so that their code is compiled before a cell needs it.
/// </summary>
internal static class Rehearsal
{
    private static readonly Lazy<Task> Once = new(() => Task.Run(Show));

    public static Task Begin() => Once.Value;

    private static void Show()
    {
        double[] x = [0, 1];
        var chart = Charts.Of("Rehearsal", "x", "y", Layer.Band("Band", x, x, x), Layer.Line("Line", x, x));
        ChartHtml.Write(chart);
        TableHtml.Write(Table.Of("Rehearsal", x).Column("x", value => value));
    }
}
