using System.Text;
using ViabilityStudio.Cli;
using ViabilityStudio.Cli.Terminals;
using ViabilityStudio.Workflow.Installation;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var terminal = new Terminal(Console.Out, Console.Error) { IsScreen = !Console.IsOutputRedirected };
return await new Application(terminal, DataHome.FromEnvironment()).RunAsync(args);
