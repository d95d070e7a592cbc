using Supa.Simulation;
using Supa.Tables;

namespace Supa.Curves;

/// <summary>A curve that was fitted to quotes, and knows how.</summary>
/// <param name="calibration">Its parameters and their provenance.</param>
public sealed class FittedCurve(CurveCalibration calibration) : YieldCurve
{
    private readonly YieldCurve shape = CurveModel.Named(calibration.Model).Curve(calibration.Parameters);

    /// <summary>The parameters, their standard errors, the estimator and the sources.</summary>
    public CurveCalibration Calibration => calibration;

    /// <summary>The date of the quotes, which is term 0.</summary>
    public DateOnly Date => calibration.Date;

    /// <inheritdoc/>
    public override string Name => Invariant($"{shape.Name}, {Date:d MMMM yyyy}");

    /// <inheritdoc/>
    public override double? LongTermRate => shape.LongTermRate;

    /// <inheritdoc/>
    public override IReadOnlyList<string> Warnings => calibration.Warnings;

    // Smith-Wilson has hundreds of nodes, which its own curve writes as two lists.
    private protected override IEnumerable<Setting> Parameters =>
        shape is SmithWilsonCurve
            ? Setting.Of(shape).Where(setting => setting.Name != nameof(Name))
            : calibration.Parameters.Select(parameter => new Setting(parameter.Name, parameter.Value));

    private protected override IReadOnlyList<DataSource> FittedTo => calibration.Sources;

    /// <inheritdoc/>
    public override Table ToTable() => base.ToTable().WithNotes(calibration.Notes);

    /// <inheritdoc/>
    protected override double DiscountAt(double term) => shape.Discount(term);

    /// <inheritdoc/>
    protected override double ForwardAt(double term) => shape.Forward(term);
}
