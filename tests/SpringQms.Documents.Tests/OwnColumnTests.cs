using System.Text;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Measurements;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Characteristics;
using SpringQms.Quality.ControlPlans;

namespace SpringQms.Documents.Tests;

/// <summary>The plant's own characteristics in a sheet of measurements.</summary>
public class OwnColumnTests
{
    [Theory]
    [InlineData("№;Твёрдость, HRC\n1;46,5", "hardness", 46.5)]
    [InlineData("№;Твердость\n1;46,5 HRC", "hardness", 46.5)]
    [InlineData("Sample;HRC\n1;46,5", "hardness", 46.5)]
    [InlineData("Sample;Hardness\nUnits;HRC\n1;46,5", "hardness", 46.5)]
    [InlineData("№;Толщина покрытия\n1;10,5", "coatingThickness", 10.5)]
    [InlineData("№;Толщина покрытия, мкм\n1;10,5", "coatingThickness", 10.5)]
    [InlineData("№;Толщина покрытия, мм\n1;0,0105", "coatingThickness", 10.5)]
    [InlineData("Sample;coatingThickness;Units\n1;10,5;kgf", "coatingThickness", 10.5)]
    [InlineData("Sample;Grip\n1;20", "grip", 20)]
    [InlineData("Sample;Grip, kgf\n1;2", "grip", 19.6133)] // 2 × 9.80665
    [InlineData("Sample;Residual stress, MPa\n1;-650", "residualStress", -650)]
    public void a_figure_comes_out_in_the_plants_unit(string text, string key, double value)
    {
        var reading = Assert.Single(Read(text).OrThrow().Readings);

        Assert.Equal((key, null), (reading.Characteristic, reading.Units));
        Assert.Equal(value, Assert.Single(reading.Values).Value, precision: 9);
    }

    [Theory]
    [InlineData("№;Твёрдость, HV\n1;460")]
    [InlineData("№;Твёрдость\n1;460 HV")]
    [InlineData("Sample;Hardness\nUnits;HV\n1;460")]
    [InlineData("№;Твёрдость, мм\n1;46")]
    [InlineData("№;Твёрдость\n1;-46")]
    public void a_figure_on_another_scale_or_below_zero_is_not_read(string text) => Assert.False(Read(text).IsAccepted);

    [Theory]
    [InlineData("0,009", 0)]
    [InlineData("0,006", 1)]
    public void a_sheets_own_limit_is_compared_in_the_plants_unit(string least, int differences)
    {
        var sheet = Read($"Sample;Thickness of the coating, mm\nMin;{least}\n1;0,0105").OrThrow();

        Assert.Equal(differences, sheet.Differences.Count);
    }

    [Theory]
    [InlineData("№;Трещины\n1;нет\n2;трещина\n3;нет", "cracks", 3, 1)]
    [InlineData("Трещины\nбрак\nгоден", "cracks", 2, 1)]
    [InlineData("Образец;Трещины\nА;трещина\nБ;нет", "cracks", 2, 1)]
    [InlineData("Образец;Магнитный контроль\nА;не годен\nБ;годен\nВ;—", "cracks", 2, 1)]
    [InlineData("№;Твёрдость;Контроль трещин\n1;46;не обнаружено\n2;;ОБНАРУЖЕНЫ", "cracks", 2, 1)]
    [InlineData(
        "Параметр;Норма;1;2;3\nТрещины;не допускаются;соотв.;не соотв.;брак\nHRC;44…50;46;47;45",
        "cracks",
        3,
        2
    )]
    [InlineData("Sample;Adhesion of the coating, result\n1;OK\n2;OK", "coatingAdhesion", 2, 0)]
    public void words_under_a_check_that_passes_or_fails_are_counted(string text, string key, int count, int failed)
    {
        var check = Assert.Single(Read(text).OrThrow().Attributes);

        Assert.Equal((key, count, failed), (check.Characteristic, check.Checked, check.Failed));
    }

    [Theory]
    [InlineData("Sample;Adhesion of the coating\n1;OK\n2;no")]
    [InlineData("№;Отсутствие трещин\n1;нет")]
    [InlineData("№;Магнитный контроль\n1;нет")]
    [InlineData("№;Трещины\n1;годен?")]
    [InlineData("№;Трещины\n1;нет\n2;0")]
    [InlineData("№;Трещины\n1;нет\n2;+")]
    [InlineData("Трещины\nриска\nнет")]
    public void a_word_that_may_mean_either_refuses_the_sheet(string text) =>
        Assert.Contains("does not say whether the spring is good", Assert.Single(Read(text).Faults).Cause.En);

    [Fact]
    public void a_sample_that_is_given_twice_does_not_count_as_two_springs() =>
        Assert.Equal("DUPLICATE", Assert.Single(Read("№;Трещины\n1;нет\n2;нет\n1;нет").Faults).Code);

    [Theory]
    [InlineData("№;Трещины;Прибор\n1;нет;МД-1", "МД-1")]
    [InlineData("№;Твёрдость;Трещины;Прибор\n1;46;нет;ТК-2", null)]
    [InlineData("№;Твёрдость;Трещины\nПрибор;ТК-2;МД-1\n1;46;нет", "МД-1")]
    public void a_check_does_not_take_the_gauge_of_the_figures_beside_it(string text, string gauge) =>
        Assert.Equal(gauge, Assert.Single(Read(text).OrThrow().Attributes).Gauge);

    private static Result<MeasurementSheet> Read(string text)
    {
        var verification = Calculator
            .Verify(Valve)
            .OrThrow()
            .With([
                Line(PlantCharacteristics.ReadyMade.Find("hardness"), 44, 50),
                Line(PlantCharacteristics.ReadyMade.Find("coatingThickness"), 9, 12),
                Line(PlantCharacteristics.ReadyMade.Find("cracks"), null, null),
                Line(PlantCharacteristics.ReadyMade.Find("coatingAdhesion"), null, null),
                Line(new("grip", Text.Untranslated("Grip"), "N"), 15, 25),
                Line(new("residualStress", Text.Untranslated("Residual stress"), "MPa"), null, -600),
            ]);
        return MeasurementSheet.Read(new SheetFile("sheet.csv", Encoding.UTF8.GetBytes(text)), verification, new());
    }

    private static PlanLine Line(PlantCharacteristic own, double? lower, double? upper) =>
        new(own.Key, CharacteristicClass.Major, InspectionStage.Final, new(SampleKind.All))
        {
            Definition = own,
            Lower = lower,
            Upper = upper,
        };
}
