using System.Diagnostics;
using System.Globalization;

namespace ViabilityStudio.Benchmarks;

/// <summary>A whole process to time. Its peak memory comes from GNU time.</summary>
internal sealed record Trial(string Name, params string[] Command)
{
    public int Runs { get; init; } = 5;

    /// <summary>Runs that come first and are not counted.</summary>
    public int WarmUps { get; init; } = 1;

    /// <summary>Makes its input files, outside the time measured.</summary>
    public Action? Prepare { get; init; }

    /// <summary>Runs a command once, and fails if it does.</summary>
    public static (double Seconds, double PeakMb) Run(string folder, params string[] command)
    {
        var report = Path.Combine(folder, "time.txt");
        var start = new ProcessStartInfo("/usr/bin/time", ["-f", "%M", "-o", report, .. command])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["VIABILITY_HOME"] = Path.Combine(folder, "home") },
        };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        process.StandardOutput.BaseStream.CopyTo(Stream.Null);
        process.WaitForExit();
        return process.ExitCode == 0
            ? (clock.Elapsed.TotalSeconds, double.Parse(File.ReadAllText(report), CultureInfo.InvariantCulture) / 1024)
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed: {errors.Result}");
    }

    /// <summary>A row of the table. An untimed first run fills the file cache.</summary>
    public string Measure(string folder)
    {
        Prepare?.Invoke();
        var runs = Enumerable.Range(0, Runs + WarmUps).Select(_ => Run(folder, Command)).ToList().Skip(WarmUps).OrderBy(run => run.Seconds).ToList();
        return FormattableString.Invariant($"| {Name} | {runs[Runs / 2].Seconds:F2} | {runs[0].Seconds:F2} | {runs.Max(run => run.PeakMb):F0} |");
    }
}
