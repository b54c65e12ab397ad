using ViabilityStudio.Formats.Documents;
using ViabilityStudio.Geo.Errors;
using ViabilityStudio.Regulation.Rules;

namespace ViabilityStudio.Formats.Rules;

/// <summary>Refuses a pack whose values are each in range but do not fit together.</summary>
internal static class PackConsistency
{
    public static void Check(RulePack pack, Field bands, Field classes)
    {
        if (pack.Bands.Count == 0)
        {
            throw bands.Error("the list is empty. Add a band.");
        }

        RefuseOverlaps(bands, [.. pack.Bands.Select(band => ($"{band.Technology}", band.Channels))]);
        RefuseOverlaps(classes, [.. pack.Classes.Select(row => ($"{row.Technology} {row.Class}", row.Channels))]);
        foreach (var (band, row) in pack.Bands.Zip(bands.List()))
        {
            for (var channel = band.Channels.First; channel <= band.Channels.Last; channel++)
            {
                var ladder = pack.ClassesOf(band.Technology, channel).ToList();
                if (ladder.Count == 0)
                {
                    throw row.Error($"channel {channel} of this band has no class. Add one under classes.");
                }

                for (var step = 1; step < ladder.Count; step++)
                {
                    var smaller = $"that of class {ladder[step - 1].Class}";
                    RequireAbove(bands.File, ladder[step].ErpKw.Cited, ladder[step - 1].ErpKw.Cited, smaller);
                    RequireAbove(bands.File, ladder[step].DistanceKm.Cited, ladder[step - 1].DistanceKm.Cited, smaller);
                }
            }
        }

        RequireAbove(bands.File, pack.Hnmt.ToKm.Cited, pack.Hnmt.FromKm.Cited, "hnmt.from");
    }

    private static void RefuseOverlaps(Field list, List<(string Group, ChannelRange Channels)> entries)
    {
        var rows = list.List();
        for (var later = 1; later < entries.Count; later++)
        {
            var (group, channels) = entries[later];
            var earlier = entries.FindIndex(0, later, entry => entry.Group == group && entry.Channels.First <= channels.Last && channels.First <= entry.Channels.Last);
            if (earlier >= 0)
            {
                throw rows[later].Error($"channels {channels} overlap channels {entries[earlier].Channels} on line {rows[earlier].Node.Line}. Give each channel once.");
            }
        }
    }

    private static void RequireAbove(string file, CitedValue larger, CitedValue smaller, string smallerName)
    {
        if (larger.Value.Number <= smaller.Value.Number)
        {
            throw new InputException(
                $"{file}, line {larger.Line}, {larger.Key}: {larger.Value} {larger.Unit} must be above {smallerName}, "
                + $"{smaller.Value} {smaller.Unit} on line {smaller.Line}. Correct one of them.");
        }
    }
}
