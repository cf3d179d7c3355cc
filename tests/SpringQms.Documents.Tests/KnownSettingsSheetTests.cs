using SpringQms.Calculations;
using SpringQms.Calculations.Results;
using SpringQms.Documents.Adopting;
using SpringQms.Documents.Exports;
using SpringQms.Quality.Cards;
using static SpringQms.Documents.Tests.SheetSamples;

namespace SpringQms.Documents.Tests;

public class KnownSettingsSheetTests
{
    [Theory]
    [InlineData("Деталь;Станок;Оправка, мм;Температура, °C;Выдержка, мин\nП-1;А5218;26,4;420±10;30\nП-2;;;;")]
    [InlineData("Part,Machine,\"Mandrel, cm\",Temperature min,Temperature max,Minutes\nП-1,А5218,2.64,410,430,30")]
    public void a_row_gives_a_parts_settings_with_their_limits(string text)
    {
        var (number, known) = Assert.Single(KnownSettingsSheet.Read(File(text), []).OrThrow());

        Assert.Equal(("П-1", "А5218", 26.4), (number, known.Machine, Meaning(known.MandrelDiameter).Nominal));
        Assert.Equal(((410, 420, 430), 30), (Meaning(known.Celsius), Meaning(known.Minutes).Nominal));
    }

    [Theory]
    [InlineData(Language.En, SheetFormat.Csv)]
    [InlineData(Language.Ru, SheetFormat.Xlsx)]
    public void the_template_is_read_back_whole(Language language, SheetFormat format)
    {
        var known = new KnownSettings
        {
            Machine = "А5218",
            MandrelDiameter = "26,4",
            LengthAsCoiled = "66±0,5",
            CoilsToWind = "8,4",
            Furnace = "Печь 1",
            Celsius = "400…440",
            Minutes = "30",
        };
        var sheet = KnownSettingsSheet.Template([new("", "П-1", null, "", Conclusion.Fit, known)], format, language);
        List<Text> notes = [];

        var read = KnownSettingsSheet.Read(new(sheet.FileName, sheet.Content), notes).OrThrow();

        Assert.Equal(new("П-1", known), Assert.Single(read));
        Assert.Empty(notes);
    }

    [Theory]
    [InlineData("Part;Minutes\nP-1;half an hour", "cannot be read as a value")]
    [InlineData("Part;Minutes\nP-1;2 h", "cannot be read as a value")]
    [InlineData("Part;Minutes\nP-1;30 cm", "cannot be read as a value")]
    [InlineData("Part;Mandrel\nP-1;-3", "Mandrel")]
    [InlineData("Part;Mandrel\n;26", "Part")]
    [InlineData("Part;Time, h\nP-1;2", "No row of the sheet holds a setting")]
    public void a_cell_that_could_be_misread_is_refused(string text, string words) =>
        Assert.Contains(words, Assert.Single(KnownSettingsSheet.Read(File(text), []).Faults).Message.En);
}
