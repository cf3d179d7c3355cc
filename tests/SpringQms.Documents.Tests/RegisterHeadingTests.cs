using SpringQms.Documents.Registers;
using static SpringQms.Documents.Tests.SheetSamples;

namespace SpringQms.Documents.Tests;

public class RegisterHeadingTests
{
    private const string TwoTiers = """
        Номер чертежа;Тип;Класс;n3;Марка проволоки;Диаметр, мм;;Число витков;;Длина своб., мм;Рабочая точка;;Примечание
        ;;;;;проволоки;наружный;рабочих;полное;;длина, см;сила, Н
        Р-1;сжатия;II;1,5;65Г;2;20;8;10;50;3,5;50±5;для насоса
        """;

    [Theory]
    [InlineData("OD tol ±")]
    [InlineData("OD tolerance +/-, mm")]
    [InlineData("Допуск ±")]
    [InlineData("Toleranz ± Da")]
    public void a_tolerance_s_heading_may_have_its_sign_beside_the_word(string heading)
    {
        var drawing = Only($"{Header}\n{Row}".Replace("диаметр", $"диаметр;{heading}").Replace("20±0,3", "20;0,4"));

        Assert.Equal((19.6, 20, 20.4), Meaning(drawing.Spring.Compression.OuterDiameter));
    }

    [Theory]
    [InlineData("0,3", 1)]
    [InlineData("±0,3", 1)]
    [InlineData("20 +0,4/-0,2", 1)]
    [InlineData("12±1 мм", 1)]
    [InlineData("Завод 2", 0)]
    [InlineData("02.05.2026", 0)]
    public void an_unread_column_of_figures_is_put_to_the_user(string cell, int count)
    {
        var unread = Assert.Single(Register.LayoutsOf(File($"{Header};Прочее\n{Row};{cell}"))).Unread;

        Assert.Equal(
            Enumerable.Repeat("column O \"Прочее\": not read, because the heading is not recognised", count),
            unread.Select(note => note.En)
        );
    }

    [Theory]
    [InlineData("No. of Coils")]
    [InlineData("Number of turns")]
    public void a_count_of_coils_is_not_taken_for_a_rows_number(string heading)
    {
        var unread = Assert.Single(Register.LayoutsOf(File($"{Header};{heading}\n{Row};10,5"))).Unread;

        Assert.Contains(heading, Assert.Single(unread).En);
    }

    [Fact]
    public void a_point_s_length_and_force_may_stand_under_its_name_with_units_of_their_own()
    {
        var spring = Only(TwoTiers).Spring.Compression;

        Assert.Equal((2, 20), (Meaning(spring.WireDiameter).Nominal, Meaning(spring.OuterDiameter).Nominal));
        Assert.Equal((50, 35), (Meaning(spring.FreeLength).Nominal, Meaning(spring.Working.Length).Nominal));
        Assert.Equal((45, 50, 55), Meaning(spring.Working.Force));
    }

    [Fact]
    public void a_heading_under_one_that_is_not_understood_is_offered_for_a_missing_column()
    {
        var faults = ReadRegister(File(TwoTiers.Replace("Рабочая точка", "Режим Б"))).OrThrow().Lacks;

        Assert.Contains(faults, fault => fault.Message.En.Contains("means it: Режим Б / длина, см"));
    }

    [Fact]
    public void loads_and_heights_may_be_numbered()
    {
        var spring = Only(
            "Part,Spring Type,Class,Material,Wire Dia (in),OD (in),Free Length (in),Total Coils,Active Coils,Ends,"
                + "Load 1 (N),Height 1 (in),Load 2 (N),Height 2 (in)\n"
                + "R-1,Compression,II,Music wire ASTM A228,0.125,1.0,2.5,10,8,Closed & ground,140,2.0,280,1.5"
        ).Spring.Compression;

        Assert.Equal((50.8, 140), (Meaning(spring.Preload.Length).Nominal, Meaning(spring.Preload.Force).Nominal));
        Assert.Equal((38.1, 280), (Meaning(spring.Working.Length).Nominal, Meaning(spring.Working.Force).Nominal));
    }

    [Theory]
    [InlineData("Test Length,Test Load (N)")]
    [InlineData("Prüflänge L2,Prüfkraft F2 (N)")]
    [InlineData("Длина при рабочей нагрузке,Рабочая нагрузка (Н)")]
    public void the_point_at_which_a_spring_is_tested_is_its_working_point(string headings)
    {
        var spring = Only(
            $"Part,Type,Class,Material,Wire Size,OD,Free Length,Total Coils,Active Coils,Ends,{headings}\n"
                + "R-1,Compression,II,65Г,2,22,60,10.5,8.5,Closed & ground,35,60"
        ).Spring.Compression;

        Assert.Equal((35, 60), (Meaning(spring.Working.Length).Nominal, Meaning(spring.Working.Force).Nominal));
    }
}
