using ViabilityStudio.Formats.Tables;

namespace ViabilityStudio.Formats.Plans;

/// <summary>The headings of a channel plan, in Anatel's exports and in consultants' own tables.</summary>
internal static class PlanColumns
{
    public static readonly Column Id = new("id", "id idt identificador identifier stationid idestacao idcanal");
    public static readonly Column Service = new("servico", "siglaservico servico service tiposervico tipodeservico servicetype tecnologia technology");
    public static readonly Column Channel = new("canal", "canal channel canalfisico canaldigital numcanal ncanal numerodocanal channelnumber ch");
    public static readonly Column Class = new("classe", "classe class classedaestacao stationclass");
    public static readonly Column Character = new("carater", "carater character caracter");
    public static readonly Column Municipality = new("municipio", "municipio nomemunicipio nomedomunicipio municipality municipiouf cidade city localidade town");
    public static readonly Column Uf = new("uf", "uf siglauf estado state");
    public static readonly Column Entity = new("entidade", "entidade nomeentidade entity licensee emissora razaosocial broadcaster");
    public static readonly Column Latitude = new("latitude", "latitudedecimal latitude latitudedeg latitudegraus lat latdeg latitudegms latitudedms");
    public static readonly Column Longitude = new("longitude", "longitudedecimal longitude longitudedeg longitudegraus lon long lng londeg longitudegms longitudedms");
    public static readonly Column Ground = new("cota_m", "cotam cota cotabasem cotabase cotadabasem cotadabase groundm ground groundheightm groundelevationm altitudem altitude elevationm elevation");

    public static readonly Column AntennaHeight = new(
        "hci_m", "hcim hci antennaheightm antennaheight alturaantenam alturaantena alturadaantenam alturadaantena alturam altura heightm height");

    /// <summary>Anatel's bare heading ERP is in kW.</summary>
    public static readonly (Column Column, string Unit)[] Erps =
    [
        (new("erp_kw", "erpkw erpmaxkw erpmaximakw maxerpkw potenciaerpkw erp erpmax erpmaxima"), "kW"),
        (new("erp_w", "erpw erpmaxw erpwatts"), "W"),
        (new("erp_dbk", "erpdbk erpmaxdbk"), "dBk"),
        (new("erp_dbw", "erpdbw"), "dBW"),
        (new("erp_dbm", "erpdbm"), "dBm"),
    ];

    public static readonly TableLayout Layout = new(
        [Id, Service, Channel, Class, Character, Municipality, Uf, Entity, Latitude, Longitude, Ground, AntennaHeight, .. Erps.Select(erp => erp.Column)],
        "id,servico,canal,classe,carater,municipio,uf,latitude,longitude,hci_m,erp_kw",
        "pbtvd",
        "srd",
        "planobasico");
}
