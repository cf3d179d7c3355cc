using SpringQms.Calculations;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Exports;
using SpringQms.Documents.Materials;
using static SpringQms.Documents.Tests.SheetSamples;

namespace SpringQms.Documents.Tests;

public class WireTableTests
{
    private static readonly WireTableOptions Named = new("70ХГФА-Ш", "ТУ");

    [Theory]
    [InlineData("Диаметр, мм;Rm, МПа\n3,6 +0,03/-0,02;1650-1800\nИтого;1725")]
    [InlineData("d;Допуск +;Допуск -;σв от, МПа;σв до, МПа\n3,6;0,03;0,02;1650;1800")]
    [InlineData("Таблица 2\n№;Diameter;Upper deviation;Lower deviation;UTS;Units\n1;3.6;+0.03;-0.02;1650…1800;MPa")]
    public void a_row_is_a_size_with_its_tolerance_and_strength(string text)
    {
        var material = Assert.Single(WireTable.Read(File(text), Named).OrThrow().Materials);
        var wire = Assert.Single(material.Wires);

        Assert.Equal(("70ХГФА-Ш", "ТУ", UnitSystem.Newton), (material.Name, material.Source, material.Units));
        Assert.Equal(((3.58, 3.6, 3.63), (1650, 1725, 1800)), (Meaning(wire.Diameter), Meaning(wire.TensileStrength)));
    }

    [Fact]
    public void rows_are_gathered_by_material_in_the_units_of_its_first_and_a_thickness_makes_it_strip()
    {
        const string text =
            "Марка;Диаметр;Толщина;Rm;Источник\nА;2;;160 кгс/мм2;ТУ 1\nБ;;0,5 -0,03;;ТУ 2\nA;3;;1470,9975 МПа;ТУ 3";
        var materials = WireTable.Read(File(text), new()).OrThrow().Materials;

        Assert.Equal(
            [("А", null, 2), ("Б", true, 1)],
            materials.Select(material => (material.Name, material.IsFlat, material.Wires.Count))
        );
        Assert.Equal(
            (150, "ТУ 3"),
            (Meaning(materials[0].Wires[1].TensileStrength).Nominal, materials[0].Wires[1].Source)
        );
    }

    [Theory]
    [InlineData("d;Rm\n3;1700", "cell B2")]
    [InlineData("d;Rm, кгс/мм2\n3;1700", "was MPa meant")]
    [InlineData("d;Rm, МПа\n2,8…3,2;1700", "a range of sizes")]
    [InlineData("d;Rm, МПа\n2,8-3,2;1700", "a range of sizes")]
    [InlineData("d от;d до;Rm, МПа\n2,8;3,2;1700", "a range of sizes")]
    [InlineData("d;Rm, МПа\n3;1700\n3,0;1750", "row 3: this material has this size")]
    [InlineData("d;Rm, МПа\n3;", "neither a tolerance nor a strength")]
    [InlineData("d;Rm, МПа\n;1700", "row 2: Diameter: a value is required")]
    [InlineData("d;Rm, МПа\n03.апр;1700", "into a date")]
    [InlineData("d;Rm, МПа\n3;1800-1650", "write the smaller number first")]
    [InlineData("d;Rm не более, МПа\n3;1800", "leaves open the side")]
    [InlineData("d;Rm, МПа", "no rows")]
    public void what_could_be_misread_refuses_the_table(string text, string cause) =>
        Assert.Contains(cause, Assert.Single(WireTable.Read(File(text), Named).Faults).Cause.En);

    [Fact]
    public void a_row_needs_its_material_and_its_source() =>
        Assert.Equal(
            ["REQUIRED", "REQUIRED"],
            WireTable.Read(File("d;Rm, МПа\n3;1700"), new()).Faults.Select(fault => fault.Code)
        );

    [Theory]
    [InlineData(Language.En)]
    [InlineData(Language.Ru)]
    public void the_template_is_understood_whole(Language language)
    {
        var header = System.Text.Encoding.UTF8.GetString(Templates.Wires(SheetFormat.Csv, language).Content).Trim();
        var table = WireTable.Read(File($"{header}\nМ;3±0,02;1700;ТУ"), new()).OrThrow();

        Assert.Equal(("М", "ТУ", 0), (table.Materials[0].Name, table.Materials[0].Source, table.Notes.Count));
    }
}
