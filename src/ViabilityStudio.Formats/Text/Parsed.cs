namespace ViabilityStudio.Formats.Text;

/// <summary>A value read from text, or why it could not be. The caller knows the place, and whether a fault ends the work or only a row.</summary>
/// <param name="Fault">The value, what is wrong with it and the remedy, worded to follow a place and a colon.</param>
internal readonly record struct Parsed<T>(T Value, string? Fault)
{
    public static implicit operator Parsed<T>(T value) => new(value, null);

    public static implicit operator Parsed<T>(Fault fault) => new(default!, fault.Text);
}
