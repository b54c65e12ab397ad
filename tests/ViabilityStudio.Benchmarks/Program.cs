using ViabilityStudio.Benchmarks;

if (args.Length < 2)
{
    Console.Error.WriteLine("Usage: PUBLISHED_TOOL REFERENCE_DATA [WORD...]. With words, only the cases whose names hold one of them are run.");
    return 2;
}

var scratch = Directory.CreateTempSubdirectory("viability-benchmark-");
try
{
    Console.WriteLine("| Case | Median, s | Fastest, s | Peak, MB |\n|---|--:|--:|--:|");
    foreach (var trial in new Cases(Path.GetFullPath(args[0]), Path.GetFullPath(args[1]), scratch.FullName).All())
    {
        if (args.Length == 2 || args.Skip(2).Any(word => trial.Name.Contains(word, StringComparison.OrdinalIgnoreCase)))
        {
            Console.WriteLine(trial.Measure(scratch.FullName));
        }
    }

    return 0;
}
finally
{
    scratch.Delete(recursive: true);
}
