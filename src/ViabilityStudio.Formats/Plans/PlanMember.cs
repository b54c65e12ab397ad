namespace ViabilityStudio.Formats.Plans;

/// <summary>What the name of a member of <c>Canais.zip</c> says of its rows.</summary>
internal enum PlanMember
{
    Plain,
    Secondary,
    Pending,
}
