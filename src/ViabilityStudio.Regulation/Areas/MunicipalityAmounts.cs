namespace ViabilityStudio.Regulation.Areas;

/// <summary>The part of one municipality's census areas that lies inside a protected contour.</summary>
internal sealed record MunicipalityAmounts(string? Code, string? Name, ClassAmounts AreaKm2, ClassAmounts Residents);
