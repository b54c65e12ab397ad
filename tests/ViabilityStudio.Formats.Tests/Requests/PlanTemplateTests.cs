using ViabilityStudio.Formats.Plans;
using ViabilityStudio.Formats.Text;

namespace ViabilityStudio.Formats.Tests.Requests;

public sealed class PlanTemplateTests
{
    [Fact]
    public void The_workbook_s_examples_are_the_first_two_Campinas_neighbours()
    {
        static InputFile[] Shipped(string path) => [InputFile.Read(Checkout.File(path), PlanReader.MostBytes)];

        var plan = PlanReader.Read(Shipped("templates/plan.xlsx"));

        Assert.Empty(plan.Skipped);
        Assert.Equal(PlanReader.Read(Shipped("plan-data/campinas/plan.csv")).Stations.Take(2), plan.Stations);
    }
}
