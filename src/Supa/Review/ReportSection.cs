using Supa.Tables;

namespace Supa.Review;

/// <summary>One part of a <see cref="CalibrationReport"/>.</summary>
public sealed class ReportSection
{
    internal ReportSection(string heading, string text, params IReadOnlyList<Table> tables)
    {
        Heading = heading;
        Text = text;
        Tables = tables;
    }

    /// <summary>The heading.</summary>
    public string Heading { get; }

    /// <summary>How to read the section, or why it is empty.</summary>
    public string Text { get; }

    /// <summary>Its tables.</summary>
    public IReadOnlyList<Table> Tables { get; }

    internal IReadOnlyList<ReportFigure> Figures { get; init; } = [];

    /// <summary>
    /// The section with every title marked, so that no chart or table can be lifted out and taken for real.
    /// </summary>
    internal ReportSection Marked(string mark)
    {
        var tables = Tables.Select(table => table.WithTitle(table.Title + mark));
        return new(Heading, Text, [.. tables]) { Figures = [.. Figures.Select(figure => figure.Marked(mark))] };
    }
}
