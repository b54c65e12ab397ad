using System.Text.Json.Serialization;

namespace ViabilityStudio.Regulation.Areas;

/// <summary>An area, or a number of people, split by <see cref="CellClass"/>.</summary>
internal sealed record ClassAmounts(double Covered, double InterferenceLimited, double EchoLimited, double BelowThreshold, double NoData)
{
    public const int Classes = 5;

    [JsonIgnore]
    public double Total => Served + BelowThreshold + NoData;

    /// <summary>Where the wanted field reaches the threshold.</summary>
    [JsonIgnore]
    public double Served => Covered + InterferenceLimited + EchoLimited;

    public double this[CellClass cellClass] => new[] { Covered, InterferenceLimited, EchoLimited, BelowThreshold, NoData }[(int)cellClass];

    /// <summary>The sum of lists that each have a value for every class.</summary>
    public static ClassAmounts Sum(params IEnumerable<double[]> byClass)
    {
        var lists = byClass.ToList();
        double Of(CellClass cellClass) => lists.Sum(list => list[(int)cellClass]);
        return new(Of(CellClass.Covered), Of(CellClass.InterferenceLimited), Of(CellClass.EchoLimited), Of(CellClass.BelowThreshold), Of(CellClass.NoData));
    }
}
