using System.Text;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Drawings;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Cards;
using static SpringQms.Documents.Tests.SheetSamples;

namespace SpringQms.Documents.Tests;

/// <summary>A kgf is 9.80665 N, a pound-force 0.45359237 kgf and an inch 25.4 mm. Both drawings are in kgf.</summary>
public class WrittenUnitsTests
{
    [Theory]
    [InlineData("12,5±1,15 кгс", 11.35, 12.5, 13.65)]
    [InlineData("12,5кгс ±10%", 11.25, 12.5, 13.75)]
    [InlineData("122,583125 Н ±10%", 11.25, 12.5, 13.75)]
    [InlineData("0,0980665 kN +0,00980665 kN", 10, 10, 11)]
    [InlineData("25±1 lbf", 10.886217, 11.339809, 11.793402)]
    [InlineData("12,5±1,2 (125±12) кгс (Н)", 11.3, 12.5, 13.7)]
    [InlineData("98,0665 Н (10 кгс)", 10, 10, 10)]
    [InlineData("от 11 кгс до 14 кгс", 11, 12.5, 14)]
    [InlineData("von 11 bis 14", 11, 12.5, 14)]
    [InlineData("11 to 14 [kgf]", 11, 12.5, 14)]
    [InlineData("1,668.5 kgf", 1668.5, 1668.5, 1668.5)]
    [InlineData("1.668,5", 1668.5, 1668.5, 1668.5)]
    [InlineData("1'668.5", 1668.5, 1668.5, 1668.5)]
    public void a_force_is_converted_wherever_its_unit_stands(
        string text,
        double lower,
        double nominal,
        double upper
    ) =>
        Assert.All(Both("12,5±1,15", text), read =>
            Assert.Equal((lower, nominal, upper), Meaning(read.OrThrow().Spring.Compression.Working.Force))
        );

    [Theory]
    [InlineData("122,583125 Н ±10%", "12.5±10%")]
    [InlineData("98,0665…147,09975 Н", "10…15")]
    [InlineData("98,0665±9,80665 Н", "10±1")]
    public void a_converted_size_keeps_its_notation(string text, string stored) =>
        Assert.All(Both("12,5±1,15", text), read =>
            Assert.Equal(stored, read.OrThrow().Spring.Compression.Working.Force.Text.Replace(" ", ""))
        );

    [Fact]
    public void a_receipt_a_material_and_known_settings_take_units_too()
    {
        var receipt = new WireReceipt("51ХФА", "0,45 см", 50, default) { OrderedStrength = "от 1370 до 1620 МПа" };
        var material = new PlantMaterial { Units = UnitSystem.Newton, ShearModulus = "78,5 ГПа" };
        var settings = new KnownSettings
        {
            MandrelDiameter = "2,8 см",
            Celsius = "420±10 °C",
            Minutes = "30 мин",
        };

        var received = WrittenUnits.ConvertReceipt(receipt).OrThrow();
        var known = WrittenUnits.Convert(settings).OrThrow();

        Assert.Equal(
            ("4.5", "1370…1620", UnitSystem.Newton),
            (received.Size.Text, received.OrderedStrength.Text, received.Units)
        );
        Assert.Equal("78500", WrittenUnits.Convert(material).OrThrow().ShearModulus.Text);
        Assert.Equal(("28", "420±10", "30"), (known.MandrelDiameter.Text, known.Celsius.Text, known.Minutes.Text));
        Assert.Equal("receipt.size", WrittenUnits.ConvertReceipt(receipt with { Size = "4,5 Н" }).Faults[0].Field);
    }

    [Theory]
    [InlineData("50 (справ.)", 50, true)]
    [InlineData("5 см, для справок", 50, true)]
    [InlineData("2 in REF", 50.8, true)]
    [InlineData("~50", 50, true)]
    [InlineData("(50)", 50, true)]
    [InlineData("50 mm max", 50, false)]
    [InlineData("50H12", 50, false)]
    public void a_size_for_reference_is_marked_so(string text, double nominal, bool isReference) =>
        Assert.All(Both("50,0", text), read =>
        {
            var size = SizeParser.Parse(read.OrThrow().Spring.Compression.FreeLength.Text).Value;
            Assert.Equal((nominal, isReference), (size.Nominal, size.IsReference));
        });

    [Theory]
    [InlineData("12,5 мм", "cannot be converted to N")]
    [InlineData("12,5 кгс ±10 Н", "mixes units")]
    [InlineData("12,5 кгс (150 Н)", "two values in the cell do not agree")]
    [InlineData("12,5 кгс (125±12 Н)", "two values in the cell do not agree")]
    [InlineData("12,5 пудов", "cannot read")]
    [InlineData("12,5 Н/мм", "")]
    [InlineData("12 кгс 500", "cannot read")]
    public void a_unit_is_never_dropped(string text, string cause) => Assert.All(Both("12,5±1,15", text), read =>
        {
            var fault = Assert.Single(read.Faults);
            Assert.Equal("spring.compression.working.force", fault.Field);
            Assert.Contains(cause, fault.Cause.En);
        });

    // The same spring as a register's row and as a drawing, with one size replaced.
    private static Result<Drawing>[] Both(string from, string to)
    {
        const string json = """
            { "partNumber": "A", "units": "KGF", "method": "RTM", "springClass": "II",
              "material": { "designation": "60С2А" },
              "spring": { "compression": { "wireDiameter": 2.5, "outerDiameter": 20, "freeLength": "50,0",
                "activeCoils": 8, "totalCoils": 10, "groundCoils": 1.5,
                "working": { "length": 35, "force": "12,5±1,15" } } } }
            """;
        var register = File($"{Header};Units\n{Row.Replace(";50;", ";50,0;").Replace(from, to)};kgf");
        return
        [
            ReadRegister(register).OrThrow().Rows[0].Drawing,
            DrawingJson.Read(Encoding.UTF8.GetBytes(json.Replace(from, to))).OrThrow()[0].Drawing,
        ];
    }
}
