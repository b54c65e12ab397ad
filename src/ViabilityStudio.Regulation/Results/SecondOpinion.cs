namespace ViabilityStudio.Regulation.Results;

/// <summary>A test point by another model, on the same profiles and for the median time. It changes no verdict.</summary>
/// <param name="FieldDbuvm">The interfering field.</param>
/// <param name="MarginDb">At an urban point, against that model's wanted field too.</param>
internal sealed record SecondOpinion(string Model, double FieldDbuvm, double MarginDb);
