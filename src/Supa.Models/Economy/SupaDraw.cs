namespace Supa.Economy;

/// <summary>Where a bootstrap's economy came from, which tells its parameters from ones that were typed in.</summary>
/// <param name="Source">The parameters that its history was simulated from.</param>
/// <param name="Parameters">Those that were then fitted to that history.</param>
internal sealed record SupaDraw(SupaParameters Source, SupaParameters Parameters);
