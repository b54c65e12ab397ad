namespace ViabilityStudio.Formats.Gis;

/// <summary>The words of a map, in the dossier's language.</summary>
internal interface IGisWording
{
    /// <summary>The plain text for a key of <c>templates/gis.*.yaml</c>.</summary>
    string Text(string key);

    string Number(double value, int decimals);
}
