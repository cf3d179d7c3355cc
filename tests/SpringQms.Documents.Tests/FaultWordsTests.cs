using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Cards;

namespace SpringQms.Documents.Tests;

public class FaultWordsTests
{
    private static readonly Text Cause = new("is wrong", "неверно");

    [Theory]
    [InlineData("quantity", "Количество, шт.: неверно")]
    [InlineData("dispositions[1].quantity", "Количество, шт.: неверно")]
    [InlineData("quantity[2]", "Количество, шт.: неверно")]
    [InlineData("spring.compression.wireDiameter", "Диаметр проволоки: неверно")]
    [InlineData("fieldWithoutName", "неверно")]
    [InlineData("version", "неверно")]
    [InlineData("requestId", "неверно")]
    public void the_english_begins_with_the_path_and_the_russian_never_does(string field, string russian) =>
        Assert.Equal(new Text($"{field}: is wrong", russian), new Fault(InputCodes.OutOfRange, field, Cause).InWords());

    [Fact]
    public void a_fault_of_no_field_is_its_cause() =>
        Assert.Equal(Cause, new Fault(InputCodes.OutOfRange, null, Cause).InWords());
}
