namespace Supa.Retirement;

/// <summary>A move to a cheaper home, after ten years or more in the old one.</summary>
/// <remarks>
/// The money freed first repays any <see cref="HomeLoan"/>. It is then shared equally as downsizer contributions, up to
/// each person's cap, and the rest joins the savings outside super. All of it is then means tested, though the home was
/// not.
/// </remarks>
/// <param name="AtAge">The member's age. The move opens that year.</param>
/// <param name="Proceeds">The money freed, in the first year's dollars. It grows with prices until then.</param>
public sealed record Downsizing(int AtAge, double Proceeds);
