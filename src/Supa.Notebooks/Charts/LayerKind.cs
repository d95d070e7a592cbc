namespace Supa.Notebooks;

internal enum LayerKind
{
    Line,
    Steps,
    Points,
    Bars,
    Area,
    Band,
}
