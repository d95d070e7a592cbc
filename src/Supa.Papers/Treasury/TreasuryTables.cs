using Supa.Tables;

namespace Supa.Papers;

internal static class TreasuryTables
{
    public static Table TableA(TreasuryStudy study)
    {
        var averages = study.Averages;
        var inflation = averages[TreasurySeries.Inflation].Nominal.Mean;

        return Table
            .Of("Table A. Compound growth over 61 years, after fees and before tax", TreasuryStudy.TableASeries)
            .Column("Series", series => Label(series, study))
            .Column("Mean real growth", series => averages[series].Real.Mean, Formats.Percent2)
            .Column("Median real growth", series => averages[series].Real.Median, Formats.Percent2)
            .Column("Nominal, at 2.5% inflation", series => averages[series].AtTargetInflation, Formats.Percent2)
            .WithNotes($"{study.Options}. Mean inflation is {inflation.ToString(Formats.Percent2)}.");
    }

    public static Table TableB(TreasuryStudy study)
    {
        var averages = study.Averages;

        return Table
            .Of("Table B. Variation in nominal growth", TreasuryStudy.TableBSeries)
            .Column("Series", series => Label(series, study))
            .Column(
                "S.d. of the runs' compound growth",
                series => averages[series].Nominal.StandardDeviation,
                Formats.Percent2
            )
            .Column("Mean of the runs' yearly s.d.", series => averages[series].Deviation.Mean, Formats.Percent2);
    }

    private static string Label(TreasurySeries series, TreasuryStudy study) =>
        series switch
        {
            TreasurySeries.Inflation => "Inflation",
            TreasurySeries.Wages => "Wages",
            TreasurySeries.Defensive => "Defensive assets",
            TreasurySeries.Growth => "Growth assets",
            _ => Invariant($"Portfolio ({study.Assumptions.GrowthShare:0%} growth)"),
        };
}
