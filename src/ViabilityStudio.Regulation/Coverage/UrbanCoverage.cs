namespace ViabilityStudio.Regulation.Coverage;

/// <summary>How much of the urban part of the request's municipality is inside its protected contour, and covered there.</summary>
/// <param name="UrbanMarked">Whether the census says which areas are urban. If it does not, all of them count.</param>
/// <param name="Places">How many exact paths the figures rest on.</param>
internal sealed record UrbanCoverage(string MunicipalityCode, bool UrbanMarked, int Places, UrbanCoverage.Amounts AreaKm2, UrbanCoverage.Amounts Residents)
{
    /// <param name="Covered">Inside the contour, with a field that reaches the threshold.</param>
    /// <param name="Unknown">Inside the contour, without terrain to tell.</param>
    internal sealed record Amounts(double Urban, double Inside, double Covered, double Unknown)
    {
        public double OfAllPercent => Urban > 0 ? 100 * Covered / Urban : 0;

        public double OfInsidePercent => Inside > 0 ? 100 * Covered / Inside : 0;
    }
}
