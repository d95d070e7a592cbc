namespace Supa.Retirement;

/// <summary>Which <see cref="AssetMix"/> a member holds at each age. A mix by itself is a strategy that never changes.</summary>
public sealed class InvestmentStrategy
{
    private readonly Func<int, AssetMix> mixAtAge;

    private InvestmentStrategy(Func<int, AssetMix> mixAtAge) => this.mixAtAge = mixAtAge;

    internal AssetMix? Alternative { get; private init; }

    internal Func<FundState, double>? AlternativeShare { get; private init; }

    /// <summary>The same mix for life.</summary>
    public static implicit operator InvestmentStrategy(AssetMix mix) => new(_ => mix);

    /// <summary>Any rule of age, such as <c>age => AssetMix.Growth(age &lt; 55 ? 0.85 : 0.5)</c>.</summary>
    public static InvestmentStrategy ByAge(Func<int, AssetMix> mixAtAge) => new(mixAtAge);

    /// <summary>Moves in equal yearly steps from one mix to another between two ages.</summary>
    public static InvestmentStrategy GlidePath(int fromAge, AssetMix from, int toAge, AssetMix to)
    {
        Guard.Require(fromAge < toAge, $"The glide path runs from age {fromAge} to {toAge}. Make the second age the older.");
        return new(age => AssetMix.Blend(Math.Clamp((double)(age - fromAge) / (toAge - fromAge), 0, 1), to, from));
    }

    /// <summary>
    /// Your own rule for the share held in one mix, with the rest in another, decided afresh on each path each year:
    /// <c>fund => fund.RealBalance &lt; 400_000 ? 0.9 : 0.5</c>. It is called from several threads.
    /// </summary>
    public static InvestmentStrategy Custom(AssetMix mix, AssetMix rest, Func<FundState, double> share) => new(_ => rest) { Alternative = mix, AlternativeShare = share };

    internal AssetMix At(int age) => mixAtAge(age);

    /// <summary>Each mix, from the age at which it is first held.</summary>
    internal string Describe(Ages ages) => Alternative is not null
        ? $"a rule in code, between ({Alternative}) and ({At(ages.First)})"
        : string.Join("; ", ages.Where(age => age == ages.First || At(age).ToString() != At(age - 1).ToString()).Select(age => Invariant($"from {age}: {At(age)}")));
}
