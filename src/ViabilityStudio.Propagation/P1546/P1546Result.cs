namespace ViabilityStudio.Propagation.P1546;

/// <summary>A field for 1 kW ERP with its working, in the order of the steps. A correction is added to the field, and is 0 when skipped.</summary>
internal record struct P1546Result
{
    /// <summary>h1.</summary>
    public double HeightM { get; set; }

    /// <summary>Emax.</summary>
    public double CeilingDbuvm { get; set; }

    /// <summary>From the curves, with land and sea mixed. Null up to 40 m, where the field is that of free space.</summary>
    public double? CurvesDbuvm { get; set; }

    public double ClearanceDb { get; set; }

    /// <summary>Ets, the floor under the field so far.</summary>
    public double? ScatterDbuvm { get; set; }

    public double ReceiverHeightDb { get; set; }

    public double TransmitterClutterDb { get; set; }

    public double SlopeDb { get; set; }

    public double LocationDb { get; set; }

    public double FieldDbuvm { get; set; }
}
