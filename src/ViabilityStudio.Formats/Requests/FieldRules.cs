using ViabilityStudio.Formats.Documents;

namespace ViabilityStudio.Formats.Requests;

/// <summary>Refuses fields that contradict one another, or that would do nothing.</summary>
internal static class FieldRules
{
    public static void AtMostOne(string meaning, params Field?[] fields)
    {
        if (fields.OfType<Field>().ToList() is [var first, var second, ..])
        {
            throw first.Error($"{first.Node.Name} and {second.Node.Name} both give {meaning}. Keep one.");
        }
    }

    public static void Needs(this Field field, Field? other, string otherName)
    {
        if (other is null)
        {
            throw field.Error($"it applies only with {otherName}. Add that, or remove this field.");
        }
    }

    public static List<Field> ListOfAtMost(this Field field, int most) =>
        field.List() is var items && items.Count <= most ? items : throw field.Error($"the list has {items.Count} items. Give at most {most}.");
}
