using Supa.Mortality;
using Supa.Statistics;
using Supa.Tables;

namespace Supa.Review;

/// <summary>One part of a <see cref="CalibrationReport"/>.</summary>
public sealed class ReportSection
{
    internal ReportSection(string heading, string text, params IReadOnlyList<Table> tables) => (Heading, Text, Tables) = (heading, text, tables);

    /// <summary>The heading.</summary>
    public string Heading { get; }

    /// <summary>How to read the section, or why it is empty.</summary>
    public string Text { get; }

    /// <summary>Its tables.</summary>
    public IReadOnlyList<Table> Tables { get; }

    internal IReadOnlyList<ReportFigure> Figures { get; init; } = [];

    internal bool HasSyntheticSource { get; private init; }

    internal static ReportSection Sources(IEnumerable<DataSource> sources, IEnumerable<string> warnings, params (string Label, object? Value, string Format)[] facts) => new(
        "Sources and method",
        "A file with the same SHA-256 is the same data, byte for byte.",
        Table.OfValues("The fit", [("Kit version", KitVersion.Number, ""), .. facts]).WithWarnings(warnings),
        Table.Of("Sources", sources).Column("File", source => source.File).Column("Synthetic", source => source.IsSynthetic).Column("SHA-256", source => source.Sha256))
    {
        HasSyntheticSource = sources.Any(source => source.IsSynthetic),
    };

    /// <summary>The section with every title marked, so that no chart or table can be lifted out and taken for real.</summary>
    internal ReportSection MarkedSynthetic() => new(Heading, Text, [.. Tables.Select(table => table.WithTitle(table.Title + DataSource.SyntheticMark))])
    {
        Figures = [.. Figures.Select(figure => figure is SurfaceFigure ? figure : figure with { Title = figure.Title + DataSource.SyntheticMark })],
    };

    /// <summary>Normality and independence, one row for each series.</summary>
    internal static Table ResidualTests(IEnumerable<ResidualSeries> series, int lags) => Table.Of("Tests of the residuals", series)
        .Column("Series", one => one.Name)
        .Column("Values", one => one.Count)
        .Column("Skewness", one => one.Skewness, "0.00")
        .Column("Excess kurtosis", one => one.ExcessKurtosis, "0.00")
        .Column("Jarque-Bera p", one => one.JarqueBera().PValue, "0.000")
        .Column("Lag-1 correlation", one => one.Autocorrelation(1).Value, "0.00")
        .Column(Invariant($"Ljung-Box p, lag {lags}"), one => one.LjungBox(lags).PValue, "0.000")
        .WithNotes("A small p is evidence against normality (Jarque-Bera) or independence (Ljung-Box). Both are large-sample tests, and detect little in a short series.");
}

/// <summary>What to draw. The models know nothing of charts, so the notebook library draws it.</summary>
internal abstract record ReportFigure(string Title);

internal sealed record LineFigure(string Title, string X, string Y, IReadOnlyList<(string Name, double[] X, double[] Y)> Series, bool Points = false) : ReportFigure(Title);

internal sealed record QuantileFigure(string Title, IReadOnlyList<ResidualSeries> Series) : ReportFigure(Title);

internal sealed record SurfaceFigure(string Title, AgeYearValues Values) : ReportFigure(Title);
