namespace ViabilityStudio.Geo.Relief;

/// <summary>Something worked out from terrain, or the gap in the terrain that stopped it.</summary>
internal readonly struct Surveyed<T>
{
    private readonly T? value;

    private Surveyed(T? value, TerrainGap? gap) => (this.value, Gap) = (value, gap);

    public TerrainGap? Gap { get; }

    /// <exception cref="MissingTerrainException">There is a gap.</exception>
    public T Value => Gap is null ? value! : throw new MissingTerrainException(Gap);

    public static implicit operator Surveyed<T>(T value) => new(value, null);

    public static implicit operator Surveyed<T>(TerrainGap gap) => new(default, gap);
}
