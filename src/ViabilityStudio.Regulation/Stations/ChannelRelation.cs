namespace ViabilityStudio.Regulation.Stations;

internal enum ChannelRelation
{
    CoChannel,
    Adjacent,
}
