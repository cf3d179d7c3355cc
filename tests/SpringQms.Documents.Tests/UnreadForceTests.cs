using SpringQms.Documents.Measurements;
using static SpringQms.Documents.Tests.SheetSamples;

namespace SpringQms.Documents.Tests;

/// <summary>The second load is taken at a travel of 21.7 mm. A rate of 1.75 kgf/mm passes, and 2.2 fails.</summary>
public class UnreadForceTests
{
    [Theory]
    [InlineData("Specimen", "1,0,0|1,24,42|2,0,0|2,20,44", "does not reach its length")]
    [InlineData("Time", "1,0,0|2,24,52.8|3,0,0|4,24,42", "on a loading stroke that is not read")]
    [InlineData("Time", "1,0,0|2,24,42.2|3,0,0|4,24,42", null)]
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

    private static MeasurementSheet Read(string first, string rows) =>
        Measure(File($"{first},Travel (mm),Force (kgf)\n{rows.Replace('|', '\n')}"), new(ZeroAt: 64)).OrThrow();
}
