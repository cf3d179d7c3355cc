using SpringQms.Documents.Measurements;
using static SpringQms.Documents.Tests.SheetSamples;

namespace SpringQms.Documents.Tests;

/// <summary>The second load is taken at a travel of 21.7 mm. A rate of 1.75 kgf/mm passes, and 2.2 fails.</summary>
public class UnreadForceTests
{
    [Theory]
    [InlineData("Specimen", "1,0,0|1,24,42|2,0,0|2,20,44", "does not reach the required length")]
    [InlineData("Time", "1,0,0|2,24,52.8|3,0,0|4,24,42", "on a loading stroke that is not read")]
    [InlineData("Time", "1,0,0|2,24,42.2|3,0,0|4,24,42", null)]
    [InlineData("Time", "1,0,0|2,23,40.25|3,23.1,30|4,24,2", "drops suddenly")]
    [InlineData("Time", "1,0,0|2,23,40.25|3,23.5,39|4,24,42", null)]
    [InlineData("Cycle", "1,0,0|1,24,52.8|2,0,0|2,24,42", null)]
    public void a_force_that_could_fail_a_spring_is_read_or_asked_about(string first, string rows, string question)
    {
        var questions = Read(first, rows).Questions;

        Assert.Equal(question is null, questions is []);
        Assert.All(questions, one => Assert.Contains(question, one.En));
    }

    [Fact]
    public void every_spring_gives_its_forces_although_only_the_first_gives_its_curve()
    {
        var sheet = Read("Specimen", "1,0,0|1,24,42|2,0,0|2,24,42|3,0,0|3,24,52.8");

        Assert.Equal([37.975, 37.975, 47.74], sheet.Readings.Single(one => one.Characteristic == "force2").Values);
    }

    [Theory]
    [InlineData("Specimen;F2\n;kgf\n1;37.9\n2;30.1\n\n", "", "in the table of results")]
    [InlineData("Specimen;F2\n;kgf\n1;37.9\n2;38.1\n\n", "", null)]
    [InlineData("Test valid;No\n", "", "readings are invalid")]
    [InlineData("Test valid;Yes\n", "", null)]
    [InlineData("", "\nОбразец разрушился", "the file says")]
    [InlineData("Broken;No\n", "", null)]
    public void what_stands_around_a_passing_curve_may_fail_it(string above, string below, string question)
    {
        var file = File($"{above}Travel (mm);Force (kgf)\n0;0\n12;21\n24;42{below}");

        var questions = Measure(file, new(ZeroAt: 64)).OrThrow().Questions;

        Assert.Equal(question is null, questions is []);
        Assert.All(questions, one => Assert.Contains(question, one.En));
    }

    private static MeasurementSheet Read(string first, string rows) =>
        Measure(File($"{first},Travel (mm),Force (kgf)\n{rows.Replace('|', '\n')}"), new(ZeroAt: 64)).OrThrow();
}
