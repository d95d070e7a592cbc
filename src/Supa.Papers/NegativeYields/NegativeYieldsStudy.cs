using Supa.Curves;
using Supa.Data;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>Chai (2016): the yield curves and rate histories of May 2016, and what they do to an insurer.</summary>
public sealed class NegativeYieldsStudy
{
    /// <summary>Fits the curves where the data folder has the "world-rates" set, and otherwise takes the bundled fits.</summary>
    public NegativeYieldsStudy(NegativeYieldsAssumptions assumptions, DataFolder? data = null)
    {
        (Assumptions, Data) = (assumptions, data ?? DataFolder.Default);
        if (Data.HasSet("world-rates"))
        {
            (EuroYields, JapaneseYields, CashRates) = (YieldHistory.Euro(Data), YieldHistory.Japan(Data), CashRateHistory.Australia(Data));
            (Euro, Japan) = (CurveCalibrations.FitEuro(EuroYields, assumptions.Date), CurveCalibrations.FitJapan(JapaneseYields, assumptions.Date));
        }
        else
        {
            (Euro, Japan) = (Calibrations.EuroCurve2016, Calibrations.JapaneseCurve2016);
            Guard.Require(assumptions.Date == Euro.Date, $"Curves for {assumptions.Date:O} need the real data. Run 'supa-research data fetch world-rates', or keep the bundled date, {Euro.Date:O}.");
        }

        Australia = Calibrations.AustralianCurveHistory.MinBy(curve => Math.Abs(curve.Date.DayNumber - assumptions.Date.DayNumber))!;
    }

    /// <summary>The assumptions.</summary>
    public NegativeYieldsAssumptions Assumptions { get; }

    /// <summary>The curve fitted to euro-area AAA zero rates.</summary>
    public FittedCurve Euro { get; }

    /// <summary>The curve fitted to Japanese government bond yields.</summary>
    public FittedCurve Japan { get; }

    /// <summary>The bundled Australian curve at the nearest month end.</summary>
    public FittedCurve Australia { get; }

    /// <summary>The three curves, by region.</summary>
    public IReadOnlyList<(string Region, FittedCurve Curve)> Curves => [("Euro area", Euro), ("Japan", Japan), ("Australia", Australia)];

    /// <summary>The ECB's rates, or null without the data.</summary>
    public YieldHistory? EuroYields { get; }

    /// <summary>Japan's yields, or null without the data.</summary>
    public YieldHistory? JapaneseYields { get; }

    /// <summary>The Reserve Bank's targets, or null without the data.</summary>
    public CashRateHistory? CashRates { get; }

    /// <summary>Australia's monthly mean ten-year yield as a decimal, or none without the "economy" data.</summary>
    public IReadOnlyList<(DateOnly Date, double Yield)> TenYearYields => field ??= Data.HasSet("economy")
        ? [.. PublishedSeries.TenYearYield(Data).Observations.Select(at => (at.Date, at.Value / 100))]
        : [];

    /// <summary>Each curve's model, fit and source.</summary>
    public Table Provenance => Table.Of("Where the curves came from", Curves)
        .Column("Region", row => row.Region)
        .Column("Curve", row => row.Curve.Name)
        .Column("Yield error (bp, r.m.s.)", row => row.Curve.Calibration.YieldRmse / YieldCurve.BasisPoint, "0.0")
        .Column("Source", row => row.Curve.Calibration.Sources[0].File)
        .Column("Fitted", row => EuroYields is null || row.Curve == Australia ? "bundled" : "now")
        .WithNotes(EuroYields is null ? ["The observations are not on this machine, so the charts show fitted curves alone. To add them, run 'supa-research data fetch world-rates economy'."] : [])
        .WithWarnings(Curves.SelectMany(row => row.Curve.Warnings));

    /// <summary>Every printed figure and statement beside its recomputation.</summary>
    public Ledger Ledger => field ??= new NegativeYieldsLedger(this).Build();

    internal DataFolder Data { get; }
}
