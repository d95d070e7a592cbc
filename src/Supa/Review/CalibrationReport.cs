using Supa.Curves;
using Supa.Economy;
using Supa.Mortality;
using Supa.Tables;

namespace Supa.Review;

/// <summary>All that a reviewer needs to judge one fit. A notebook shows it whole, and <c>fit ... --out</c> writes the same page.</summary>
public sealed class CalibrationReport
{
    internal CalibrationReport(string title, IReadOnlyList<ReportSection> sections) =>
        (Title, Sections) = (title, sections[0].HasSyntheticSource ? [sections[0], .. sections.Skip(1).Select(section => section.MarkedSynthetic())] : sections);

    /// <summary>The model, data and window.</summary>
    public string Title { get; }

    /// <summary>The sections, in reading order.</summary>
    public IReadOnlyList<ReportSection> Sections { get; }

    /// <summary>Every table of every section.</summary>
    public IEnumerable<Table> Tables => Sections.SelectMany(section => section.Tables);

    /// <summary>The report on a SUPA calibration. Without the history that it was fitted to, only the saved estimates can be shown.</summary>
    public static CalibrationReport Of(SupaModel model, EconomicHistory? history = null) =>
        new EconomyReport(model, model.Fit, AsSeries(history), window => SupaModel.Calibrate(history!, window, model).Fit).Build();

    /// <summary>The report on a Butt-Deng calibration.</summary>
    public static CalibrationReport Of(ButtDengModel model, EconomicHistory? history = null) =>
        new EconomyReport(model, model.Fit, AsSeries(history), window => ButtDengModel.Calibrate(history!, window).Fit!).Build();

    /// <summary>The report on an IAA92 calibration.</summary>
    public static CalibrationReport Of(Iaa92Model model, SeriesHistory? history = null) =>
        new EconomyReport(model, model.Fit, history, window => Iaa92Model.Calibrate(history!, window).Fit!).Build();

    /// <summary>The report on a random-walk calibration.</summary>
    public static CalibrationReport Of(RandomWalkModel model, SeriesHistory? history = null) =>
        new EconomyReport(model, model.Fit, history, window => RandomWalkModel.Calibrate(history!, window, model.Supplies).Fit!).Build();

    /// <summary>The report on a regime-switching calibration: its estimates and quarterly residuals, without rolling windows.</summary>
    public static CalibrationReport Of(RegimeSwitchingModel model) => new EconomyReport(model, model.Fit, null, null).Build();

    /// <summary>The report on a mortality fit.</summary>
    public static CalibrationReport Of(MortalityFit fit) => new MortalityReport(fit).Build();

    /// <summary>The report on a curve fit.</summary>
    public static CalibrationReport Of(CurveFit fit) => new CurveReport(fit).Build();

    private static SeriesHistory? AsSeries(EconomicHistory? history) => history is null ? null : (SeriesHistory)history;
}
