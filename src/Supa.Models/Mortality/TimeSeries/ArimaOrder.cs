using System.Text.Json.Serialization;

namespace Supa.Mortality;

/// <summary>The form of an autoregressive integrated moving average, ARIMA(p, d, q).</summary>
/// <param name="Lags">p, the number of autoregressive terms, from 0 to 5.</param>
/// <param name="Differences">d, how many times the series is differenced, from 0 to 2.</param>
/// <param name="MovingAverages">q, the number of moving-average terms, from 0 to 5.</param>
/// <param name="Constant">Whether there is a mean or, after differencing, a drift.</param>
public sealed record ArimaOrder(int Lags, int Differences, int MovingAverages = 0, bool Constant = true)
{
    internal const int MostTerms = 5;
    internal const int MostDifferences = 2;

    /// <summary>Whether p and q are limits, within which the order with the lowest AICc is chosen.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool ChoosesByAicc { get; init; }

    /// <summary>
    /// Whether the likelihood is climbed only from white noise, as R's <c>arima</c> does by maximum likelihood. With
    /// moving averages it may have several peaks, and by default the highest from up to three starts is kept.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool SingleStart { get; init; }

    internal int Terms => Lags + MovingAverages;

    /// <summary>Asks for the p and q with the lowest corrected Akaike criterion, AICc.</summary>
    /// <remarks>Likelihoods of differently differenced series cannot be compared, so d is yours to give.</remarks>
    public static ArimaOrder ByAicc(int differences = 1, int mostLags = 3, int mostMovingAverages = 3) =>
        new(mostLags, differences, mostMovingAverages) { ChoosesByAicc = true };

    /// <summary>Text such as "ARIMA(1,1,0) with a constant".</summary>
    public override string ToString() =>
        Invariant(
            $"{(ChoosesByAicc ? "lowest AICc up to " : "")}ARIMA({Lags},{Differences},{MovingAverages})"
                + $"{(Constant ? " with a constant" : "")}"
        );

    /// <summary>Whether a series with so many known values has more than twice as many differences as terms.</summary>
    internal bool CanBeFittedTo(int values) => values - Differences > (2 * Terms) + 1;

    internal void Validate(string subject)
    {
        Guard.InRange(Lags, 0, MostTerms, $"The number of lags for {subject}");
        Guard.InRange(Differences, 0, MostDifferences, $"The number of differences for {subject}");
        Guard.InRange(MovingAverages, 0, MostTerms, $"The number of moving-average terms for {subject}");
    }
}
