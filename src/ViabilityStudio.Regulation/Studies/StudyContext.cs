using ViabilityStudio.Geo.Profiles;
using ViabilityStudio.Geo.Relief;
using ViabilityStudio.Propagation.P1546;
using ViabilityStudio.Regulation.Rules;

namespace ViabilityStudio.Regulation.Studies;

/// <summary>The rules and the ground that every step of a study works with.</summary>
internal sealed class StudyContext(RulePack pack, ITerrain terrain)
{
    public Rulebook Rules { get; } = new(pack);

    public RulePack Pack => Rules.Pack;

    public ITerrain Terrain { get; } = terrain;

    public CurveTables Curves { get; init; } = CurveTables.BuiltIn;

    public MeanTerrain MeanTerrain => new(Read(Pack.Hnmt.FromKm), Read(Pack.Hnmt.ToKm));

    public T Read<T>(RuleValue<T> value) => Rules.Read(value);

    /// <summary>The same context for side calculations, whose rule values stay off the study's record.</summary>
    public StudyContext Unrecorded() => new(Pack, Terrain) { Curves = Curves };
}
