using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// The part of a drawn account that the transfer balance cap keeps in accumulation. It has no minimum, its earnings are
/// taxed, and so it is the first to pay anything above the minimum.
/// </summary>
/// <remarks>
/// The account works out its year as though all were in the income stream, and this corrects it. The correction is
/// exactly 0 on a path with no excess.
/// </remarks>
internal sealed class ExcessBalance(PathBlock block, SuperAccount account)
{
    public PathValues Balance { get; } = block.NewValues();

    /// <summary>The year's return after the tax on accumulation and the percentage fee.</summary>
    public PathValues Return { get; } = block.NewValues();

    /// <summary>What tax takes off the most that the account can pay this year.</summary>
    [MethodImpl(Hot)]
    public Lanes LostByPayment(int group)
    {
        var untaxed = account.GrowthToPayment(account.Return.Lanes[group]);
        return Balance.Lanes[group] * Positive(untaxed - account.GrowthToPayment(Return.Lanes[group]));
    }

    /// <summary>A fee or an annuity can take the whole account below its excess.</summary>
    [MethodImpl(Hot)]
    public void LimitToAccount()
    {
        var excess = Balance.Lanes;
        var whole = account.Balance.Lanes;
        for (var i = 0; i < excess.Length; i++)
        {
            excess[i] = Min(excess[i], whole[i]);
        }
    }

    /// <summary>Closes the excess's year, and gives what it adds to the account's earnings.</summary>
    [MethodImpl(Hot)]
    public Lanes Close(int group, double leastDrawdown)
    {
        var opening = Balance.Lanes[group];
        var rate = Return.Lanes[group];
        var leastPayment = (account.Balance.Lanes[group] - opening) * leastDrawdown;
        var aboveLeast = Positive(account.Payment.Lanes[group] - leastPayment);
        var payment = Min(aboveLeast, opening * account.GrowthToPayment(rate));

        var earnings = account.EarningsOn(opening, payment, Lanes.Zero, rate);
        Balance.Lanes[group] = Positive(opening - payment + earnings);
        return earnings - account.EarningsOn(opening, payment, Lanes.Zero, account.Return.Lanes[group]);
    }
}
