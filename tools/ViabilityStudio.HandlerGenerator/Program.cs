using ViabilityStudio.HandlerGenerator;

const string Folder = "src/ViabilityStudio.Workflow/Generated";
const string Command = "dotnet run --project tools/ViabilityStudio.HandlerGenerator --";

if (args is not ["write" or "check"] || !File.Exists("ViabilityStudio.sln"))
{
    Console.Error.WriteLine($"Usage, from the root of the repository: {Command} write|check");
    return 2;
}

var wanted = HandlerSources.Generate();
var present = Directory.CreateDirectory(Folder).GetFiles("*.cs").ToDictionary(file => file.Name, file => File.ReadAllText(file.FullName));
var stale = wanted.Keys.Union(present.Keys).Where(name => wanted.GetValueOrDefault(name) != present.GetValueOrDefault(name)).ToList();

if (args is ["check"])
{
    stale.ForEach(name => Console.Error.WriteLine($"{Folder}/{name} is out of date. Run: {Command} write"));
    return stale.Count == 0 ? 0 : 1;
}

foreach (var name in stale)
{
    var path = Path.Combine(Folder, name);
    if (wanted.TryGetValue(name, out var source))
    {
        File.WriteAllText(path, source);
    }
    else
    {
        File.Delete(path);
    }
}

return 0;
