using Supa.Mortality;
using Supa.Statistics;

namespace Supa.Review;

/// <summary>What to draw. The models know nothing of charts, so the notebook library draws it.</summary>
internal abstract record ReportFigure(string Title)
{
    public virtual ReportFigure Marked(string mark) => this with { Title = Title + mark };
}

internal sealed record LineFigure(
    string Title,
    string X,
    string Y,
    IReadOnlyList<FigureLine> Series,
    bool Points = false
) : ReportFigure(Title);

internal sealed record FigureLine(string Name, double[] X, double[] Y);

internal sealed record QuantileFigure(string Title, IReadOnlyList<ResidualSeries> Series) : ReportFigure(Title);

internal sealed record SurfaceFigure(string Title, AgeYearValues Values) : ReportFigure(Title)
{
    // A heat map marks its own title.
    public override ReportFigure Marked(string mark) => this;
}
