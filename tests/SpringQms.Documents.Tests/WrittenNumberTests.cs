using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Tests;

public class WrittenNumberTests
{
    [Theory]
    [InlineData("кг", "1,2 т", "1200")]
    [InlineData("kg", "1 250 кг.", "1250")]
    [InlineData("kg", "100lb", "45.359237")]
    [InlineData("мм", "0.125 in", "3.175")]
    [InlineData("MPa", "170 кгс/мм²", "1667.1305")]
    [InlineData("kgf/mm2", "980,665 МПа", "100")]
    [InlineData("pcs", "200 шт.", "200")]
    [InlineData("pcs", "2 тыс шт", "2 тыс шт")]
    [InlineData("kg", "52 кгс", "52 кгс")]
    [InlineData("mm", "3 N", "3 N")]
    public void a_number_is_converted_only_from_a_unit_of_its_own_kind(string unit, string typed, string plain) =>
        Assert.Equal(plain, WrittenNumber.In(unit, typed));
}
