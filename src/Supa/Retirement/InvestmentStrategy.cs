namespace Supa.Retirement;

/// <summary>Which <see cref="AssetMix"/> a member holds at each age. A mix by itself is a strategy that never changes.</summary>
public sealed class InvestmentStrategy
{
    private readonly Func<int, AssetMix> mixAtAge;

    private InvestmentStrategy(Func<int, AssetMix> mixAtAge) => this.mixAtAge = mixAtAge;

    /// <summary>The same mix for life.</summary>
    public static implicit operator InvestmentStrategy(AssetMix mix) => new(_ => mix);

    /// <summary>Any rule of age, such as <c>age => AssetMix.Growth(age &lt; 55 ? 0.85 : 0.5)</c>.</summary>
    public static InvestmentStrategy ByAge(Func<int, AssetMix> mixAtAge) => new(mixAtAge);

    /// <summary>Moves in equal yearly steps from one mix to another between two ages.</summary>
    public static InvestmentStrategy GlidePath(int fromAge, AssetMix from, int toAge, AssetMix to)
    {
        Guard.Require(fromAge < toAge, $"The glide path runs from age {fromAge} to {toAge}. Make the second age the older.");
        return new(age =>
        {
            var along = Math.Clamp((double)(age - fromAge) / (toAge - fromAge), 0, 1);
            return AssetMix.Of(AssetMix.AssetClasses.Select(asset => (asset, double.Lerp(from.Weight(asset), to.Weight(asset), along))));
        });
    }

    internal AssetMix At(int age) => mixAtAge(age);
}
