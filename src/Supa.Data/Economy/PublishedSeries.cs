namespace Supa.Data;

/// <summary>The price and interest-rate series of the "economy" data set, each by its file, ID and frequency.</summary>
internal static class PublishedSeries
{
    public static TimeSeries ConsumerPrices(DataFolder data) => TimeSeries.Read(data.Open("g1-data.csv"), "GCPIAG", Frequency.Quarterly);

    public static TimeSeries TenYearYield(DataFolder data) => TimeSeries.Read(data.Open("IRLTLT01AUM156N.csv"), "IRLTLT01AUM156N", Frequency.Monthly);

    public static TimeSeries BillRate(DataFolder data) => TimeSeries.Read(data.Open("f1.1-data.csv"), "FIRMMBAB90", Frequency.Monthly);
}
