namespace ViabilityStudio.Dossier.Figures.Drawing;

internal enum Align
{
    Left,
    Centre,
    Right,
}
