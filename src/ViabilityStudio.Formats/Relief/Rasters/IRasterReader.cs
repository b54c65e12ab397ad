using ViabilityStudio.Formats.Relief.Files;

namespace ViabilityStudio.Formats.Relief.Rasters;

/// <summary>Decodes one raster file, for one thread at a time. Making it reads the header, and leaves no file open.</summary>
internal interface IRasterReader : IDisposable
{
    IReadOnlyList<DiskFile> Files { get; }

    string Format { get; }

    RasterLayout Layout { get; }

    /// <summary>A whole block, row by row, in metres, with NaN where the file has no data.</summary>
    float[] ReadBlock(int index);
}
