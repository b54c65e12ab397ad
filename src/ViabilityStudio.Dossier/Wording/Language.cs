namespace ViabilityStudio.Dossier.Wording;

internal enum Language
{
    PtBr,
    En,
}
