namespace ViabilityStudio.Regulation.Results;

internal enum CheckKind
{
    Class,
    CoLocation,
    ComplementaryReach,
    GuardInterval,
    Reserve,
    Coverage,
}
