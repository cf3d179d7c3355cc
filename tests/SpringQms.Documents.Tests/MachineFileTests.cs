using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Machines;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Measurements;

namespace SpringQms.Documents.Tests;

public class MachineFileTests
{
    // ¦ parts the characteristics of a piece, and ^ their fields.
    internal static readonly string Qdas = """
        K0100 3
        K1001 240-1007045-А1
        K2142/0 mm
        K2002/1 Outer diameter
        K2101/1 38,5
        K2112/1 -0.2
        K2113/1 0.5
        K2002/2 Load B
        K2142/2 N
        K2002/3 Burrs
        K2004/3 1
        3.86000000000000E+0001^0^17.05.2026/05:54:58^^#L-7^0^0^0^^12¦370,5¦5000^1
        0^255¦371
        K0004/0 5/18/26/6:00
        K0001/1 38.7
        K0012/1 12

        """.Replace('¦', '\u000F').Replace('^', '\u0014');

    internal static readonly string Calypso = """
        planid|partnb|id|actual|nominal|uppertol|lowertol|deviation|unit
        Valve|815|OD|38.6200|38.5|0.4|-0.2|0.12|mm
        Valve|815|Flatness|0.0100|0|0.1|0|0.01|mm
        Valve|816|OD|38.7000|38.5|0.4|-0.2|0.2|mm
        END
        """.Replace('|', '\t');

    [Fact]
    public void empty_fields_and_counts_are_no_readings_and_time_gauge_and_batch_are_kept()
    {
        var file = SheetSamples.File(Qdas) with { Choices = [new("Load B", "force2")] };

        var sheet = SheetSamples.Measure(file, new("240-1007045-A1")).OrThrow();

        Assert.Equal(
            [
                [38.6, 38.7],
                [370.5, 371],
                [],
            ],
            MeasurementFile.Read(file).OrThrow().Characteristics.Select(one => one.Values.ToArray())
        );
        Assert.Equal("outerDiameter 38.6 - 38.7; force2 370.5 371 -", SheetSamples.Spelt(sheet));
        Assert.Equal(("12", UnitSystem.Newton), (sheet.Readings[0].Gauge, sheet.Readings[1].Units));
        Assert.Equal(new(new(2026, 5, 17), new(5, 54, 58), "12", "L-7"), sheet.Readings[0].Origins[0]);
        Assert.Equal(new(new(2026, 5, 18), new(6, 0), null, null), sheet.Readings[1].Origins[1]);
        Assert.Contains("\"Burrs\", line 12: the file counts defects (1)", Assert.Single(sheet.Questions).En);
        Assert.StartsWith(
            "Outer diameter, upper limit: the file has 39,",
            Assert.Single(sheet.Differences.Except(sheet.Questions)).En
        );
    }

    [Theory]
    [InlineData("K0100 3", "K0100 4", "the field K0100 declares 4")]
    [InlineData("370,5", "37O", "line 12: \"37O\" is not a number")]
    [InlineData("17.05.2026", "17.13.2026", "line 12: \"17.13.2026/05:54:58\" is not a date")]
    [InlineData("K0012/1 12", "K0012/1 13", "Outer diameter: a sheet can name only one gauge")]
    [InlineData("K2142/0 mm", "K2142/0 mil", "characteristic 1 \"Outer diameter\": the unit \"mil\" is not recognised")]
    public void a_doubtful_file_is_refused_with_its_place(string was, string now, string message) =>
        Assert.StartsWith(message, SheetSamples.Measure(SheetSamples.File(Qdas.Replace(was, now))).Faults[0].Cause.En);

    [Fact]
    public void of_several_parts_only_this_ones_are_read()
    {
        var file = SheetSamples.File("K0100 2\nK1001/1 A\nK2002/1 OD\nK0001/1 20\nK1001/2 B\nK2002/2 OD\nK0001/2 38.6");

        Assert.Equal("outerDiameter 38.6", SheetSamples.Spelt(SheetSamples.Measure(file, new("B")).OrThrow()));
        Assert.StartsWith("the file does not hold this part", SheetSamples.Measure(file, new("C")).Faults[0].Cause.En);
    }

    [Fact]
    public void an_export_reads_back_the_same_as_one_file_or_as_a_pair()
    {
        Reading[] readings =
        [
            new("outerDiameter", [38.6, null, 38.71], Gauge: "7"),
            new("totalCoils", [8.5, 8.4, 8.5]),
            new("force2", [null, 37.812, 38]),
        ];
        var measured = Samples.Read("", readings, SheetSamples.ValveCard, []).On(Occasion.Inspection);
        var inspection = new Measurement(
            "",
            "",
            1,
            null,
            "L-1",
            measured,
            new("", 1, DateTimeOffset.UnixEpoch, "", "")
        );
        SheetFile Written(QdasPart part) =>
            new($"a.{part}", QdasWriter.Write("P-1", "Пружина\nK0001/1 5", [inspection], part, new()));

        Assert.All([Written(QdasPart.Dfq), Written(QdasPart.Dfx).DescribedBy(Written(QdasPart.Dfd).Content)], file =>
        {
            var sheet = SheetSamples.Measure(file, new("P-1")).OrThrow();
            Assert.Equal(
                "outerDiameter 38.6 - 38.71; totalCoils 8.5 8.4 8.5; force2 - 37.812 38",
                SheetSamples.Spelt(sheet)
            );
            Assert.Equal(
                ("7", UnitSystem.Kgf, "L-1"),
                (sheet.Readings[0].Gauge, sheet.Readings[2].Units, sheet.Readings[0].Origins[0].Batch)
            );
            Assert.Empty(sheet.Differences);
        });
        Assert.Contains("needs its .dfd", SheetSamples.Measure(Written(QdasPart.Dfx)).Faults[0].Cause.En);
    }

    [Fact]
    public void calypso_gives_its_actual_values_and_only_from_a_whole_table()
    {
        Assert.Equal(
            "outerDiameter 38.62 38.7",
            SheetSamples.Spelt(SheetSamples.Measure(SheetSamples.File(Calypso)).OrThrow())
        );
        Assert.Equal(
            "outerDiameter 38.62 38.7",
            SheetSamples.Spelt(
                SheetSamples
                    .Measure(SheetSamples.File($"{Calypso.ToUpperInvariant().Replace('\t', ';')};;\n;;"))
                    .OrThrow()
            )
        );
        Assert.Contains("breaks off", SheetSamples.Measure(SheetSamples.File(Calypso[..^20])).Faults[0].Cause.En);
    }

    [Fact]
    public void a_reading_that_would_overflow_in_millimetres_is_refused() =>
        Assert.Contains(
            "is not a measured",
            SheetSamples.Measure(SheetSamples.File("K0100 1\nK2002/1 OD\nK2142/1 in\n1e308")).Faults[0].Cause.En
        );
}
