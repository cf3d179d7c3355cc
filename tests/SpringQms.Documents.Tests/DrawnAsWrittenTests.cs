using System.Xml.Linq;
using SpringQms.Calculations;
using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Conical;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Extension;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Exports;
using SpringQms.Documents.Fields;
using SpringQms.Documents.Pictures;
using SpringQms.Documents.Sheets;
using UglyToad.PdfPig;
using static SpringQms.Documents.Tests.SheetSamples;

namespace SpringQms.Documents.Tests;

/// <summary>
/// One-sided limits, a drawing's further requirements and its conclusion, in sheets, pictures and papers.
/// </summary>
public class DrawnAsWrittenTests
{
    private static readonly CardWords English = new(Language.En);

    public static TheoryData<string> Variants => ["limits", "cone", "arm", "plugs", "ring", "leaf", "hot", "preset"];

    [Theory]
    [InlineData("P2, кгс", "≥ 11", 11.0, null)]
    [InlineData("P2, кгс", "не более 13", null, 13.0)]
    [InlineData("P2 не менее, кгс", "11", 11.0, null)]
    [InlineData("P2, кгс;P2 не менее, кгс", "12,5;11", 11.0, null)]
    [InlineData("P2, кгс;P2 не более, Н", "12,5;147,09975", null, 15.0)]
    public void a_register_keeps_a_limits_other_side_open(string headings, string cells, double? lower, double? upper)
    {
        var force = Only(
            $"{Header.Replace("P2, кгс", headings)}\n{Row.Replace("12,5±1,15", cells)}"
        ).Spring.Compression.Working.Force;

        Assert.Equal(new(lower, upper), SizeParser.Parse(force.Text).Value.Limits);
    }

    [Fact]
    public void a_size_beyond_its_own_limit_is_refused() =>
        Assert.Equal(
            "CONTRADICTION",
            FaultOf(File($"{Header};P2 не менее, кгс\n{Row.Replace("12,5±1,15", "12,5")};13")).Code
        );

    [Theory]
    [MemberData(nameof(Variants))]
    public void a_drawing_comes_back_from_its_register_unchanged(string name)
    {
        var drawing = Variant(name);
        foreach (
            var (format, language) in new[]
            {
                (SheetFormat.Csv, Language.Ru),
                (SheetFormat.Xlsx, Language.En),
                (SheetFormat.Xlsx, Language.Ru),
            }
        )
        {
            var file = RegisterExport.Write([drawing], format, language);

            Assert.Equal(Flat(drawing), Flat(Only(new SheetFile(file.FileName, file.Content))));
        }

        static IEnumerable<string> Flat(Drawing one) =>
            FieldSets.Drawing.Write(one).Select(field => $"{field.Key}={field.Value.Replace('.', ',')}");
    }

    [Theory]
    [MemberData(nameof(Variants))]
    public void its_pictures_and_its_card_are_whole(string name)
    {
        var drawing = Variant(name);
        var assessment = Calculator.Assess(drawing).OrThrow();
        Quantity[] quantities = [.. assessment.Verification.Quantities, .. assessment.CoilingPlan.Quantities];

        Assert.DoesNotMatch(
            "NaN|Infinity|∞",
            Sketch.Of(drawing, assessment.Verification, English).ToSvg()
                + LoadChart.Of(assessment.Verification, English).ToSvg()
        );
        Assert.All(
            quantities.Select(one => one.Name).Concat(assessment.Verification.Checks.Select(one => one.Name)),
            one => Assert.Matches("[а-я]", one.Ru)
        );
        Assert.All(quantities.Where(one => one.Key is "rate" or "seatingForce" or "solidForce" or "solidStress"), one =>
            Assert.NotNull(Substitution.Of(one, quantities, Language.En))
        );
        Assert.Contains($"Conclusion:{English.Of(assessment.Conclusion)}.", FirstSheet(drawing));
    }

    [Fact]
    public void a_one_sided_limit_stands_on_the_sketch_and_the_load_diagram()
    {
        var drawing = Variant("limits");
        var verification = Calculator.Verify(drawing).OrThrow();

        Assert.Contains("≤ 65", Texts(Sketch.Of(drawing, verification, English)));
        Assert.Contains("F1 ≥ 14", Texts(LoadChart.Of(verification, English)));

        static IEnumerable<string> Texts(Picture picture) =>
            XElement.Parse(picture.ToSvg()).Elements().Select(element => element.Value);
    }

    [Fact]
    public void the_first_sheet_says_what_was_not_proven_and_what_the_wire_must_meet()
    {
        var sheet = FirstSheet(DesignationOnly);

        Assert.Contains("Conclusion:UNPROVEN.", sheet);
        Assert.Contains("atleast90kgf/mm²", sheet);
        Assert.Contains("Tolerancecheck", sheet);
    }

    private static string FirstSheet(Drawing drawing)
    {
        using var pdf = PdfDocument.Open(
            Papers.Papers.Draft(drawing, Calculator.Assess(drawing).OrThrow(), Language.En)
        );
        return pdf.GetPage(1).Text.Replace(" ", "");
    }

    private static Drawing Variant(string name) =>
        name switch
        {
            "limits" => Valve.Compression(spring =>
                spring with
                {
                    OuterDiameter = "38,5h14",
                    InnerDiameter = "29,5*",
                    FreeLength = "65 max",
                    TotalCoils = "8,5±0,25 витка",
                    Preload = spring.Preload with { Force = "≥ 14" },
                    Hand = Hand.Left,
                    LoadTestTo = LoadTestEnd.Working,
                    ResistingForce = 15,
                    RequiredStroke = 12,
                }
            ) with
            {
                Material = Valve.Material with { Substitute = "60С2А" },
                Duty = new() { Temperature = "-40…+120" },
                Hardness = "44…50 HRC",
                Coating = "Ц9.хр",
                TechnicalRequirements = "Наклеп дробью.\n=Клеймить; \"ОТК\".",
                CustomerDrawing = "АБВГ.753513.001",
                CustomerRevision = "Б",
            },
            "cone" => Load("conical-spring") with
            {
                Spring = new()
                {
                    Conical = Load("conical-spring").Spring.Conical with
                    {
                        WireDiameter = null,
                        WireWidth = 3,
                        WireHeight = 2,
                        ConeShape = ConeShape.ConstantAngle,
                    },
                },
            },
            "arm" => Case("long-torsion")
                .Twisted(spring =>
                    spring with
                    {
                        Arm = 50,
                        ArborDiameter = 27,
                        ClampedLegs = true,
                        Working = new() { Angle = 360, Force = "2,3±0,3" },
                    }
                ),
            "plugs" => Tractor.Extension(spring =>
                spring with
                {
                    Hook = new()
                    {
                        Form = HookForm.Plug,
                        Height = 16,
                        Gap = 8,
                        Position = HookPosition.RightAngle,
                    },
                }
            ),
            "ring" => Load("lock-ring") with { Material = new() { Designation = "70ХГФА-Ш" } },
            "preset" => Valve.Compression(spring => spring with { Preset = true, StopLength = 40 }),
            "leaf" => Case("leaf-bent-far"),
            _ => Case("hot-coiled-bar").Compression(spring => spring with { Coiling = Coiling.Hot }),
        };
}
