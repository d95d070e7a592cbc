namespace Supa.Notebooks;

/// <summary>Okabe and Ito's palette, which colour-blind readers can tell apart, with grey for their yellow.</summary>
internal static class Palette
{
    public const int Blue = 0;
    public const int Vermilion = 1;
    public const int Green = 2;
    public const int Purple = 3;
    public const int Orange = 4;
    public const int SkyBlue = 5;
    public const int Black = 6;
    public const int Grey = 7;

    /// <summary>How strongly something faint is drawn.</summary>
    public const double FaintOpacity = 0.35;

    private static readonly (int Red, int Green, int Blue)[] Colours =
    [
        (0, 114, 178),
        (213, 94, 0),
        (0, 158, 115),
        (204, 121, 167),
        (230, 159, 0),
        (86, 180, 233),
        (34, 48, 60),
        (140, 140, 140),
    ];

    public static int Size => Colours.Length;

    /// <summary>A colour scale with white in the middle.</summary>
    public static object[][] Diverging =>
        [
            [0, Colour(Blue)],
            [0.5, "#f7f7f7"],
            [1, Colour(Vermilion)],
        ];

    /// <summary>The CSS colour at a place in the palette, which repeats.</summary>
    public static string Colour(int place, double opacity = 1)
    {
        var (red, green, blue) = Colours[Math.Abs(place % Size)];
        return Invariant($"rgba({red},{green},{blue},{opacity})");
    }
}
