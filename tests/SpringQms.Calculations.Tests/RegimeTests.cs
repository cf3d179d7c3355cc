using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;

namespace SpringQms.Calculations.Tests;

public class RegimeTests
{
    // MU table 2; its rows for class II begin at 3 mm, and for class I at 5.5.
    [Theory]
    [InlineData("60С2А", SpringClass.II, 47.5, 53.5)]
    [InlineData("51ХФА ГОСТ 14963-78", SpringClass.II, 45.5, 51.5)]
    [InlineData("60С2А", SpringClass.III, 54.5, 58.0)]
    [InlineData("60С2А", SpringClass.I, null, null)]
    [InlineData("55С2", SpringClass.II, null, null)]
    public void hardened_steel_has_the_tables_hardness_or_none(
        string steel,
        SpringClass springClass,
        double? least,
        double? most
    )
    {
        var regime = RegimeOf(
            Valve with
            {
                SpringClass = springClass,
                Material = new() { Designation = steel },
            }
        );

        Assert.Equal((least, most), (regime.Hardness?.Limits.Lower, regime.Hardness?.Limits.Upper));
        Assert.Equal((true, new Limits(420, 520)), (regime.IsHardened, regime.Tempering.Limits));
        Assert.Equal(springClass == SpringClass.III, regime.NeedsPeening);
    }

    [Fact]
    public void wire_that_is_bought_tempered_gets_no_regime_from_the_sources() =>
        Assert.Equal(
            (false, null, null),
            (RegimeOf(Valve).IsHardened, RegimeOf(Valve).Tempering, RegimeOf(Valve).Hardness)
        );

    [Theory]
    [InlineData("44…50 HRC", 44.0, 50.0)]
    [InlineData("HRCэ 45,5-51,5", 45.5, 51.5)]
    [InlineData("420…480 HV", null, null)]
    [InlineData("44…50", null, null)]
    [InlineData("50…44 HRC", null, null)]
    public void only_a_range_of_hrc_is_read_from_the_drawing(string hardness, double? least, double? most)
    {
        var read = RegimeOf(
            Valve with
            {
                Hardness = hardness,
                Material = new() { Designation = "60С2А" },
            }
        ).Hardness;

        Assert.Equal((least, most), (read?.Limits.Lower, read?.Limits.Upper));
    }

    // OST table 5.
    [Theory]
    [InlineData("Ц9.хр", 9.0, 12.0)]
    [InlineData("Кд6. хр", 6.0, 9.0)]
    [InlineData("Ц15.хр", null, null)]
    [InlineData("Хим.Окс.прм", null, null)]
    public void a_coating_of_the_table_has_its_thickness(string coating, double? least, double? most)
    {
        var read = RegimeOf(Valve with { Coating = coating }).CoatingThickness;

        Assert.Equal((least, most), (read?.Limits.Lower, read?.Limits.Upper));
    }

    [Theory]
    [InlineData("60С2А", "Ц9.хр", true)]
    [InlineData("65Г", "Кд6. хр", true)]
    [InlineData("65Г", "Fe/Zn8/A", true)]
    [InlineData("65Г", "Zinc plated", true)]
    [InlineData("65Г", "Хим.Окс.прм", false)]
    [InlineData("65Г", "Диф. Ц", false)]
    [InlineData("65Г", "Zinc flake", false)]
    [InlineData("65Г", null, false)]
    [InlineData("БрКМц3-1", "Н6", false)]
    public void only_plated_steel_needs_baking(string material, string coating, bool isNeeded)
    {
        var drawing = Valve with { Material = Valve.Material with { Designation = material }, Coating = coating };

        Assert.Equal(isNeeded, RegimeOf(drawing).NeedsBaking);
    }

    private static Regime RegimeOf(Drawing drawing) =>
        Regime.Of(drawing, Calculator.Verify(drawing).OrThrow(), Library.Standard);
}
