namespace ViabilityStudio.Formats.Relief;

/// <summary>The samples of a terrain file, however they are stored. A struct implements it, so that sampling is compiled for each format.</summary>
internal interface IHeightGrid
{
    /// <summary>At least 2.</summary>
    int Rows { get; }

    /// <summary>At least 2.</summary>
    int Columns { get; }

    /// <summary>The north-south spacing of the samples.</summary>
    double CellM { get; }

    /// <summary>Metres above sea level, or NaN for a void. The caller keeps within the grid.</summary>
    double HeightM(int row, int column);
}
