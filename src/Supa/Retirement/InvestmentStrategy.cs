namespace Supa.Retirement;

/// <summary>
/// Which <see cref="AssetMix"/> a member holds at each age. A mix by itself is a strategy that never changes.
/// </summary>
public sealed class InvestmentStrategy
{
    private readonly Func<int, AssetMix> mixAtAge;

    private InvestmentStrategy(Func<int, AssetMix> mixAtAge, InvestmentRule? rule = null)
    {
        this.mixAtAge = mixAtAge;
        Rule = rule;
    }

    internal InvestmentRule? Rule { get; }

    /// <summary>The same mix for life.</summary>
    public static implicit operator InvestmentStrategy(AssetMix mix)
    {
        Guard.NotNull(mix);
        return new(_ => mix);
    }

    /// <summary>Any rule of age, such as <c>age => AssetMix.Growth(age &lt; 55 ? 0.85 : 0.5)</c>.</summary>
    /// <remarks>A projection asks for each age's mix once, when it starts.</remarks>
    public static InvestmentStrategy ByAge(Func<int, AssetMix> mixAtAge) => new(Guard.NotNull(mixAtAge));

    /// <summary>Moves in equal yearly steps from one mix to another between two ages.</summary>
    /// <exception cref="InputException">The second age is not the older.</exception>
    public static InvestmentStrategy GlidePath(int fromAge, AssetMix from, int toAge, AssetMix to)
    {
        Guard.NotNull(from);
        Guard.NotNull(to);
        Guard.Require(
            fromAge < toAge,
            $"The glide path runs from age {fromAge} to {toAge}. Make the second age the older."
        );
        return new(age => AssetMix.Blend(Progress(age), to, from));

        double Progress(int age) => Math.Clamp((double)(age - fromAge) / (toAge - fromAge), 0, 1);
    }

    /// <summary>
    /// Your own rule for the share held in one mix, with the rest in another, decided afresh on each path each year:
    /// <c>fund => fund.RealBalance &lt; 400_000 ? 0.9 : 0.5</c>. It is called from several threads.
    /// </summary>
    /// <remarks>
    /// It must always give the same answer for the same fund, since an <see cref="Outcome"/> replays its paths.
    /// </remarks>
    public static InvestmentStrategy Custom(AssetMix mix, AssetMix rest, Func<FundState, double> share)
    {
        Guard.NotNull(mix);
        Guard.NotNull(rest);
        Guard.NotNull(share);
        return new(_ => rest, new InvestmentRule(mix, share));
    }

    internal static InvestmentStrategy Following(OptimalPolicy policy, Func<FundState, double> share)
    {
        var returns = policy.Problem.Returns;
        return new(_ => returns.Safe, new InvestmentRule(returns.Growth, share, policy));
    }

    internal AssetMix At(int age) =>
        mixAtAge(age) ?? throw Guard.Missing(Invariant($"The strategy's mix at age {age}"));

    /// <summary>
    /// The same strategy with its mixes written out, so that a user's function of age is not asked again.
    /// </summary>
    internal InvestmentStrategy WithMixes(int firstAge, AssetMix[] mixes) => new(age => mixes[age - firstAge], Rule);
}

/// <summary>
/// A rule for the share of the fund to move out of the mix for its age, and into another. A user's sees one member's
/// fund, and a solved policy's sees the whole household.
/// </summary>
internal sealed record InvestmentRule(AssetMix Mix, Func<FundState, double> Share, OptimalPolicy? Policy = null);
