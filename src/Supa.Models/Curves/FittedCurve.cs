using Supa.Simulation;
using Supa.Tables;

namespace Supa.Curves;

/// <summary>A curve that was fitted to quotes, and knows how.</summary>
public sealed class FittedCurve : YieldCurve
{
    private readonly YieldCurve shape;

    /// <summary>The curve that a calibration describes.</summary>
    /// <exception cref="InputException">
    /// Its model is unknown, or its parameters are not a valid set for that model.
    /// </exception>
    public FittedCurve(CurveCalibration calibration)
    {
        Calibration = Guard.NotNull(calibration);
        shape = CurveModel.Named(calibration.Model).Curve(calibration.Parameters);
    }

    /// <summary>The parameters, their standard errors, the estimator and the sources.</summary>
    public CurveCalibration Calibration { get; }

    /// <summary>The date of the quotes, which is term 0.</summary>
    public DateOnly Date => Calibration.Date;

    /// <inheritdoc/>
    public override string Name => Invariant($"{shape.Name}, {Date:d MMMM yyyy}");

    /// <inheritdoc/>
    public override double? LongTermRate => shape.LongTermRate;

    /// <inheritdoc/>
    public override IReadOnlyList<string> Warnings => Calibration.Warnings;

    // Smith-Wilson has hundreds of nodes, which its own curve writes as two lists.
    private protected override IEnumerable<Setting> Parameters =>
        shape is SmithWilsonCurve
            ? Setting.Of(shape).Where(setting => setting.Name != nameof(Name))
            : Calibration.Parameters.Select(parameter => new Setting(parameter.Name, parameter.Value));

    private protected override IReadOnlyList<DataSource> FittedTo => Calibration.Sources;

    /// <inheritdoc/>
    public override Table ToTable() => CurveTables.Of(this);

    /// <inheritdoc/>
    protected override double DiscountAt(double term) => shape.Discount(term);

    /// <inheritdoc/>
    protected override double ForwardAt(double term) => shape.Forward(term);
}
