using ViabilityStudio.Propagation.Diffraction;

namespace ViabilityStudio.Propagation.P1812;

/// <summary>A field for 1 kW ERP with its working.</summary>
/// <param name="DiffractionLine">hstd and hsrd.</param>
/// <param name="Median">Diffraction at the median Earth radius, and <paramref name="Anomalous"/> at that of β0.</param>
/// <param name="LossDb">Lb, the basic transmission loss.</param>
internal sealed record P1812Result(
    ZoneRuns Zones,
    PathOutline Outline,
    GroundLine DiffractionLine,
    DuctGround DuctGround,
    DeltaBullington Median,
    DeltaBullington Anomalous,
    Mechanisms Mechanisms,
    Blend Blend,
    double LossDb,
    double FieldDbuvm);
