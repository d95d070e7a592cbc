using System.Text.Json.Serialization;

namespace Supa.Mortality;

/// <summary>The form of an ARIMA model for cohort effects. Any <see cref="ArimaOrder"/> converts to one.</summary>
/// <param name="Lags">p, the number of autoregressive terms, from 0 to 5.</param>
/// <param name="Differences">d, how many times the effects are differenced, from 0 to 2.</param>
/// <param name="Constant">Whether there is a mean or, after differencing, a drift.</param>
public sealed record CohortOrder(int Lags, int Differences, bool Constant = true)
{
    /// <summary>q, the number of moving-average terms, from 0 to 5.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int MovingAverages { get; init; }

    /// <inheritdoc cref="ArimaOrder.ChoosesByAicc"/>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool ChoosesByAicc { get; init; }

    /// <inheritdoc cref="ArimaOrder.SingleStart"/>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool SingleStart { get; init; }

    internal ArimaOrder Arima =>
        new(Lags, Differences, MovingAverages, Constant) { ChoosesByAicc = ChoosesByAicc, SingleStart = SingleStart };

    /// <summary>The same order, for cohort effects.</summary>
    public static implicit operator CohortOrder(ArimaOrder order) =>
        new(Guard.NotNull(order).Lags, order.Differences, order.Constant)
        {
            MovingAverages = order.MovingAverages,
            ChoosesByAicc = order.ChoosesByAicc,
            SingleStart = order.SingleStart,
        };

    /// <summary>Text such as "ARIMA(1,1,0) with a constant".</summary>
    public override string ToString() => Arima.ToString();
}
