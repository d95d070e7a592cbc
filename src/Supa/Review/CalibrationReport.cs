using Supa.Curves;
using Supa.Economy;
using Supa.Mortality;
using Supa.Tables;

namespace Supa.Review;

/// <summary>
/// All that a reviewer needs to judge one fit. A notebook shows it whole, and <c>fit ... --out</c> writes the same
/// page.
/// </summary>
public sealed class CalibrationReport
{
    /// <summary>The first section lists the sources. If any is synthetic, every later one is marked.</summary>
    internal CalibrationReport(
        string subject,
        IEnumerable<DataSource> sources,
        params IReadOnlyList<ReportSection> sections
    )
    {
        Title = $"Calibration report: {subject}";
        var isSynthetic = sources.Any(source => source.IsSynthetic);
        var mark = isSynthetic ? DataSource.SyntheticMark : ProxyReturns.Mark;
        Sections =
            isSynthetic || ProxyReturns.AreIn(sources)
                ? [sections[0], .. sections.Skip(1).Select(section => section.Marked(mark))]
                : sections;
    }

    /// <summary>The model, data and window.</summary>
    public string Title { get; }

    /// <summary>The sections, in reading order.</summary>
    public IReadOnlyList<ReportSection> Sections { get; }

    /// <summary>Every table of every section.</summary>
    public IEnumerable<Table> Tables => Sections.SelectMany(section => section.Tables);

    /// <summary>
    /// The report on a SUPA calibration. Without the history that it was fitted to, only the saved estimates can be
    /// shown.
    /// </summary>
    /// <exception cref="InputException">
    /// The model was not fitted to this history, or its saved estimates have been edited.
    /// </exception>
    public static CalibrationReport Of(SupaModel model, EconomicHistory? history = null)
    {
        Guard.NotNull(model);
        var data = history is null
            ? null
            : new FittedData(history, window => SupaModel.Calibrate(history, window, model).Fit);
        return new EconomyReport(model, model.Fit, data).Build();
    }

    /// <summary>The report on a Butt-Deng calibration.</summary>
    /// <exception cref="InputException">
    /// The model has no fit, was not fitted to this history, or its saved estimates have been edited.
    /// </exception>
    public static CalibrationReport Of(ButtDengModel model, EconomicHistory? history = null)
    {
        Guard.NotNull(model);
        var data = history is null
            ? null
            : new FittedData(history, window => ButtDengModel.Calibrate(history, window).Fit!);
        return new EconomyReport(model, model.Fit, data).Build();
    }

    /// <summary>The report on an IAA92 calibration.</summary>
    /// <inheritdoc cref="Of(ButtDengModel, EconomicHistory)" path="/exception"/>
    public static CalibrationReport Of(Iaa92Model model, SeriesHistory? history = null)
    {
        Guard.NotNull(model);
        var data = history is null
            ? null
            : new FittedData(history, window => Iaa92Model.Calibrate(history, window).Fit!);
        return new EconomyReport(model, model.Fit, data).Build();
    }

    /// <summary>The report on a random-walk calibration.</summary>
    /// <inheritdoc cref="Of(ButtDengModel, EconomicHistory)" path="/exception"/>
    public static CalibrationReport Of(RandomWalkModel model, SeriesHistory? history = null)
    {
        Guard.NotNull(model);

        // The series that were fitted, which the model's own may no longer be.
        Series[] fitted = [.. model.Fit?.Equations.SelectMany(SeriesOf) ?? []];
        var data = history is null
            ? null
            : new FittedData(history, window => RandomWalkModel.Calibrate(history, window, fitted).Fit!);
        return new EconomyReport(model, model.Fit, data).Build();

        static IEnumerable<Series> SeriesOf(EquationFit equation) =>
            Enum.GetValues<Series>().Where(series => series.Key() == equation.Symbol);
    }

    /// <summary>
    /// The report on a regime-switching calibration: its estimates and quarterly residuals, without rolling windows.
    /// </summary>
    /// <exception cref="InputException">The model has no fit.</exception>
    public static CalibrationReport Of(RegimeSwitchingModel model) =>
        new EconomyReport(Guard.NotNull(model), model.Fit, data: null).Build();

    /// <summary>The same, with how far the history supports two regimes.</summary>
    public static CalibrationReport Of(RegimeFit fit)
    {
        var model = Guard.NotNull(fit).Model;
        const string text =
            "Two regimes are well supported if most starts agree, and each regime has many quarters in several spells.";
        return new EconomyReport(model, model.Fit, data: null).Build(
            new ReportSection("Two regimes", text, fit.ToTable())
        );
    }

    /// <summary>The report on a mortality fit.</summary>
    public static CalibrationReport Of(MortalityFit fit) => new MortalityReport(Guard.NotNull(fit)).Build();

    /// <summary>The report on a curve fit.</summary>
    public static CalibrationReport Of(CurveFit fit) => new CurveReport(Guard.NotNull(fit)).Build();
}
