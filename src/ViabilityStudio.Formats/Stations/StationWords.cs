using ViabilityStudio.Formats.Text;
using ViabilityStudio.Regulation.Stations;

namespace ViabilityStudio.Formats.Stations;

/// <summary>The words that describe a station, in Portuguese and English, as requests, plans and rule packs spell them.</summary>
internal static class StationWords
{
    public static Parsed<StationClass> Class(string text) => Folding.Key(text) switch
    {
        "c" or "classec" => StationClass.C,
        "b" or "classeb" => StationClass.B,
        "a" or "classea" => StationClass.A,
        "e" or "classee" or "esp" or "especial" or "classeespecial" or "special" => StationClass.E,
        _ => Fault.Of(text, "is not a television class. Use C, B, A or E (Especial)."),
    };

    public static Parsed<Character> Character(string text) => Folding.Key(text) switch
    {
        "p" or "primary" or "primario" or "primaria" => Regulation.Stations.Character.Primary,
        "s" or "secondary" or "secundario" or "secundaria" => Regulation.Stations.Character.Secondary,
        _ => Fault.Of(text, "is not a character. Use primary (P) or secondary (S)."),
    };

    /// <summary>The technology that a service's code stands for; null for a radio service.</summary>
    public static Parsed<Technology?> Service(string text) => Folding.Key(text) switch
    {
        "gtvd" or "rtvd" or "pbtvd" or "tvd" or "dtv" or "digital" or "tvdigital" => (Technology?)Technology.Digital,
        "tv" or "rtv" or "tva" or "gtv" or "pbtv" or "pbrtv" or "pbtva" or "analog" or "analogico" or "analogica" => (Technology?)Technology.Analog,
        "fm" or "am" or "om" or "oc" or "ot" or "rtr" or "rtrfm" or "radcom" or "pbfm" or "pbom" => new Parsed<Technology?>(null, null),
        _ => Fault.Of(text, "is not a known service. Use GTVD, RTVD or PBTVD for digital television, and TV, RTV or TVA for analog."),
    };
}
