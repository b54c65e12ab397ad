using ViabilityStudio.Formats.Documents;
using ViabilityStudio.Formats.Text;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Formats.Requests;

/// <summary>Reads a request's complementary and reserve stations, and the guard interval that binds them.</summary>
internal sealed class StationSetReader(Fields fields)
{
    private const int MostMembers = 20;

    /// <summary>ISDB-T's useful symbol in mode 1. Each later mode doubles it.</summary>
    private const double ShortestSymbolUs = 252;

    private readonly Field? complementary = fields.Optional("complementary");
    private readonly Field? reserve = fields.Optional("reserve");
    private readonly Field? guardUs = fields.Optional("guardIntervalUs");
    private readonly Field? guardFraction = fields.Optional("guardInterval");
    private readonly Field? mode = fields.Optional("mode");

    public IReadOnlyList<Station> Members(Station main, AntennaReader antennas)
    {
        var (fillers, spares) = (complementary?.List() ?? [], reserve?.List() ?? []);
        if (fillers.Count + spares.Count > MostMembers)
        {
            throw (reserve ?? complementary)!.Error($"the set has {fillers.Count + spares.Count} complementary and reserve stations. Give at most {MostMembers}.");
        }

        IEnumerable<Station> Read(List<Field> items, StationCategory category, string prefix) =>
            items.Select((item, index) => item.Map(member => ReadMember(member, main with { Id = $"{prefix}-{index + 1}", Category = category, Class = null }, antennas)));

        return (Station[])[.. Read(fillers, StationCategory.Complementary, "complementary"), .. Read(spares, StationCategory.Reserve, "reserve")] is [_, ..] members ? members : [];
    }

    public double? GuardIntervalUs()
    {
        FieldRules.AtMostOne("the guard interval", guardUs, guardFraction);
        mode?.Needs(guardFraction, "guardInterval");
        var symbolUs = ShortestSymbolUs * (1 << ((mode?.Integer(new Bounds(1, 3)) ?? 3) - 1));
        var intervalUs = guardUs?.Number(Bounds.AboveZero(ShortestSymbolUs, "µs")) ?? symbolUs / guardFraction?.Parse(Divisor);
        return intervalUs is null && complementary?.List() is [_, ..]
            ? throw complementary.Error("a complementary station needs the guard interval. Add guardInterval, such as \"1/8\", or guardIntervalUs.")
            : intervalUs;
    }

    private static Station ReadMember(Fields member, Station like, AntennaReader antennas)
    {
        var (name, delay) = (member.Optional("name"), member.Optional("delayUs"));
        var setup = SiteSetup.Read(member, antennas);
        return setup.ErpKw is null
            ? throw member.Owner.Error("the power is missing. Add erpKw or transmitter.")
            : setup.ApplyTo(like) with { Municipality = name?.Text() ?? like.Municipality, DelayUs = delay?.Number(new Bounds(-10_000, 10_000, "µs")) ?? 0 };
    }

    private static Parsed<int> Divisor(string text) => text.Replace(" ", "", StringComparison.Ordinal) switch
    {
        "1/4" => 4,
        "1/8" => 8,
        "1/16" => 16,
        "1/32" => 32,
        _ => Fault.Of(text, "is not a guard interval. Use \"1/4\", \"1/8\", \"1/16\" or \"1/32\", or give guardIntervalUs."),
    };
}
