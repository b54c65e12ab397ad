namespace ViabilityStudio.Dossier.Wording;

/// <summary>Coordinates in degrees, minutes and seconds, as Anatel's forms take them.</summary>
internal static class Degrees
{
    public static string Latitude(this Phrasebook words, double degrees) => $"{Sexagesimal(words, degrees)} {words.NorthOrSouth(degrees)}";

    public static string Longitude(this Phrasebook words, double degrees) => $"{Sexagesimal(words, degrees)} {words.EastOrWest(degrees)}";

    public static string NorthOrSouth(this Phrasebook words, double latitude) => words.Text(latitude < 0 ? "compass.south" : "compass.north");

    public static string EastOrWest(this Phrasebook words, double longitude) => words.Text(longitude < 0 ? "compass.west" : "compass.east");

    private static string Sexagesimal(Phrasebook words, double degrees)
    {
        var tenths = (int)Math.Round(Math.Abs(degrees) * 36000);
        return FormattableString.Invariant($"{tenths / 36000}°{tenths / 600 % 60:00}′{words.Number(tenths % 600 / 10.0, 1).PadLeft(4, '0')}″");
    }
}
