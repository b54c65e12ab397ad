using BitMiracle.LibTiff.Classic;

namespace ViabilityStudio.Formats.Relief.Rasters;

/// <summary>LibTiff prints its errors, and sometimes goes on with zeros. This keeps it quiet and lets each read be checked.</summary>
internal sealed class TiffErrors : TiffErrorHandler
{
    [ThreadStatic]
    private static bool failed;

    static TiffErrors() => Tiff.SetErrorHandler(new TiffErrors());

    /// <summary>Whether the library reported an error on this thread since the last call.</summary>
    public static bool Take()
    {
        var result = failed;
        failed = false;
        return result;
    }

    public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) => failed = true;

    public override void WarningHandler(Tiff tif, string method, string format, params object[] args)
    {
    }
}
