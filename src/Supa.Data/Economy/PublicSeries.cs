using Supa.Economy;
using static Supa.Data.JuneYears;

namespace Supa.Data;

/// <summary>The series behind the proxy returns, each by its file and ID, and checked where two are joined.</summary>
internal sealed class PublicSeries
{
    private const int LastAllOrdinariesYear = 1999;
    private const int LastDailyAsx200Year = 2015;

    // The S&P/ASX 200 set out from the level of the All Ordinaries at the end of this month.
    private static readonly DateOnly Asx200Launch = new(2000, 3, 1);

    public PublicSeries(DataFolder data)
    {
        AllOrdinaries = TimeSeries.Read(data.Open("AORD_daily.csv"), "Close");
        Asx200Daily = TimeSeries.Read(data.Open("AXJO_daily.csv"), "Close");
        Asx200Monthly = TimeSeries.Read(data.Open("AXJO_monthly.csv"), "Close");
        JoinedLevels.Require(Asx200Daily, AllOrdinaries, Asx200Launch);
        JoinedLevels.Require(Asx200Monthly, Asx200Daily);

        var fund = TabularFile.ReadTable(data.Open("EWA.csv"), "Date", "Close", "Dividends");
        FundDividends = TimeSeries.Read(fund, "Dividends");
        FundPrice = TimeSeries.Read(fund, "Close");

        var factors = data.Open("Developed_3_Factors.csv");
        WorldExcessReturn = TimeSeries.Read(factors, FactorLibrary.ExcessReturn, Frequency.Monthly);
        AmericanBills = TimeSeries.Read(factors, FactorLibrary.BillReturn, Frequency.Monthly);

        EarlyDollar = TimeSeries.Read(data.Open("DEXUSAL.csv"), "DEXUSAL");
        Dollar = TimeSeries.Read(data.Open(PublicHistory.ExchangeRateFile), "FXRUSD", Frequency.Monthly);
        JoinedLevels.Require(Dollar, EarlyDollar);

        AmericanYield = TenYearYield(data, "IRLTLT01USM156N");
        GermanYield = TenYearYield(data, "IRLTLT01DEM156N");
        EuroDepositRate = TimeSeries.Read(data.Open("ECBDFR.csv"), "ECBDFR");
        Macrohistory = MacrohistoryFile.Open(data.Open(MacrohistoryFile.Name));
    }

    public TimeSeries AllOrdinaries { get; }

    public TimeSeries Asx200Daily { get; }

    public TimeSeries Asx200Monthly { get; }

    /// <summary>The price of EWA, an index fund of Australian shares that is listed in the United States.</summary>
    public TimeSeries FundPrice { get; }

    public TimeSeries FundDividends { get; }

    /// <summary>Developed markets' return over American bills, in US dollars and per cent a month.</summary>
    public TimeSeries WorldExcessReturn { get; }

    /// <summary>In per cent a month.</summary>
    public TimeSeries AmericanBills { get; }

    /// <summary>US dollars to the Australian dollar, before <see cref="Dollar"/> begins.</summary>
    public TimeSeries EarlyDollar { get; }

    public TimeSeries Dollar { get; }

    public TimeSeries AmericanYield { get; }

    public TimeSeries GermanYield { get; }

    public TimeSeries EuroDepositRate { get; }

    public MacrohistoryFile Macrohistory { get; }

    public IEnumerable<DataSource> Sources =>
        [
            AllOrdinaries.Source,
            Asx200Daily.Source,
            Asx200Monthly.Source,
            FundPrice.Source,
            ProxyReturns.Marked(FactorSource),
            EarlyDollar.Source,
            Dollar.Source,
            AmericanYield.Source,
            GermanYield.Source,
            EuroDepositRate.Source,
            Macrohistory.Source,
        ];

    /// <summary>How far each file goes, of those that supply the latest years.</summary>
    public IEnumerable<FileReach> Reaches =>
        [
            new(Asx200Monthly, June, LastTradingDay),
            new(FundPrice, June, LastTradingDay),
            new(WorldExcessReturn, June),
            new(Dollar, June),
            new(AmericanYield, June + 1),
            new(GermanYield, June + 1),
            new(EuroDepositRate, June, LastTradingDay),
        ];

    private DataSource FactorSource =>
        WorldExcessReturn.Source with
        {
            Doubts = [.. WorldExcessReturn.Source.Doubts.Union(AmericanBills.Source.Doubts)],
        };

    /// <summary>A month's last close, to 0.1.</summary>
    public double SharePrice(int year, int month)
    {
        var index = year switch
        {
            <= LastAllOrdinariesYear => AllOrdinaries,
            <= LastDailyAsx200Year => Asx200Daily,
            _ => Asx200Monthly,
        };
        return Math.Round(index.AtEndOf(year, month), 1);
    }

    private static TimeSeries TenYearYield(DataFolder data, string id) =>
        TimeSeries.Read(data.Open($"{id}.csv"), id, Frequency.Monthly, Series.LongRate);
}
