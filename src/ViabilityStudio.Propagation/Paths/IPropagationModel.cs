namespace ViabilityStudio.Propagation.Paths;

/// <summary>A way to predict the field at the end of a path.</summary>
internal interface IPropagationModel
{
    /// <summary>Its name on the command line and in rule packs.</summary>
    string Id { get; }

    /// <summary>For 1 kW ERP.</summary>
    double FieldDbuvm(RadioPath path);

    /// <summary>What a reader of this path's field must be told, beyond the model's standing defaults.</summary>
    IReadOnlyList<PathAssumption> Assumptions(RadioPath path) => [];
}
