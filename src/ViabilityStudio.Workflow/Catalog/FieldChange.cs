namespace ViabilityStudio.Workflow.Catalog;

/// <summary>One field of a station in two plans. A value is a text, a number, a truth value or null.</summary>
/// <param name="Field">As <c>plan show --json</c> names it.</param>
internal sealed record FieldChange(string Field, object? Before, object? After);
